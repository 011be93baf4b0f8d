namespace SpecMock;

/// <summary>
/// The latest calls, oldest first. Objects that outlive a garbage collection cost more than answering their request
/// did, so an older call that nobody has looked at is folded into a slot that is reused, and rebuilt on demand.
/// The mock's lock guards every member.
/// </summary>
internal sealed class CallRing(RequestFactory requests)
{
    private const int KeptWhole = 16;

    private readonly Queue<MockCall> recent = new();
    private Queue<CallSlot>? older;
    private CallSlot? spare;

    public int Count => recent.Count + (older?.Count ?? 0);

    public void Add(MockCall call)
    {
        call.IsInHistory = true;
        recent.Enqueue(call);
        if (recent.Count > KeptWhole)
        {
            var slot = spare ?? new CallSlot(requests);
            spare = null;
            slot.Store(recent.Dequeue());
            older ??= new();
            older.Enqueue(slot);
        }
    }

    /// <summary>Gives what the removed call weighed.</summary>
    public CallWeight RemoveOldest()
    {
        if (older?.Count > 0)
        {
            spare = older.Dequeue();
            return spare.Empty();
        }

        var call = recent.Dequeue();
        call.IsInHistory = false;
        return call.Weight;
    }

    /// <summary>The calls keep their identity from now on.</summary>
    public MockCall[] ToArray()
    {
        MockCall[] calls = [.. older?.Select(slot => slot.Call) ?? [], .. recent];
        Array.ForEach(calls, call => call.MayBeFolded = false);
        return calls;
    }
}
