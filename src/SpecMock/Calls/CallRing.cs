namespace SpecMock;

/// <summary>
/// The latest calls, oldest first. Objects that outlive a garbage collection cost more than answering their request
/// did, so an older call that nobody has looked at is folded into a slot that is reused, and rebuilt on demand.
/// The mock's lock guards every member.
/// </summary>
internal sealed class CallRing(int capacity, RequestFactory requests)
{
    private const int KeptWhole = 64;

    private readonly Queue<MockCall> recent = new();
    private Queue<Slot>? older;

    public int Count => recent.Count + (older?.Count ?? 0);

    public bool IsFull => Count == capacity;

    /// <summary>Drops the oldest call if the ring is full.</summary>
    public void Add(MockCall call)
    {
        var wasFull = IsFull;
        recent.Enqueue(call);
        if (recent.Count > KeptWhole && capacity > KeptWhole)
        {
            older ??= new();
            var slot = wasFull && older.Count > 0 ? older.Dequeue() : new Slot(requests);
            slot.Store(recent.Dequeue());
            older.Enqueue(slot);
        }
        else if (wasFull && older?.Count > 0)
        {
            older.Dequeue();
        }
        else if (wasFull)
        {
            recent.Dequeue();
        }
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

    private sealed class Slot(RequestFactory requests)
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
            // The reply first: it is set last, so the rest is complete if it is there.
            reply = call.Reply;
            stub = call.Stub;
            time = call.Time;

            var request = call.Request;
            StoreUrl(request.Uri.OriginalString);
            number = request.Number;
            method = request.Method;
            headers = request.SentFields;
            body = request.SentBytes;
            target = request.Target;

            // A waiver that led the request to its operation may be gone by then.
            var canBeRebuilt = call.MayBeFolded && reply is { HasNoMessage: false } && request.Leniency == Leniency.None;
            whole = canBeRebuilt ? null : call;
        }

        private void StoreUrl(string text)
        {
            const int Headroom = 8;
            if (url.Length < text.Length)
            {
                url = new char[text.Length + Headroom];
            }

            text.CopyTo(url);
            urlLength = text.Length;
        }

        private MockCall Unfold()
        {
            var request = requests.Create(method, new Uri(new string(url, 0, urlLength)), headers, body, CancellationToken.None);
            request.Number = number;
            request.SetView(stub?.Spec.Pattern, Leniency.None);
            request.SetTarget(target);
            return new MockCall(request, time) { Stub = stub, Reply = reply };
        }
    }
}
