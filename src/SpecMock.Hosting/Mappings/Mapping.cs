namespace SpecMock.Hosting;

/// <summary>A request that a mapping is known to answer, by which it can be checked against the document.</summary>
/// <param name="Place">Where the URL is written.</param>
/// <param name="Method">In upper case.</param>
/// <param name="Url">A path, perhaps with a query or with <c>{names}</c>.</param>
internal sealed record MappingTarget(Node Place, string Method, string Url)
{
    /// <summary>False for a template, whose segments are no values.</summary>
    public bool FixesPath { get; init; } = true;

    public bool FixesQuery { get; init; }

    /// <summary>False where another spelling of the URL, which the mapping matches too, may be the operation's.</summary>
    public bool MustBeOperation { get; init; } = true;
}

/// <summary>One stub, in either format: its JSON, its identity, and the file that it is kept in.</summary>
internal abstract class Mapping
{
    protected Mapping(Node source, string? file, Node? metadata)
    {
        Source = source;
        File = file;
        IsSaved = file is not null;
        Stored = IsSaved ? source.ToJson() : null;
        IsOffSpec = metadata.Entries().FirstOrDefault(entry => entry.Key == "offSpec").Flag();
        foreach (var waiver in metadata?["waive"]?.OneOrMany() ?? [])
        {
            Leniency = Leniency.With(waiver.Convert(ParseWaiver, "as a waiver"));
        }
    }

    public Node Source { get; }

    public Guid Id { get; protected init; }

    /// <summary>The full path; null while the mapping lives only in memory.</summary>
    public string? File { get; set; }

    /// <summary>The entry in that file. It is an earlier version's until <see cref="IsSaved"/>.</summary>
    public JsonNode? Stored { get; set; }

    public bool IsSaved { get; set; }

    /// <summary>True for a mapping that breaks the document on purpose.</summary>
    public bool IsOffSpec { get; }

    /// <summary>The mapping's own waivers.</summary>
    public Leniency Leniency { get; } = Leniency.None;

    public bool IsPersistent { get; protected init; }

    public string? Name { get; protected init; }

    /// <summary>As the engine counts it: the highest wins, and 0 is that of a stub written in C#.</summary>
    public int Priority { get; protected init; }

    /// <summary>Among the mappings of one folder and priority, the highest wins.</summary>
    public virtual int Precedence => 0;

    public string? ScenarioName { get; protected init; }

    public string? RequiredState { get; protected init; }

    public string? NewState { get; protected init; }

    public abstract Node Request { get; }

    public abstract Node Response { get; }

    /// <summary>A recorded exchange. What a real service sent is never run as a template.</summary>
    public static Mapping Of(JsonObject json, string? file) =>
        new WireMockMapping(MappingNodes.Parse(file ?? "recording", WireJson.ToText(json)), file) { IsRecorded = true };

    /// <summary>Reads <c>rule</c> or <c>rule:place</c>, as a mapping and the tool's command line give it.</summary>
    public static Waiver ParseWaiver(string text)
    {
        var parts = text.Split(':', 2);
        var place = parts.Length > 1 ? parts[1] : null;
        return Waiver.TryCreate(parts[0], place, out var waiver, out var problem) ? waiver : throw new ArgumentException(problem);
    }

    public abstract RouteSpec ReadRoute(HostedEngine engine);

    public abstract MappingReply ReadReply(MappingStore store);

    /// <summary>Empty unless the mapping names its methods and one path. Call it after <see cref="ReadRoute"/>.</summary>
    public abstract IEnumerable<MappingTarget> Targets();

    /// <summary>The mapping as the admin API shows it.</summary>
    public abstract JsonObject ToJson();
}
