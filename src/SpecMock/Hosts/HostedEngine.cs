namespace SpecMock;

/// <summary>A mock as SpecMock.Hosting and the tool see it. They reach its state and its parts through this alone.</summary>
internal sealed class HostedEngine(HttpMock mock)
{
    private readonly MockEngine engine = mock.Engine;

    public MockOptions Options => engine.Options;

    public MockDocument Document => engine.Document;

    public Secrets Secrets => engine.Secrets;

    /// <summary>Where the mock answers.</summary>
    public MockSite Site
    {
        get => engine.Site;
        set => engine.Router.Site = value;
    }

    public MockCorsPolicy? Cors => engine.State.Cors;

    public bool IsDisposed => engine.Lifetime.IsDisposed;

    /// <summary>Makes a mock for a document that was read at run time.</summary>
    public static HttpMock CreateMock(MockDocument document, MockOptions options, Advice advice) =>
        new(new MockEngine(nameof(HttpMock), document, pinnedAddress: null, options, advice));

    public void ThrowIfDisposed() => engine.Lifetime.ThrowIfDisposed();

    public double NextRandom() => engine.State.Random.Next();

    /// <summary>Makes a request, resolved to its operation. The mock has not received it yet.</summary>
    public MockRequest CreateRequest(
        HttpMethod method,
        Uri url,
        IReadOnlyList<Field> headers,
        byte[] body,
        CancellationToken cancellation
    ) => engine.Requests.Create(method, url, headers, body, cancellation);

    /// <inheritdoc cref="Dispatcher.AnswerAsync"/>
    public ValueTask<MockReply> AnswerAsync(MockRequest request) => engine.Dispatcher.AnswerAsync(request);

    /// <summary>Sends a request on to the real network, with another URL and other headers.</summary>
    public Task<MockReply> ForwardAsync(MockRequest request, Uri url, IEnumerable<Field> headers) =>
        engine.Network.FetchAsync(request.Method, url, headers, request.SentBytes, request.CancellationToken);

    public IReadOnlyList<Violation> CheckRequest(MockRequest request) => engine.Checks.OfRequest(request, Leniency.None);

    /// <summary>What is left after the mock's waivers and those of a stub.</summary>
    public IReadOnlyList<Violation> CheckRequest(MockRequest request, Leniency ofStub) => engine.Checks.OfRequest(request, ofStub);

    /// <inheritdoc cref="ContractChecks.OfStoredReply"/>
    public IReadOnlyList<Violation> CheckReply(MockReply reply, Operation operation, Leniency ofStub) =>
        engine.Checks.OfStoredReply(reply, operation, ofStub);

    /// <summary>A sentence that ends with the narrowest waiver, in the words of the tool or of C#; with its leading space.</summary>
    public string WayPast(Violation violation) =>
        Waiver.NarrowestFor(violation) is { } waiver ? $" To allow it in the whole mock: {engine.Advice.ToWaive(waiver)}" : "";

    /// <summary>Says why a request reached no operation.</summary>
    public string? ExplainRouting(MockRequest request) => engine.Hints.For(request, hasOwnStubs: false);

    public ValueTask<List<StubComparison>> NearestStubsAsync(MockRequest request) => engine.Misses.NearestAsync(request);

    public MockCall[] Calls() => engine.State.History.Snapshot();

    public void RemoveCalls(Func<MockCall, bool> matches) => engine.State.History.Remove(matches);

    public void ClearCalls() => engine.State.ClearCalls();

    public Stub[] Stubs() => engine.State.Stubs.Snapshot();

    /// <summary>
    /// Makes a stub that answers nothing until <see cref="ExchangeStubs"/> adds it, so that no request meets it half made.
    /// </summary>
    public Stub<UrlRoute, MockRequest> DraftStub(RouteSpec route, MockReply reply) => Draft(route, new ReplyStep { Fixed = reply });

    /// <inheritdoc cref="DraftStub(RouteSpec, MockReply)"/>
    public Stub<UrlRoute, MockRequest> DraftStub(RouteSpec route, Func<MockRequest, Task<MockReply>> compute) =>
        Draft(route, new ReplyStep { Compute = request => new(compute(request).WaitAsync(request.CancellationToken)) });

    /// <summary>
    /// Removes stubs and adds drafts in one step. A draft that has a predecessor replaces it, and ranks as it did by age.
    /// </summary>
    public void ExchangeStubs(Predicate<Stub> removes, IReadOnlyList<(Stub Draft, Stub? Predecessor)> drafts) =>
        engine.State.Stubs.Exchange(removes, drafts);

    public void RemoveStubs(Predicate<Stub> matches) => engine.State.Stubs.Remove(matches);

    /// <summary>Answers the valid requests to an operation that no stub takes.</summary>
    public void ReplyWithExamples(Func<MockRequest, MockReply> answer) => engine.State.Examples = answer;

    /// <summary>Starts a fake, which leaves the requests that <paramref name="declines"/> picks out to the examples.</summary>
    public MockFake ReplyWithState(MockFakeOptions options, Func<MockRequest, bool> declines)
    {
        var fake = engine.State.StartFake(engine.Document, options);
        fake.Responder.Declines = declines;
        return fake;
    }

    public MockScenario Scenario(string name) => engine.State.Scenarios.GetOrAdd(name);

    /// <summary>A fake's items are the state that scenarios would otherwise model, so they start again with them.</summary>
    public void RestartScenarios()
    {
        engine.State.Scenarios.Restart();
        engine.State.Fake?.Store.Restart();
    }

    private Stub<UrlRoute, MockRequest> Draft(RouteSpec route, ReplyStep step) => new(new UrlRoute(engine, route), step);
}
