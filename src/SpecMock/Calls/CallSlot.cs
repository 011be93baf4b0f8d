namespace SpecMock;

/// <summary>Holds one of the older calls of a <see cref="CallRing"/>: folded into its own memory where it can be, else whole.</summary>
internal sealed class CallSlot(RequestFactory requests)
{
    // Beyond this, copying a request costs more than keeping its objects.
    private const int MaxFoldedBytes = 4096;

    private MockCall? whole;
    private PackedValues values = new();
    private long number;
    private DateTimeOffset time;
    private HttpMethod method = HttpMethod.Get;
    private Operation? target;
    private Stub? stub;
    private CallWeight weight;

    // The reply is either kept, or folded into its outline and the packed values.
    private MockReply? keptReply;
    private MockReply.Outline outline;

    public MockCall Call => whole ??= Unfold();

    public void Store(MockCall call)
    {
        values.Clear();
        if (CanBeRebuilt(call))
        {
            FoldRequest(call);
            FoldReply(call);
        }
        else
        {
            whole = call;
        }

        values.Trim();
    }

    /// <summary>Lets go of the call, and gives what it weighed.</summary>
    public CallWeight Empty()
    {
        var removed = whole?.Weight ?? weight;
        whole?.IsInHistory = false;
        whole = null;
        keptReply = null;
        weight = default;
        return removed;
    }

    private static bool CanBeRebuilt(MockCall call)
    {
        // First, since it is set last: the rest is complete if it is true.
        if (!call.IsFinished || !call.MayBeFolded)
        {
            return false;
        }

        // A waiver that led the request to its operation may be gone by then.
        var needsNoWaiver = call.Request.Leniency == Leniency.None;
        return needsNoWaiver && call.Reply is { HasNoMessage: false } && call.Weight.OwnBytes <= MaxFoldedBytes;
    }

    private void FoldRequest(MockCall call)
    {
        var request = call.Request;
        weight = call.Weight;
        stub = call.Stub;
        time = call.Time;
        number = request.Number;
        method = request.Method;
        target = request.Target;
        values.Add(request.Uri.OriginalString);
        values.Add(request.SentFields);
        values.Add(request.SentBytes);
    }

    private void FoldReply(MockCall call)
    {
        var reply = call.Reply!;
        var mayBeShared = reply == call.FixedReply || weight.ReplyBody is not null;
        if (mayBeShared || !reply.TryGetOutline(out outline))
        {
            keptReply = reply;
            return;
        }

        values.Add(reply.HeaderFields);
        values.Add(reply.Content);
    }

    private MockCall Unfold()
    {
        var packed = values.Read();
        var request = requests.Create(method, new Uri(packed.Text()), packed.Fields(), packed.Bytes(), CancellationToken.None);
        request.Number = number;
        request.SetView(stub?.Spec.Pattern, Leniency.None);
        request.SetTarget(target);
        return new MockCall(request, time)
        {
            Stub = stub,
            Reply = keptReply ?? outline.With(packed.Fields(), packed.Bytes()),
            Weight = weight,
            IsFinished = true,
        };
    }
}
