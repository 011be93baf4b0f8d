namespace SpecMock;

/// <summary>
/// The latest calls, oldest first. Objects that outlive a garbage collection cost more than answering their request
/// did, so an older call that nobody has looked at is folded into a slot that is reused, and rebuilt on demand.
/// The mock's lock guards every member.
/// </summary>
internal sealed class CallRing(int capacity)
{
    private const int KeptWhole = 64;

    private readonly Queue<MockCall> recent = new();
    private Queue<Slot>? older;

    public int Count => recent.Count + (older?.Count ?? 0);

    /// <summary>True if the oldest call had to go.</summary>
    public bool Add(MockCall call)
    {
        var isFull = Count == capacity;
        recent.Enqueue(call);
        if (recent.Count > KeptWhole && capacity > KeptWhole)
        {
            older ??= new();
            var slot = isFull && older.Count > 0 ? older.Dequeue() : new Slot(call.Request.Engine);
            slot.Store(recent.Dequeue());
            older.Enqueue(slot);
        }
        else if (isFull)
        {
            _ = older is { Count: > 0 } ? older.Dequeue() : (object)recent.Dequeue();
        }

        return isFull;
    }

    /// <summary>The calls keep their identity from now on.</summary>
    public MockCall[] ToArray()
    {
        MockCall[] calls = [.. older?.Select(slot => slot.Call) ?? [], .. recent];
        Array.ForEach(calls, call => call.MayBeFolded = false);
        return calls;
    }

    public void Clear()
    {
        recent.Clear();
        older = null;
    }

    private sealed class Slot(MockEngine engine)
    {
        private MockCall? whole;
        private char[] url = [];
        private int urlLength;
        private long number;
        private DateTimeOffset time;
        private HttpMethod method = HttpMethod.Get;
        private IReadOnlyList<Field> headers = [];
        private byte[] body = [];
        private Operation? target;
        private Stub? stub;
        private MockReply? reply;

        public MockCall Call => whole ??= Unfold();

        public void Store(MockCall call)
        {
            var request = call.Request;
            var text = request.Uri.OriginalString;
            url = url.Length < text.Length ? new char[text.Length + 8] : url;
            text.CopyTo(url);
            (urlLength, number, time) = (text.Length, request.Number, call.Time);

            // The reply first: it is set last, so the rest is complete if it is there.
            (reply, method, headers, body, target, stub) = (
                call.Reply,
                request.Method,
                request.SentFields,
                request.SentBytes,
                request.Target,
                call.Stub
            );
            whole = call.MayBeFolded && reply is { HasNoMessage: false } ? null : call;
        }

        private MockCall Unfold()
        {
            var request = new MockRequest(engine, method, new Uri(new string(url, 0, urlLength)), headers, body)
            {
                Number = number,
                Pattern = stub?.Spec.Pattern,
            };
            RequestRouting.Route(request);
            request.SetTarget(target);
            return new MockCall(request, time) { Stub = stub, Reply = reply };
        }
    }
}
