namespace SpecMock;

/// <summary>All that a test or a request can change in a mock, and the changes that span several of its parts.</summary>
internal sealed class MockState(object mockLock, MockOptions options, StubTable stubs, WaiverTable waivers, RequestFactory requests)
{
    /// <summary>Guards the stubs, their use, the scenarios, the history and the fake's items. No user's code runs under it.</summary>
    public object Lock => mockLock;

    public StubTable Stubs => stubs;

    public WaiverTable Waivers => waivers;

    public ScenarioTable Scenarios { get; } = new(mockLock);

    public CallHistory History { get; } = new(mockLock, options, requests);

    public SeededRandom Random { get; } = new(mockLock, options.RandomSeed);

    /// <summary>The first is the outermost.</summary>
    public MockMiddleware[] Middleware { get; set; } = [];

    /// <summary>Answers requests to an operation that no stub takes; null while they are misses.</summary>
    public Func<MockRequest, MockReply>? Examples { get; set; }

    /// <summary>Answers before the examples do; null until it is asked for.</summary>
    public MockFake? Fake { get; set; }

    public MockCorsPolicy? Cors { get; set; }

    /// <summary>The fake that there is, unless there is none or options ask for a new one.</summary>
    public MockFake StartFake(MockDocument document, MockFakeOptions? fakeOptions)
    {
        var fresh = new MockFake(document, fakeOptions ?? new MockFakeOptions(), options, waivers, mockLock);
        lock (mockLock)
        {
            Fake = fakeOptions is null ? Fake ?? fresh : fresh;
            return Fake;
        }
    }

    public void Use(MockMiddleware middleware)
    {
        lock (mockLock)
        {
            Middleware = [.. Middleware, middleware];
        }
    }

    /// <summary>
    /// Uses the stub for a call, unless it has just been used up or removed, or a scenario has moved since it was chosen.
    /// </summary>
    public ReplyStep? TryTake(Stub stub, MockCall call, long scenarioMoves)
    {
        lock (mockLock)
        {
            if (stub.IsRemoved || !stub.IsAvailable || scenarioMoves != Scenarios.Moves)
            {
                return null;
            }

            call.Request.SetView(stub.Spec.Pattern, stub.Spec.Leniency);
            call.Stub = stub;
            var step = stub.Take();
            call.FixedReply = step.Fixed;
            History.Signal();
            return step;
        }
    }

    public void ClearCalls()
    {
        lock (mockLock)
        {
            History.Clear();
            Array.ForEach(Stubs.Snapshot(), stub => stub.CallCount = 0);
        }
    }

    public void ClearStubs()
    {
        lock (mockLock)
        {
            Stubs.Remove(_ => true);
            Middleware = [];
            Examples = null;
            Cors = null;
            Waivers.OfMock = Leniency.None;
        }
    }

    public void Reset()
    {
        lock (mockLock)
        {
            ClearCalls();
            ClearStubs();
            Random.Restart();
            Scenarios.Restart();
            Fake?.Store.Restart();
        }
    }
}
