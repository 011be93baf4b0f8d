namespace SpecMock;

/// <summary>Builds the parts of one mock and hands each what it needs. Only the layers above the engine hold it; no part does.</summary>
internal sealed class MockEngine : IDisposable
{
    public MockEngine(string name, MockDocument document, Uri? pinnedAddress, MockOptions options, Advice advice)
    {
        var mockLock = new object();
        Name = name;
        Document = document;
        Options = options;
        Advice = advice;
        Lifetime = new Lifetime(mockLock, name);
        Secrets = new Secrets(document, options.SecretNames);
        Network = new RealNetwork(options.Network);
        var stubs = new StubTable(mockLock, Lifetime);
        var waivers = new WaiverTable(stubs);
        Router = new RequestRouter(document, pinnedAddress, waivers);
        Requests = new RequestFactory(Router, Secrets, Network);
        State = new MockState(mockLock, options, stubs, waivers, Requests);
        Checks = new ContractChecks(options, waivers, new ViolationErrors(document, Secrets, advice), State.History);
        Hints = new RoutingHints(Router, Secrets, advice);
        Misses = new MissReport(State.Stubs, Hints, Secrets, advice);
        Responder = new Responder(State, new StubChoice(State, Checks), Checks, Misses, Lifetime);
        Dispatcher = new Dispatcher(State, Responder, Checks, Lifetime, options, Secrets);
    }

    /// <summary>The name of the mock's class.</summary>
    public string Name { get; }

    public MockDocument Document { get; }

    public MockOptions Options { get; }

    public Advice Advice { get; }

    public Lifetime Lifetime { get; }

    public Secrets Secrets { get; }

    public RealNetwork Network { get; }

    public RequestRouter Router { get; }

    public RequestFactory Requests { get; }

    public MockState State { get; }

    public ContractChecks Checks { get; }

    public RoutingHints Hints { get; }

    public MissReport Misses { get; }

    public Responder Responder { get; }

    public Dispatcher Dispatcher { get; }

    public Verifier Verifier => field ??= new Verifier(State.History, State.Stubs, new CallListing(State.History, Secrets));

    public MockSite Site => Router.Site;

    /// <summary>The engine of a mock that is set up in C#, with the document of a generated class or with none.</summary>
    public static MockEngine ForCode(Type? generatedType, string? baseAddress, MockOptions? options)
    {
        var document = generatedType is null ? MockDocument.None : MockDocument.Of(generatedType);
        var pinnedAddress = baseAddress is null ? null : MockSite.ParseAddress(baseAddress);
        return new MockEngine(
            generatedType?.Name ?? nameof(HttpMock),
            document,
            pinnedAddress,
            options ?? MockOptions.Default,
            Advice.ForCode
        );
    }

    public void Dispose()
    {
        Lifetime.Dispose();
        Network.Dispose();
    }
}
