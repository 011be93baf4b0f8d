namespace SpecMock;

public partial class HttpMock
{
    /// <summary>
    /// The history, oldest first, matched or not, within <see cref="MockOptions.MaxCalls"/> and <see cref="MockOptions.MaxHistoryBytes"/>.
    /// </summary>
    public IReadOnlyList<MockCall> Calls() => Engine.State.History.Snapshot();

    /// <summary>How many calls the history has dropped. Together with <see cref="Calls"/> that is every call.</summary>
    public long DroppedCallCount() => Engine.State.History.Dropped;

    /// <summary>The stubs with a reply that has not been sent yet, or not as often as its <c>Times</c> says.</summary>
    public IReadOnlyList<Stub> PendingStubs() => Engine.Verifier.PendingStubs();

    /// <summary>
    /// Reports every miss, contract violation and failed callback, even if the code under test swallowed it, and every unmet <c>Expect</c>.
    /// </summary>
    /// <exception cref="MockVerificationException">There is something to report.</exception>
    public void Verify() => Engine.Verifier.VerifyMock();

    /// <summary>Does what <see cref="Verify"/> does, and also checks that there are no <see cref="PendingStubs"/>.</summary>
    /// <exception cref="MockVerificationException">There is something to report.</exception>
    public void VerifyAllUsed()
    {
        Verify();
        Engine.Verifier.VerifyAllUsed();
    }

    /// <summary>Checks that these stubs were called in this order. Other calls may lie between.</summary>
    /// <exception cref="MockVerificationException">They were not.</exception>
    public void VerifyOrder(params Stub[] stubs) => Engine.Verifier.VerifyOrder(stubs);

    /// <summary>Checks that the mock was called, and that every request satisfied the predicate.</summary>
    /// <exception cref="MockVerificationException">There was no call, or one did not.</exception>
    public void VerifyEach(Func<MockRequest, bool> predicate, [CallerArgumentExpression(nameof(predicate))] string text = "")
    {
        ArgumentNullException.ThrowIfNull(predicate);
        Engine.Verifier.VerifyEach(stub: null, predicate, text);
    }

    /// <summary>Gives the first call that satisfies the predicate, waiting in real time if there has been none.</summary>
    /// <exception cref="MockVerificationException">No such call came in time.</exception>
    public Task<MockCall> WaitForCallAsync(
        Func<MockCall, bool> predicate,
        TimeSpan timeout,
        CancellationToken cancellationToken = default,
        [CallerArgumentExpression(nameof(predicate))] string text = ""
    )
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return Engine.Verifier.WaitAsync(stub: null, predicate, text, timeout, cancellationToken);
    }
}
