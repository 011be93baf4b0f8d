namespace SpecMock;

/// <summary>Checks a mock's calls against what the test expected, and says why they differ.</summary>
internal sealed class Verifier(CallHistory history, StubTable table, CallListing listing)
{
    private CallHistory History => history;

    /// <summary>Reports the failed requests and unmet expectations of one mock or of a group.</summary>
    public static void VerifyAll(string subject, Verifier[] mocks)
    {
        var failures = mocks.SelectMany(mock => mock.History.Failures()).ToList();
        var unmet = mocks.SelectMany(mock => mock.UnmetExpectations()).ToList();
        var problems = failures.Take(CallListing.MaxListed).Select(failure => failure.Message).Concat(unmet).ToList();
        if (problems.Count == 0)
        {
            return;
        }

        var cause = failures.FirstOrDefault()?.Error;
        var count = Math.Max(problems.Count, mocks.Sum(mock => mock.History.FailureCount) + unmet.Count);
        if (count == 1)
        {
            throw new MockVerificationException(problems[0], cause);
        }

        var numbered = string.Concat(problems.Select((problem, i) => $"\n\n{i + 1}) {problem}"));
        var unlisted = count > problems.Count ? $"\n\nOnly the first {CallListing.MaxListed} failed requests are listed." : "";
        throw new MockVerificationException($"The {subject} found {count} problems.{numbered}{unlisted}", cause);
    }

    public void VerifyMock() => VerifyAll("mock", [this]);

    public void VerifyCount(Stub stub, Called expected)
    {
        if (!expected.Allows(stub.CallCount))
        {
            throw new MockVerificationException(ExplainCount(stub, expected));
        }
    }

    public Stub[] PendingStubs() => Array.FindAll(table.Snapshot(), stub => stub.IsPending && !MayGoUnused(stub));

    public void VerifyAllUsed()
    {
        var pending = PendingStubs();
        if (pending.Length == 0)
        {
            return;
        }

        var subject = pending.Length == 1 ? "1 stub has" : $"{pending.Length} stubs have";
        throw new MockVerificationException($"{subject} replies left:{string.Concat(pending.Select(Describe))}");

        string Describe(Stub stub)
        {
            var nearCalls = listing.Near(stub).Replace("\n", "\n  ", StringComparison.Ordinal);
            return $"\n  {stub} ({Called.Count(stub.Used)} so far){nearCalls}";
        }
    }

    public void VerifyOrder(Stub[] stubs)
    {
        ArgumentNullException.ThrowIfNull(stubs);
        if (Array.Exists(stubs, stub => stub is null || !stub.BelongsTo(table)))
        {
            throw new ArgumentException("Every stub must belong to this mock.", nameof(stubs));
        }

        var calls = WholeHistory();
        var next = 0;
        foreach (var call in calls)
        {
            if (next < stubs.Length && call.Stub == stubs[next])
            {
                next++;
            }
        }

        if (next < stubs.Length)
        {
            var after = next == 0 ? "" : $" after the call to {stubs[next - 1]}";
            var seen = CallListing.List("The calls were", calls);
            throw new MockVerificationException($"Expected a call to {stubs[next]}{after}, but there was none.{seen}");
        }
    }

    /// <summary>Checks the calls of a stub, or with none those of the whole mock.</summary>
    public void VerifyEach(Stub? stub, Func<MockRequest, bool> predicate, string text)
    {
        var calls = WholeHistory().Where(call => stub is null || call.Stub == stub).ToList();
        var subject = stub is null ? "the mock" : stub.ToString();
        if (calls.Count == 0)
        {
            var nearCalls = stub is null ? "" : listing.Near(stub);
            throw new MockVerificationException($"Expected calls to {subject} that satisfy {text}, but there were no calls.{nearCalls}");
        }

        var failed = calls.FindAll(call => !predicate(call.Request));
        if (failed.Count > 0)
        {
            var seen = CallListing.List($"{failed.Count} of {calls.Count} did not", failed);
            throw new MockVerificationException($"Expected every call to {subject} to satisfy {text}.{seen}");
        }
    }

    // In real time: under a fake clock, a test that waits for a call that never comes must still end.
    public async Task<MockCall> WaitAsync(
        Stub? stub,
        Func<MockCall, bool> matches,
        string text,
        TimeSpan timeout,
        CancellationToken cancellation
    )
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(timeout);
        while (true)
        {
            var changed = history.Changed;
            if (history.Snapshot().FirstOrDefault(matches) is { } found)
            {
                return found;
            }

            cancellation.ThrowIfCancellationRequested();
            if (deadline.IsCancellationRequested)
            {
                throw new MockVerificationException(ExplainTimeout(stub, text, timeout));
            }

            await changed.WaitAsync(deadline.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static bool MayGoUnused(Stub stub) => stub.Spec.IsFallback || stub.Expected?.Allows(0) == true;

    private MockCall[] WholeHistory()
    {
        if (history.Dropped > 0)
        {
            throw new MockVerificationException(
                $"The history has dropped {Called.Count(history.Dropped)}, so this cannot be checked. "
                    + $"Raise MockOptions.{history.LimitToRaise}."
            );
        }

        return history.Snapshot();
    }

    private IEnumerable<string> UnmetExpectations() =>
        table.Snapshot().Where(stub => stub.Expected?.Allows(stub.CallCount) == false).Select(stub => ExplainCount(stub, stub.Expected!));

    private string ExplainCount(Stub stub, Called expected)
    {
        var calls = expected.WantsMore(stub.CallCount)
            ? listing.Near(stub)
            : CallListing.List("Its calls were", Array.FindAll(history.Snapshot(), call => call.Stub == stub));
        var dropped =
            history.Dropped == 0 ? "" : $"\nThe history has dropped its oldest {Called.Count(history.Dropped)}; the count is exact.";
        return $"Expected {expected} to {stub}, but it got {stub.CallCount}.{calls}{dropped}";
    }

    private string ExplainTimeout(Stub? stub, string text, TimeSpan timeout) =>
        stub is null
            ? $"No call that satisfies {text} came within {timeout}.{CallListing.List("The calls were", history.Snapshot())}"
            : $"No call to {stub} came within {timeout}.{listing.Near(stub)}";
}
