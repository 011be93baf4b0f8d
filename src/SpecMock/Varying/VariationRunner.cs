using System.Diagnostics;

namespace SpecMock;

/// <summary>Stands between some mocks and their clients until it is disposed, and runs a body against them, one run at a time.</summary>
internal sealed class VariationRunner : IDisposable
{
    private readonly AsyncLocal<VariationRun?> callersRun = new();
    private readonly List<MockEngine> mocks = [];
    private readonly Func<MockVariation, Task> body;
    private readonly TimeSpan timeout;
    private volatile VariationRun? current;

    public VariationRunner(MockEngine[] engines, Func<MockVariation, Task> body, TimeSpan timeout)
    {
        this.body = body;
        this.timeout = timeout;
        Array.ForEach(engines, engine => engine.Lifetime.ThrowIfDisposed());
        foreach (var engine in engines)
        {
            if (!engine.Dispatcher.TryIntercept(new Interceptor(this, engine)))
            {
                Dispose();
                throw new InvalidOperationException(
                    $"VaryAsync is already running on this {engine.Name}. Await that call first, or give each test a mock of its own."
                );
            }

            mocks.Add(engine);
        }
    }

    /// <summary>Remembers the state of every mock, until the result is disposed.</summary>
    public MockCheckpoint[] Checkpoints() => [.. mocks.Select(mock => new MockCheckpoint(mock.State))];

    /// <summary>Gives what the body threw, a <see cref="TimeoutException"/> if it hung, or null if it passed.</summary>
    public async Task<Exception?> RunAsync(VariationRun run, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();

        // Not disposed: it has no timer, and a body that hangs goes on using its token.
        var givenUp = new CancellationTokenSource();
        run.Variation.CancellationToken = givenUp.Token;
        callersRun.Value = run;
        current = run;

        // On another thread, since the mock answers at once and so a body that loops may never yield.
        var running = Task.Run(() => CatchAsync(run.Variation), CancellationToken.None);
        var limit = Debugger.IsAttached ? Timeout.InfiniteTimeSpan : timeout;
        await ((Task)running).WaitAsync(limit, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        current = null;
        if (running.IsCompleted)
        {
            cancellation.ThrowIfCancellationRequested();
            return await running.ConfigureAwait(false);
        }

        run.Abandon();
        _ = givenUp.CancelAsync();
        cancellation.ThrowIfCancellationRequested();
        return new TimeoutException(
            FormattableString.Invariant($"The body did not end within {timeout.TotalSeconds} s, which is MockVariationOptions.Timeout.")
        );
    }

    public void Dispose() => mocks.ForEach(mock => mock.Dispatcher.StopIntercepting());

    private async Task<Exception?> CatchAsync(MockVariation variation)
    {
        try
        {
            await body(variation).ConfigureAwait(false);
            return null;
        }
        catch (Exception error)
        {
            return error;
        }
    }

    private sealed class Interceptor(VariationRunner runner, MockEngine mock) : IReplyInterceptor
    {
        // A body that hung must not use up the stubs of the runs after it.
        public void Admit()
        {
            if (runner.callersRun.Value?.IsAbandoned == true)
            {
                throw new OperationCanceledException(
                    "This run of VaryAsync has been given up on, so the mock takes no more of its requests."
                );
            }
        }

        public MockReply Intercept(MockRequest request, MockReply reply)
        {
            Admit();
            return runner.current?.Answer(mock, request, reply) ?? reply;
        }
    }
}
