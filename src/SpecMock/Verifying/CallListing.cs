using System.Text;

namespace SpecMock;

/// <summary>Lists the calls that a failed verification saw.</summary>
internal sealed class CallListing(CallHistory history, Secrets secrets)
{
    public const int MaxListed = 10;

    private const int MaxCompared = 200;

    public static string List(string title, IReadOnlyCollection<MockCall> calls)
    {
        if (calls.Count == 0)
        {
            return "";
        }

        var lines = string.Concat(calls.Take(MaxListed).Select(call => $"\n  {call.Request.Number}. {call}"));
        var unlisted = calls.Count > MaxListed ? $"\n  and {calls.Count - MaxListed} more" : "";
        return $"\n{title}:{lines}{unlisted}";
    }

    /// <summary>The calls that the stub did not get, nearest first, each with the reason.</summary>
    public string Near(Stub stub)
    {
        var others = Array.FindAll(history.Snapshot(), call => call.Stub != stub);
        if (history.Count == 0)
        {
            return "\nThe mock received no requests.";
        }

        var text = new StringBuilder(others.Length == 0 ? "" : "\nNearest other calls:");
        var compared = others.TakeLast(MaxCompared).Select(call => (Call: call, Result: Compare(stub, call)));
        foreach (var (call, result) in StubComparison.Nearest(compared, pair => pair.Result))
        {
            text.Append("\n  ").Append(call.Request.Number).Append(". ").Append(call);
            var reasons = result.Reasons.Count > 0 ? result.Reasons : ["it matches, but " + WhyNot(stub, call)];
            foreach (var reason in reasons)
            {
                text.Append("\n    ").Append(reason);
            }
        }

        return text.ToString();
    }

    private static string WhyNot(Stub stub, MockCall call)
    {
        var spec = stub.Spec;
        if (call.Exception is ContractViolationException)
        {
            return "breaks the document";
        }

        if (spec.Scenario is not null)
        {
            return $"needs the scenario '{spec.Scenario.Name}' in the state '{spec.State}'";
        }

        if (spec.WaitsForNthCall)
        {
            return $"the stub answers only call {spec.OnlyCall}";
        }

        if (stub.IsUsedUp)
        {
            return "the stub was used up";
        }

        if (call.Stub is { } other && other.Outranks(stub))
        {
            return $"is hidden by the stub at {other.Spec.Site}";
        }

        var mayHaveBeenRefused = spec.Guards.Length > 0 && call.Stub is null && call.Reply is not null;
        return mayHaveBeenRefused
            ? "was refused by Require or answered by middleware"
            : "came before the stub was set up or was answered by middleware";
    }

    private StubComparison Compare(Stub stub, MockCall call) =>
        Blocking.Run(() => StubComparison.CompareAsync(stub, call.Request, secrets, withState: false));
}
