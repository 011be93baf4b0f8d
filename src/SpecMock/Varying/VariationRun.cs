namespace SpecMock;

/// <summary>One run of the body. It notes the calls, and changes the reply to the one that its variation is about.</summary>
/// <param name="variation">What to change.</param>
/// <param name="originalKeys">What the original run asked.</param>
internal sealed class VariationRun(MockVariation variation, IReadOnlySet<CallKey> originalKeys)
{
    private readonly List<NotedCall> calls = [];
    private readonly Dictionary<CallKey, int> repeats = [];
    private readonly Dictionary<(string Method, string Path), int> numbers = [];
    private volatile bool isAbandoned;

    public MockVariation Variation => variation;

    /// <summary>True once the changed reply has been sent.</summary>
    public bool HasChanged { get; private set; }

    /// <summary>True if the body was given up on, and so may still be running.</summary>
    public bool IsAbandoned => isAbandoned;

    public void Abandon() => isAbandoned = true;

    public NotedCall[] Calls()
    {
        lock (calls)
        {
            return [.. calls];
        }
    }

    public MockReply Answer(MockEngine mock, MockRequest request, MockReply reply)
    {
        var key = CallKey.Of(mock, request);
        lock (calls)
        {
            var call = new NotedCall(request, reply, key, Count(repeats, key), Count(numbers, (key.Operation.Method, key.Operation.Path)));
            calls.Add(call);
            if (HasChanged || !IsTarget(call) || variation.Change!.ApplyTo(reply) is not { } changed)
            {
                return reply;
            }

            HasChanged = true;
            return changed;
        }
    }

    private static int Count<TKey>(Dictionary<TKey, int> counts, TKey key)
        where TKey : notnull
    {
        var count = counts.GetValueOrDefault(key) + 1;
        counts[key] = count;
        return count;
    }

    // Parallel calls come in any order, so a call is known by what it asks. One with a fresh id or time in it has only its turn.
    private bool IsTarget(NotedCall call)
    {
        if (variation.Call is not { } target || call.Key.Mock != target.Key.Mock || call.Operation != target.Operation)
        {
            return false;
        }

        return originalKeys.Contains(call.Key) ? call.Key == target.Key && call.Repeat == target.Repeat : call.Number == target.Number;
    }
}
