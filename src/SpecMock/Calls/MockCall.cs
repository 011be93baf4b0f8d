namespace SpecMock;

/// <summary>One request in a mock's history, and what became of it.</summary>
public sealed class MockCall
{
    internal MockCall(MockRequest request, DateTimeOffset time)
    {
        Request = request;
        Time = time;
    }

    /// <summary>The request.</summary>
    public MockRequest Request { get; }

    /// <summary>When the request arrived, by the clock of <see cref="MockOptions.TimeProvider"/>.</summary>
    public DateTimeOffset Time { get; }

    /// <summary>The stub that was chosen; null for a miss, and for a reply from examples or from the mock's middleware.</summary>
    public Stub? Stub { get; internal set; }

    /// <summary>The reply; null while it is awaited, and when there was none.</summary>
    public MockReply? Reply { get; internal set; }

    /// <summary>What the client's call threw, if anything.</summary>
    public Exception? Exception { get; internal set; }

    /// <summary>True when a stub, an example or middleware took the request.</summary>
    public bool IsMatched => Stub is not null || Reply is not null;

    /// <summary>The stub's own reply for this call, unless it computes one.</summary>
    internal MockReply? FixedReply { get; set; }

    /// <summary>False once the call has been handed out, so that <see cref="CallRing"/> keeps this very object.</summary>
    internal bool MayBeFolded { get; set; } = true;

    /// <summary>What the call adds to the history's bytes.</summary>
    internal CallWeight Weight { get; set; }

    /// <summary>True once the call has ended and its <see cref="Weight"/> is final.</summary>
    internal bool IsFinished { get; set; }

    internal bool IsInHistory { get; set; }

    /// <summary>The request and its outcome on one line, with credentials masked.</summary>
    public override string ToString()
    {
        var outcome = Exception switch
        {
            UnmatchedRequestException => "no stub matched",
            ContractViolationException => "breaks the document",
            _ => Reply?.ToString() ?? Exception?.GetType().Name ?? "waiting",
        };
        var source = Stub is null ? "" : $" (stub {Stub.Label}at {Stub.Spec.Site})";
        return $"{Request} -> {outcome}{source}";
    }
}
