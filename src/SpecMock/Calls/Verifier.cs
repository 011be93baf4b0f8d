using System.Text;

namespace SpecMock;

/// <summary>Checks a mock's calls against what the test expected, and says why they differ.</summary>
internal sealed class Verifier(MockEngine engine)
{
    private const int MaxListed = 10;

    public static void VerifyAll(string subject, MockEngine[] engines)
    {
        var failures = engines.SelectMany(engine => engine.History.Failures()).ToList();
        var unmet = engines.SelectMany(engine => new Verifier(engine).UnmetExpectations()).ToList();
        var problems = failures.Take(MaxListed).Select(failure => failure.Message).Concat(unmet).ToList();
        var count = Math.Max(problems.Count, engines.Sum(engine => engine.History.FailureCount) + unmet.Count);
        if (problems.Count > 0)
        {
            var unlisted = count > problems.Count ? $"\n\nOnly the first {MaxListed} failed requests are listed." : "";
            var text =
                count == 1
                    ? problems[0]
                    : $"The {subject} found {count} problems.{string.Concat(problems.Select((problem, i) => $"\n\n{i + 1}) {problem}"))}{unlisted}";
            throw new MockVerificationException(text, failures.FirstOrDefault());
        }
    }

    public void VerifyMock() => VerifyAll("mock", [engine]);

    public void VerifyCount(Stub stub, Called expected)
    {
        if (!expected.Allows(stub.CallCount))
        {
            throw new MockVerificationException(ExplainCount(stub, expected));
        }
    }

    public void VerifyAllUsed(IReadOnlyList<Stub> pending)
    {
        if (pending.Count > 0)
        {
            var lines = pending.Select(stub =>
                $"\n  {stub} ({Called.Count(stub.Used)} so far){NearCalls(stub).Replace("\n", "\n  ", StringComparison.Ordinal)}"
            );
            throw new MockVerificationException(
                $"{(pending.Count == 1 ? "1 stub has" : $"{pending.Count} stubs have")} replies left:{string.Concat(lines)}"
            );
        }
    }

    public void VerifyOrder(Stub[] stubs)
    {
        ArgumentNullException.ThrowIfNull(stubs);
        if (Array.Exists(stubs, stub => stub?.Spec.Engine != engine))
        {
            throw new ArgumentException("Every stub must belong to this mock.", nameof(stubs));
        }

        var calls = WholeHistory();
        var next = 0;
        foreach (var call in calls)
        {
            next += next < stubs.Length && call.Stub == stubs[next] ? 1 : 0;
        }

        if (next < stubs.Length)
        {
            var after = next == 0 ? "" : $" after the call to {stubs[next - 1]}";
            throw new MockVerificationException(
                $"Expected a call to {stubs[next]}{after}, but there was none.{ListCalls("The calls were", calls)}"
            );
        }
    }

    public void VerifyEach(Stub? stub, Func<MockRequest, bool> predicate, string text)
    {
        var calls = WholeHistory().Where(call => stub is null || call.Stub == stub).ToList();
        var subject = stub is null ? "the mock" : stub.ToString();
        if (calls.Count == 0)
        {
            throw new MockVerificationException(
                $"Expected calls to {subject} that satisfy {text}, but there were no calls.{(stub is null ? "" : NearCalls(stub))}"
            );
        }

        if (calls.FindAll(call => !predicate(call.Request)) is { Count: > 0 } failed)
        {
            throw new MockVerificationException(
                $"Expected every call to {subject} to satisfy {text}.{ListCalls($"{failed.Count} of {calls.Count} did not", failed)}"
            );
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
            var changed = engine.History.Changed;
            if (Array.Find(engine.History.Snapshot(), call => matches(call)) is { } found)
            {
                return found;
            }

            cancellation.ThrowIfCancellationRequested();
            if (deadline.IsCancellationRequested)
            {
                throw new MockVerificationException(
                    stub is null
                        ? $"No call that satisfies {text} came within {timeout}.{ListCalls("The calls were", engine.History.Snapshot())}"
                        : $"No call to {stub} came within {timeout}.{NearCalls(stub)}"
                );
            }

            await changed.WaitAsync(deadline.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static string ListCalls(string title, IReadOnlyCollection<MockCall> calls) =>
        calls.Count == 0
            ? ""
            : $"\n{title}:{string.Concat(calls.Take(MaxListed).Select(call => $"\n  {call.Request.Number}. {call}"))}{(calls.Count > MaxListed ? $"\n  and {calls.Count - MaxListed} more" : "")}";

    private MockCall[] WholeHistory() =>
        engine.History.Dropped == 0
            ? engine.History.Snapshot()
            : throw new MockVerificationException(
                $"The history has dropped {Called.Count(engine.History.Dropped)}, so this cannot be checked. Raise MockOptions.MaxCalls above {engine.Options.MaxCalls}."
            );

    private IEnumerable<string> UnmetExpectations() =>
        engine.Stubs().Where(stub => stub.Expected?.Allows(stub.CallCount) == false).Select(stub => ExplainCount(stub, stub.Expected!));

    private string ExplainCount(Stub stub, Called expected)
    {
        var calls = expected.WantsMore(stub.CallCount)
            ? NearCalls(stub)
            : ListCalls("Its calls were", Array.FindAll(engine.History.Snapshot(), call => call.Stub == stub));
        var dropped =
            engine.History.Dropped == 0
                ? ""
                : $"\nThe history has dropped its oldest {Called.Count(engine.History.Dropped)}; the count is exact.";
        return $"Expected {expected} to {stub}, but it got {stub.CallCount}.{calls}{dropped}";
    }

    // The calls that the stub did not get, nearest first, each with the reason.
    private string NearCalls(Stub stub)
    {
        const int MaxCompared = 200;
        var others = Array.FindAll(engine.History.Snapshot(), call => call.Stub != stub);
        if (engine.History.Count == 0)
        {
            return "\nThe mock received no requests.";
        }

        var text = new StringBuilder(others.Length == 0 ? "" : "\nNearest other calls:");
        var compared = others
            .TakeLast(MaxCompared)
            .Select(call => (Call: call, Result: Blocking.Run(() => StubComparison.CompareAsync(stub, call.Request, withState: false))));
        foreach (var (call, result) in StubComparison.Nearest(compared, pair => pair.Result))
        {
            text.Append("\n  ").Append(call.Request.Number).Append(". ").Append(call);
            foreach (var reason in result.Reasons.Count > 0 ? result.Reasons : [WhyNot(stub, call)])
            {
                text.Append("\n    ").Append(reason);
            }
        }

        return text.ToString();
    }

    private static string WhyNot(Stub stub, MockCall call) =>
        call.Exception is ContractViolationException ? "it matches, but breaks the document"
        : stub.Spec.Scenario is { } scenario ? $"it matches, but needs the scenario '{scenario.Name}' in the state '{stub.Spec.State}'"
        : stub.Spec.OnlyCall > 0 ? $"it matches, but the stub answers only call {stub.Spec.OnlyCall}"
        : stub.IsUsedUp ? "it matches, but the stub was used up"
        : call.Stub is { } other && StubSelection.Outranks(other, stub) ? $"it matches, but is hidden by the stub at {other.Spec.Site}"
        : stub.Spec.Guards.Length > 0 && call is { Stub: null, Reply: not null }
            ? "it matches, but was refused by Require or answered by middleware"
        : "it matches, but came before the stub was set up or was answered by middleware";
}
