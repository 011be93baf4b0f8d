namespace SpecMock.Hosting;

/// <summary>One stub in WireMock's format: its JSON, its identity, and the file that it is kept in.</summary>
internal sealed class Mapping
{
    public const int DefaultPriority = 5;

    private static readonly string[] Fields =
    [
        "id",
        "uuid",
        "name",
        "request",
        "response",
        "priority",
        "persistent",
        "scenarioName",
        "requiredScenarioState",
        "newScenarioState",
        "metadata",
        "insertionIndex",
        "$schema",
        "postServeActions",
        "serveEventListeners",
    ];

    public Mapping(Node source, string? file = null, Guid? id = null)
    {
        Source = source.Only(Fields);
        source.Refuse("postServeActions", "webhooks or extensions");
        source.Refuse("serveEventListeners", "webhooks or extensions");
        (File, IsSaved, Stored) = (file, file is not null, file is null ? null : source.ToJson());
        Id = id ?? (source["id"] ?? source["uuid"])?.Convert(Guid.Parse, "as a UUID") ?? Guid.NewGuid();
        IsOffSpec = source["metadata"].Entries().FirstOrDefault(entry => entry.Key == "offSpec").Flag();
        IsPersistent = source["persistent"].Flag();
        ScenarioName = source["scenarioName"]?.String();
        if (ScenarioName is null && (source["requiredScenarioState"] ?? source["newScenarioState"]) is { } state)
        {
            throw state.Error($"'{state.Key}' needs a 'scenarioName'.");
        }
    }

    public Node Source { get; }

    public Guid Id { get; }

    /// <summary>The full path; null while the mapping lives only in memory.</summary>
    public string? File { get; set; }

    /// <summary>The entry in that file. It is an earlier version's until <see cref="IsSaved"/>.</summary>
    public JsonNode? Stored { get; set; }

    public bool IsSaved { get; set; }

    /// <summary>True for a mapping that breaks the document on purpose.</summary>
    public bool IsOffSpec { get; }

    public bool IsPersistent { get; }

    public string? Name => Source["name"]?.String();

    public string? ScenarioName { get; }

    public string? RequiredState => Source["requiredScenarioState"]?.String();

    public string? NewState => Source["newScenarioState"]?.String();

    public Node Request => Source["request"] ?? MappingNodes.Parse(Source.File.Path, "{}");

    public Node Response => Source["response"] ?? MappingNodes.Parse(Source.File.Path, "{}");

    /// <summary>The mappings of a file or an import: one, or a list under <c>mappings</c>.</summary>
    public static IReadOnlyList<Node> ListIn(Node root) =>
        root["mappings"] is not null ? root.Only("mappings", "meta", "importOptions", "$schema")["mappings"].List() : [root];

    public static Mapping Of(JsonObject json, string? file) => new(MappingNodes.Parse(file ?? "recording", WireJson.ToText(json)), file);

    /// <summary>The mapping as WireMock shows it, with its id and defaults filled in.</summary>
    public JsonObject ToJson()
    {
        var json = new JsonObject { ["id"] = Id.ToString() };
        foreach (var member in Source.Entries().Where(member => member.Key is not ("id" or "$schema" or "insertionIndex")))
        {
            json[member.Key] = member.ToJson();
        }

        json["uuid"] = Id.ToString();
        (json["request"] ??= new JsonObject())["method"] ??= "ANY";
        (json["response"] ??= new JsonObject())["status"] ??= 200;
        return json;
    }
}
