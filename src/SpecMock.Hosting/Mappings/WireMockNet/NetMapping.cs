namespace SpecMock.Hosting;

/// <summary>A static mapping of WireMock.Net. It answers as it does when WireMock.Net loads its file.</summary>
internal sealed class NetMapping : Mapping
{
    private static readonly string[] Fields =
    [
        "Guid",
        "UpdatedAt",
        "Title",
        "Description",
        "Priority",
        "Scenario",
        "WhenStateIs",
        "SetStateTo",
        "TimesInSameState",
        "Request",
        "Response",
        "Data",
        "IsDisabled",
        "SaveToFile",
        "UseWebhooksFireAndForget",
        "metadata",
        "$schema",
    ];

    private static readonly Dictionary<string, string> Unsupported = new()
    {
        ["Webhook"] = "webhooks",
        ["Webhooks"] = "webhooks",
        ["TimeSettings"] = "mappings that expire",
        ["Probability"] = "mappings that match by chance",
        ["ProtoDefinition"] = "gRPC",
        ["ProtoDefinitions"] = "gRPC",
    };

    private readonly NetRequest pattern;

    public NetMapping(Node source, string file)
        : base(source, file, source.Get("metadata"))
    {
        source.Knowing([.. Fields, .. source.RefuseAll(Unsupported)]);
        Request = source.Need("Request");
        Response = source.Need("Response");
        pattern = new NetRequest(Request);
        Id = ReadId(source, file);
        Name = source.Get("Title")?.String() is { Length: > 0 } title ? title : null;

        // The lower number wins.
        Priority = -(source.Get("Priority")?.Integer(least: -int.MaxValue) ?? 0);
        ScenarioName = source.Get("Scenario")?.String();
        if (ScenarioName is not null)
        {
            RequiredState = ReadState(source.Get("WhenStateIs"));
            NewState = ReadState(source.Get("SetStateTo"));
        }

        if (source.Get("TimesInSameState") is { } times && times.Integer() != 1)
        {
            times.RefuseAs("states that last for several requests");
        }
    }

    public override Node Request { get; }

    public override Node Response { get; }

    /// <summary>The mapping that asks the most of a request wins.</summary>
    public override int Precedence => pattern.TestCount + (ScenarioName is null ? 0 : 1);

    /// <summary>True for one mapping, or a list of them, with a member that WireMock's format lacks.</summary>
    public static bool IsItsFormat(Node root) => root.OneOrMany().Any(IsOne);

    public static IReadOnlyList<Node> ListIn(Node root) => [.. root.OneOrMany().Where(node => !node.Is("IsDisabled"))];

    public override RouteSpec ReadRoute(HostedEngine engine) => pattern.Route;

    public override MappingReply ReadReply(MappingStore store) => new NetResponse(Response, store).Read(Source.Get("Data"));

    public override IEnumerable<MappingTarget> Targets() => pattern.Targets();

    public override JsonObject ToJson() =>
        new()
        {
            ["id"] = Id.ToString(),
            ["uuid"] = Id.ToString(),
            ["name"] = Name ?? Path.GetFileName(File),
            ["request"] = Request.ToJson(),
            ["response"] = Response.ToJson(),
        };

    private static bool IsOne(Node node)
    {
        var request = node.Get("Request");
        var response = node.Get("Response");
        if (request?.Key == "Request" || (response?.Key == "Response" && request is not null))
        {
            return true;
        }

        // In lower case, a member of WireMock's own shows that the others are slips.
        var isWireMocks = (request?["method"] ?? response?["status"]) is not null;
        var mark = request.Get("Path") ?? request.Get("Methods") ?? response.Get("StatusCode") ?? response.Get("BodyAsJson");
        return request is not null && mark is not null && !isWireMocks;
    }

    private static Guid ReadId(Node source, string file)
    {
        var isAlone = source.Parent is null || source.Parent.Count == 1;
        if (isAlone && Guid.TryParse(Path.GetFileNameWithoutExtension(file), out var ofFile))
        {
            return ofFile;
        }

        var id = source.Get("Guid")?.Convert(Guid.Parse, "as a GUID") ?? Guid.Empty;
        return id == Guid.Empty ? Guid.NewGuid() : id;
    }

    // A scenario starts in a state with no name, and goes back to it when a mapping sets none. So "Started" is a later state.
    private static string ReadState(Node? state) =>
        state?.String() switch
        {
            null or "" => MockScenario.Started,
            MockScenario.Started => MockScenario.Started + " (set)",
            var name => name,
        };
}
