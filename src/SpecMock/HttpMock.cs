namespace SpecMock;

/// <summary>
/// A mock of an HTTP service. Use it as it is with string routes, or through the class that is generated from an
/// OpenAPI document. It has only methods, so that no path in a document can clash with it.
/// </summary>
public partial class HttpMock : IDisposable
{
    /// <summary>Makes a mock with no document.</summary>
    /// <param name="baseAddress">The origin and base path that relative routes lie under; by default any origin.</param>
    /// <param name="options">The settings.</param>
    public HttpMock(string? baseAddress = null, MockOptions? options = null) => Engine = MockEngine.ForCode(null, baseAddress, options);

    /// <summary>Makes a mock with no document that answers any origin.</summary>
    public HttpMock(MockOptions options) => Engine = MockEngine.ForCode(null, null, options);

    /// <summary>Makes a mock for the contract that a generated class carries.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected HttpMock(Type generated, string? baseAddress, MockOptions? options) =>
        Engine = MockEngine.ForCode(generated, baseAddress, options);

    internal HttpMock(MockEngine engine) => Engine = engine;

    internal MockEngine Engine { get; }

    /// <summary>The operations of the document, by path and method.</summary>
    public IReadOnlyList<MockOperation> Operations() =>
        [.. Engine.Document.Contract.Operations.Select(operation => new MockOperation(operation))];

    /// <summary>The stubs, oldest first.</summary>
    public IReadOnlyList<Stub> Stubs() => Engine.State.Stubs.Snapshot();

    /// <summary>Answers from the document's examples whenever no stub matches a request to one of its operations.</summary>
    public void ReplyWithExamples()
    {
        if (Engine.Document == MockDocument.None)
        {
            throw new InvalidOperationException("This mock has no document to take examples from.");
        }

        var answers = new ExampleAnswers();
        Engine.State.Examples = request => answers.Answer(request.Target!, null, request.Header("Accept"), request.Uri, request.Body);
    }

    /// <summary>Lets the requests and replies from now on break one rule of the document. Every other rule is still checked.</summary>
    /// <param name="rule">As failure messages name it; <see cref="MockRule"/> has the names.</param>
    /// <param name="place">
    /// A JSON pointer into the body, in which <c>*</c> is any one segment, or the name of a parameter or header. Null for everywhere.
    /// </param>
    /// <exception cref="ArgumentException">There is no such rule, or it has no such place.</exception>
    public void Waive(string rule, string? place = null) => Engine.State.Waivers.Add(WaiverArguments.Read(rule, place));

    /// <summary>Runs middleware around every request, before a stub is chosen. The first one added is the outermost.</summary>
    public void Use(MockMiddleware middleware)
    {
        ArgumentNullException.ThrowIfNull(middleware);
        Engine.State.Use(middleware);
    }

    /// <summary>Answers any request that fails the predicate with 400, or with the given reply.</summary>
    public void Require(
        Func<MockRequest, bool> predicate,
        MockReply? otherwise = null,
        [CallerArgumentExpression(nameof(predicate))] string text = ""
    )
    {
        ArgumentNullException.ThrowIfNull(predicate);
        var guard = new Guard(predicate, otherwise, text);
        Use((request, next) => guard.Refusal(request) is { } refusal ? Task.FromResult(refusal) : next());
    }

    /// <summary>
    /// Answers CORS preflights, ahead of all middleware and stubs, and adds CORS headers to the replies to other origins.
    /// </summary>
    /// <param name="policy">What is allowed; by default everything.</param>
    public void AllowCors(MockCorsPolicy? policy = null) => Engine.State.Cors = policy ?? new MockCorsPolicy();

    /// <summary>The scenario of this name, made on first use in the state <see cref="MockScenario.Started"/>.</summary>
    public MockScenario Scenario(string name) => Engine.State.Scenarios.GetOrAdd(name ?? throw new ArgumentNullException(nameof(name)));

    /// <summary>Starts a scope. Disposing it removes the stubs and middleware added, and the calls made, since now.</summary>
    public IDisposable BeginScope() => new MockScope(Engine.State);

    /// <summary>Empties the history, and sets every count to zero. Stubs stay as used up as they are.</summary>
    public void ClearCalls() => Engine.State.ClearCalls();

    /// <summary>Removes every stub and all middleware, and stops replying with examples and allowing CORS. The history stays.</summary>
    public void ClearStubs() => Engine.State.ClearStubs();

    /// <summary>Makes the mock as new: no stubs, no calls, and every scenario at its start.</summary>
    public void Reset() => Engine.State.Reset();

    /// <summary>Refuses further requests and ends those that wait. It never throws, and the history stays readable.</summary>
    public void Dispose()
    {
        Engine.Dispose();
        GC.SuppressFinalize(this);
    }
}
