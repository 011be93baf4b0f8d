namespace SpecMock;

/// <summary>Chooses the mock of a <see cref="MockGroup"/> that a request is for.</summary>
[SuppressMessage(
    "Design",
    "CA1001",
    Justification = "The engine for strays never waits and never reaches a network, so it holds nothing to release."
)]
internal sealed class GroupRouter
{
    private readonly (MockEngine Engine, OriginPattern[] Origins)[] members;

    // Takes the requests that belong to no member, so that they are masked, logged and verified like any miss.
    private readonly MockEngine strays;

    public GroupRouter(MockEngine[] engines)
    {
        members = Array.ConvertAll(engines, engine => (engine, OriginsOf(engine)));
        var options = new MockOptions
        {
            SecretNames = [.. engines.SelectMany(engine => engine.Secrets.DeclaredNames)],
            Log = (Action<string>?)Delegate.Combine([.. engines.Select(engine => engine.Options.Log).Distinct()]),
            VerboseLog = Array.Exists(engines, engine => engine.Options.VerboseLog),
        };
        strays = MockEngine.ForCode(generatedType: null, baseAddress: null, options);
        strays.State.Use((request, _) => throw Miss(request));
    }

    public Uri BaseAddress => members[0].Engine.Site.BaseAddress;

    public MockEngine[] Engines => [strays, .. members.Select(member => member.Engine)];

    public MockEngine EngineFor(HttpRequestMessage message)
    {
        message.RequestUri = HttpMessages.UrlOf(message, BaseAddress);
        var engine = EngineFor(message.RequestUri);
        return engine == strays && message.IsBypassing() ? members[0].Engine : engine;
    }

    /// <summary>Mocks may share an origin, as behind a gateway, so the path decides among them.</summary>
    public MockEngine EngineFor(Uri url)
    {
        var best = members
            .Where(member => Array.Exists(member.Origins, origin => origin.Matches(url)))
            .Select(member => Claim.Of(member.Engine, url))
            .MaxBy(claim => claim.Strength);
        if (best is { IsUnderBase: true })
        {
            return best.Engine;
        }

        return WithFullUrlStub(pattern => pattern.MatchesFullUrl(url))
            ?? best?.Engine
            ?? WithFullUrlStub(pattern => pattern.Origin is not null && pattern.MatchesOrigin(url))
            ?? strays;
    }

    private static OriginPattern[] OriginsOf(MockEngine engine)
    {
        var contract = engine.Document.Contract;
        var urls = engine.Site.IsPinned
            ? [engine.Site.BaseAddress.AbsoluteUri]
            : contract.Servers.Concat(contract.Operations.SelectMany(operation => operation.Servers)).SelectMany(Spellings);
        return
        [
            .. urls.Select(url => OriginPattern.OfServer(BasePath.WithScheme(url)))
                .OfType<OriginPattern>()
                .DistinctBy(origin => origin.ToString()),
        ];
    }

    // A variable with no list of values may be any part of a host, but not all of it.
    private static IEnumerable<string> Spellings(Server server)
    {
        List<string> urls = [server.Url];
        foreach (var variable in server.Variables)
        {
            var values = (variable.Allowed.Count > 0 ? variable.Allowed : ["*"]).Prepend(variable.Default);
            var filled = from url in urls from value in values select url.Replace($"{{{variable.Name}}}", value, StringComparison.Ordinal);
            urls = [.. filled.Distinct()];
        }

        return urls.Where(url => OriginPattern.OfServer(BasePath.WithScheme(url))?.NamesHost == true);
    }

    private static IEnumerable<UrlPattern> FullUrlPatterns(MockEngine engine) =>
        engine.State.Stubs.Snapshot().Select(stub => stub.Spec.Pattern).OfType<UrlPattern>().Where(pattern => pattern.IsFullUrl);

    private MockEngine? WithFullUrlStub(Func<UrlPattern, bool> fits) =>
        Array.Find(members, member => FullUrlPatterns(member.Engine).Any(fits)).Engine;

    private static string DescribeOrigins(MockEngine engine, OriginPattern[] own)
    {
        var ofStubs = FullUrlPatterns(engine).Select(pattern => pattern.Origin?.ToString() ?? pattern.ToString());
        var origins = own.Select(origin => origin.ToString()).Concat(ofStubs).Distinct().ToList();
        return origins.Count > 0 ? string.Join(", ", origins) : "no origin; give it a base address, or stubs with full URLs";
    }

    private UnmatchedRequestException Miss(MockRequest request)
    {
        var lines = string.Concat(members.Select(member => $"\n  {member.Engine.Name}: {DescribeOrigins(member.Engine, member.Origins)}"));
        return new UnmatchedRequestException($"No mock of the group answers {request}\nThe mocks and their origins:{lines}", request);
    }

    /// <summary>How well a URL's path fits a mock at its origin.</summary>
    private sealed record Claim(MockEngine Engine, int BaseLength, bool HasOperation)
    {
        public bool IsUnderBase => BaseLength >= 0;

        /// <summary>Compared from the left.</summary>
        public (bool, bool, bool, int) Strength => (IsUnderBase, Engine.Site.IsPinned, HasOperation, BaseLength);

        public static Claim Of(MockEngine engine, Uri url)
        {
            var match = engine.Site.Router.Resolve(null, url.AbsolutePath);
            return new Claim(engine, match.BaseLength, HasOperation: match.Operations is not null);
        }
    }
}
