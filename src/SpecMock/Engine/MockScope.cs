namespace SpecMock;

/// <summary>Remembers a mock's state, and on disposal ends the stubs, middleware, waivers, calls and items that came after.</summary>
internal sealed class MockScope : IDisposable
{
    private readonly MockState state;
    private readonly long lastStubId;
    private readonly long callCount;
    private readonly long failureCount;
    private readonly int clearings;
    private readonly (Stub Stub, long Count)[] stubCounts;
    private readonly MockMiddleware[] middleware;
    private readonly Func<MockRequest, MockReply>? examples;
    private readonly MockCorsPolicy? cors;
    private readonly Leniency leniency;
    private readonly MockFake? fake;
    private readonly FakeSnapshot items;
    private bool isEnded;

    public MockScope(MockState state)
    {
        this.state = state;
        lock (state.Lock)
        {
            lastStubId = state.Stubs.LastId;
            callCount = state.History.Count;
            failureCount = state.History.FailureCount;
            clearings = state.History.Clearings;
            stubCounts = Array.ConvertAll(state.Stubs.Snapshot(), stub => (stub, stub.CallCount));
            middleware = state.Middleware;
            examples = state.Examples;
            cors = state.Cors;
            leniency = state.Waivers.OfMock;
            fake = state.Fake;
            items = fake?.Store.Snapshot() ?? default;
        }
    }

    public void Dispose()
    {
        lock (state.Lock)
        {
            if (isEnded)
            {
                return;
            }

            isEnded = true;
            RemoveSetUp();
            ForgetCalls();
            state.Fake = fake;
            fake?.Store.Restore(items);
        }
    }

    // What was cleared within the scope stays cleared.
    private void RemoveSetUp()
    {
        state.Stubs.Remove(stub => stub.Id > lastStubId);
        var earlierCount = state.Middleware.AsSpan().CommonPrefixLength(middleware);
        state.Middleware = state.Middleware[..earlierCount];
        state.Examples = state.Examples is null ? null : examples;
        state.Cors = state.Cors is null ? null : cors;
        state.Waivers.OfMock = leniency.Waivers.All(state.Waivers.OfMock.Waivers.Contains) ? leniency : Leniency.None;
    }

    private void ForgetCalls()
    {
        // If the history was cleared within the scope, all that it holds is the scope's.
        var keepsEarlier = state.History.Clearings == clearings;
        state.History.RollBack(keepsEarlier ? callCount : 0, keepsEarlier ? failureCount : 0);
        foreach (var (stub, count) in stubCounts)
        {
            stub.CallCount = keepsEarlier ? Math.Min(stub.CallCount, count) : 0;
        }
    }
}
