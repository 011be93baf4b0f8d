using System.Runtime.ExceptionServices;

namespace SpecMock;

/// <summary>One call of <c>VaryAsync</c>: the original run, then one for each change, then the report.</summary>
internal sealed class VariationSession(
    MockEngine[] mocks,
    MockVariations sets,
    MockVariationOptions options,
    CancellationToken cancellation
)
{
    /// <summary>Each costs a whole timeout, and may hold a thread for good.</summary>
    public const int MaxHangs = 3;

    private const string NoOperation =
        "The body of VaryAsync called no operation of the mock's document, so there is no reply to vary. "
        + "Make the call inside the body and await it, with a client of this mock.";

    private const string NotRepeated =
        "The body passed, but never got the changed reply: it did not repeat the call of the original run, or got another kind of reply. "
        + "Create the client, and anything that caches or counts, inside the body.";

    private readonly List<MockVariationFailure> failures = [];
    private readonly ReportMask mask = new(mocks);

    public static Task<MockVariationResult> RunAsync(
        MockEngine[] mocks,
        Func<MockVariation, Task> body,
        MockVariations sets,
        MockVariationOptions? options,
        CancellationToken cancellation
    )
    {
        ArgumentNullException.ThrowIfNull(body);
        if (sets == MockVariations.None || !MockVariations.All.HasFlag(sets))
        {
            throw new ArgumentOutOfRangeException(nameof(sets), sets, "Choose one or more of Allowed, Future and Failures.");
        }

        return new VariationSession(mocks, sets, options ?? new MockVariationOptions(), cancellation).RunAsync(body);
    }

    private async Task<MockVariationResult> RunAsync(Func<MockVariation, Task> body)
    {
        using var runner = new VariationRunner(mocks, body, options.Timeout);
        var calls = await RunOriginalAsync(runner).ConfigureAwait(false);
        var plan = VariationPlan.For(calls, sets, options);
        var keys = calls.Select(call => call.Key).ToHashSet();

        var ran = 0;
        var hangs = 0;
        while (ran < plan.Variations.Count && hangs < MaxHangs)
        {
            var run = new VariationRun(plan.Variations[ran], keys);
            await RunChangedAsync(runner, run).ConfigureAwait(false);
            ran++;
            hangs += run.IsAbandoned ? 1 : 0;
        }

        var notReached = plan.Variations.Count - ran;
        var result = new MockVariationResult(ran, plan.Skipped, plan.LeftOut + notReached);
        if (failures.Count > 0)
        {
            throw new MockVariationException(
                new VariationReport(mask).Write(failures, result, wasStopped: notReached > 0),
                failures,
                result
            );
        }

        return result;
    }

    private async Task<NotedCall[]> RunOriginalAsync(VariationRunner runner)
    {
        var checkpoints = runner.Checkpoints();
        var run = new VariationRun(new MockVariation(), new HashSet<CallKey>());
        if (await runner.RunAsync(run, cancellation).ConfigureAwait(false) is { } error)
        {
            // The mocks stay as the run left them, as they would after any failed test.
            ExceptionDispatchInfo.Throw(error);
        }

        var calls = run.Calls();
        if (calls.Length == 0)
        {
            throw new InvalidOperationException(NoOperation);
        }

        Array.ForEach(checkpoints, checkpoint => checkpoint.Dispose());
        return calls;
    }

    private async Task RunChangedAsync(VariationRunner runner, VariationRun run)
    {
        var checkpoints = runner.Checkpoints();
        try
        {
            var error = await runner.RunAsync(run, cancellation).ConfigureAwait(false);
            if (error is not null || !run.HasChanged)
            {
                failures.Add(new MockVariationFailure(run.Variation, error ?? new InvalidOperationException(NotRepeated)));
                mask.Learn(run.Calls());
            }
        }
        finally
        {
            Array.ForEach(checkpoints, checkpoint => checkpoint.Dispose());
        }
    }
}
