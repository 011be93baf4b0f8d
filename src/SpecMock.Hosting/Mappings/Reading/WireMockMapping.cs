namespace SpecMock.Hosting;

/// <summary>A mapping in the format of WireMock 3.</summary>
internal sealed class WireMockMapping : Mapping
{
    private const int DefaultPriority = 5;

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

    public WireMockMapping(Node source, string? file = null, Guid? id = null)
        : base(source.Only(Fields), file, source["metadata"])
    {
        source.Refuse("postServeActions", "webhooks or extensions");
        source.Refuse("serveEventListeners", "webhooks or extensions");
        Id = id ?? (source["id"] ?? source["uuid"])?.Convert(Guid.Parse, "as a UUID") ?? Guid.NewGuid();
        Name = source["name"]?.String();
        IsPersistent = source["persistent"].Flag();

        // In WireMock the lower number wins.
        Priority = DefaultPriority - (source["priority"]?.Integer(least: 1) ?? DefaultPriority);
        ScenarioName = source["scenarioName"]?.String();
        RequiredState = source["requiredScenarioState"]?.String();
        NewState = source["newScenarioState"]?.String();
        if (ScenarioName is null && (source["requiredScenarioState"] ?? source["newScenarioState"]) is { } state)
        {
            throw state.Error($"'{state.Key}' needs a 'scenarioName'.");
        }
    }

    public bool IsRecorded { get; init; }

    public override Node Request => Source["request"] ?? MappingNodes.Parse(Source.File.Path, "{}");

    public override Node Response => Source["response"] ?? MappingNodes.Parse(Source.File.Path, "{}");

    private Node? Url => Request.OneOf(RequestPattern.UrlFields);

    /// <summary>The mappings of a file or an import: one, or a list under <c>mappings</c>.</summary>
    public static IReadOnlyList<Node> ListIn(Node root) =>
        root["mappings"] is not null ? root.Only("mappings", "meta", "importOptions", "$schema")["mappings"].List() : [root];

    public override RouteSpec ReadRoute(HostedEngine engine) => RequestPattern.Read(Request, engine);

    public override MappingReply ReadReply(MappingStore store)
    {
        var pathTemplate = Url is { Key: "urlPathTemplate" } url ? new UrlTemplate(url.String()) : null;
        return new ResponseDefinition(Response, store, store.Settings.GlobalTemplating && !IsRecorded).Read(pathTemplate);
    }

    public override IEnumerable<MappingTarget> Targets()
    {
        var method = Request["method"]?.Text?.ToUpperInvariant();
        if (method is null or "ANY" || Url is not { Key: "url" or "urlPath" or "urlPathTemplate" } url)
        {
            return [];
        }

        return [new MappingTarget(url, method, url.String()) { FixesPath = url.Key != "urlPathTemplate", FixesQuery = url.Key == "url" }];
    }

    /// <summary>With its id and defaults filled in, as WireMock shows it.</summary>
    public override JsonObject ToJson()
    {
        var json = new JsonObject { ["id"] = Id.ToString() };
        foreach (var member in Source.Entries().Where(member => member.Key is not ("id" or "$schema" or "insertionIndex")))
        {
            json[member.Key] = member.ToJson();
        }

        json["uuid"] = Id.ToString();
        json["request"] ??= new JsonObject();
        json["request"]!["method"] ??= "ANY";
        json["response"] ??= new JsonObject();
        json["response"]!["status"] ??= 200;
        return json;
    }
}
