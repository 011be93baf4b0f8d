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
            SecretNames =
            [
                .. engines.SelectMany(engine =>
                    engine.Document.Contract.SecuritySchemes.Select(scheme => scheme.Name).Concat(engine.Options.SecretNames)
                ),
            ],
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
        var atOrigin = members
            .Where(member => Array.Exists(member.Origins, origin => origin.Matches(url)))
            .Select(member => (member.Engine, Route: member.Engine.Site.Router.Resolve(null, url.AbsolutePath)))
            .OrderByDescending(claim =>
                (claim.Route.BaseLength >= 0, claim.Engine.Site.IsPinned, claim.Route.Operations is not null, claim.Route.BaseLength)
            )
            .FirstOrDefault();
        return atOrigin is { Engine: not null, Route.BaseLength: >= 0 }
            ? atOrigin.Engine
            : WithFullUrlStub(pattern => pattern.MatchesFullUrl(url))
                ?? atOrigin.Engine
                ?? WithFullUrlStub(pattern => pattern.MatchesOrigin(url) && pattern.Origin is not null)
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
    private static IEnumerable<string> Spellings(Server server) =>
        server
            .Variables.Aggregate((IEnumerable<string>)[server.Url], (urls, variable) =>
                urls.SelectMany(url =>
                        (variable.Allowed.Count > 0 ? variable.Allowed : ["*"])
                            .Prepend(variable.Default)
                            .Select(value => url.Replace($"{{{variable.Name}}}", value, StringComparison.Ordinal))
                    )
                    .Distinct()
            )
            .Where(url => OriginPattern.OfServer(BasePath.WithScheme(url))?.NamesHost == true);

    private static IEnumerable<UrlPattern> FullUrlPatterns(MockEngine engine) =>
        engine.State.Stubs.Snapshot().Select(stub => stub.Spec.Pattern).OfType<UrlPattern>().Where(pattern => pattern.IsFullUrl);

    private MockEngine? WithFullUrlStub(Func<UrlPattern, bool> fits) =>
        Array.Find(members, member => FullUrlPatterns(member.Engine).Any(fits)).Engine;

    private UnmatchedRequestException Miss(MockRequest request)
    {
        var lines = members.Select(member =>
        {
            var origins = member
                .Origins.Select(origin => origin.ToString())
                .Concat(FullUrlPatterns(member.Engine).Select(pattern => pattern.Origin?.ToString() ?? pattern.ToString()))
                .Distinct()
                .ToList();
            return $"\n  {member.Engine.Name}: {(origins.Count > 0 ? string.Join(", ", origins) : "no origin; give it a base address, or stubs with full URLs")}";
        });
        return new UnmatchedRequestException(
            $"No mock of the group answers {request}\nThe mocks and their origins:{string.Concat(lines)}",
            request
        );
    }
}
