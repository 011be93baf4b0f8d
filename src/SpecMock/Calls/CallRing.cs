namespace SpecMock;

/// <summary>
/// The latest calls, oldest first. Objects that outlive a garbage collection cost more than answering their request
/// did, so an older call that nobody has looked at is folded into a slot that is reused, and rebuilt on demand.
/// The mock's lock guards every member.
/// </summary>
internal sealed class CallRing(RequestFactory requests)
{
    private const int KeptWhole = 64;

    private readonly Queue<MockCall> recent = new();
    private Queue<Slot>? older;
    private Slot? spare;

    public int Count => recent.Count + (older?.Count ?? 0);

    public void Add(MockCall call)
    {
        call.IsInHistory = true;
        recent.Enqueue(call);
        if (recent.Count > KeptWhole)
        {
            var slot = spare ?? new Slot(requests);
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
        private CallWeight weight;

        public MockCall Call => whole ??= Unfold();

        public void Store(MockCall call)
        {
            // First, since it is set last: the rest is complete if it is true.
            var isFinished = call.IsFinished;
            weight = call.Weight;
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
            var canBeRebuilt = isFinished && call.MayBeFolded && reply is { HasNoMessage: false } && request.Leniency == Leniency.None;
            whole = canBeRebuilt ? null : call;
        }

        /// <summary>Lets go of the call, and gives what it weighed.</summary>
        public CallWeight Empty()
        {
            var removed = whole?.Weight ?? weight;
            whole?.IsInHistory = false;
            whole = null;
            reply = null;
            weight = default;
            headers = [];
            body = [];
            return removed;
        }

        private void StoreUrl(string text)
        {
            const int Headroom = 8;
            const int MaxUnused = 256;
            if (url.Length < text.Length || url.Length > text.Length + MaxUnused)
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
            return new MockCall(request, time)
            {
                Stub = stub,
                Reply = reply,
                Weight = weight,
                IsFinished = true,
            };
        }
    }
}
