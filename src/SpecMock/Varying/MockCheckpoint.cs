namespace SpecMock;

/// <summary>Remembers a mock's state, and on disposal goes back to it: a scope, and what a scope leaves as it has become.</summary>
internal sealed class MockCheckpoint : IDisposable
{
    private readonly MockState state;
    private readonly MockScope scope;
    private readonly HistorySnapshot history;
    private readonly Stub[] stubs;
    private readonly StubProgress[] progress;
    private readonly (MockScenario Scenario, string State)[] scenarios;
    private readonly MockMiddleware[] middleware;
    private readonly Func<MockRequest, MockReply>? examples;
    private readonly MockCorsPolicy? cors;
    private readonly Leniency leniency;

    public MockCheckpoint(MockState state)
    {
        this.state = state;
        lock (state.Lock)
        {
            scope = new MockScope(state);
            history = state.History.Save();
            stubs = state.Stubs.Snapshot();
            progress = Array.ConvertAll(stubs, stub => stub.Progress);
            scenarios = [.. state.Scenarios.All.Select(scenario => (scenario, scenario.State))];
            middleware = state.Middleware;
            examples = state.Examples;
            cors = state.Cors;
            leniency = state.Waivers.OfMock;
        }
    }

    public void Dispose()
    {
        lock (state.Lock)
        {
            scope.Dispose();
            state.History.Restore(history);
            state.Stubs.Restore(stubs);
            for (var i = 0; i < stubs.Length; i++)
            {
                stubs[i].Progress = progress[i];
            }

            state.Scenarios.Restart();
            foreach (var (scenario, itsState) in scenarios)
            {
                scenario.State = itsState;
            }

            state.Middleware = middleware;
            state.Examples = examples;
            state.Cors = cors;
            state.Waivers.OfMock = leniency;
        }
    }
}
