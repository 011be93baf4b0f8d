namespace SpecMock;

/// <summary>The waivers of one mock.</summary>
internal sealed class WaiverTable(StubTable stubs) : IWaiverSource
{
    public Leniency OfMock { get; set; } = Leniency.None;

    public void Add(Waiver waiver)
    {
        lock (stubs.Lock)
        {
            OfMock = OfMock.With(waiver);
        }
    }

    public IReadOnlyList<(Operation? Operation, Leniency Leniency)> OfStubsForPaths() => stubs.WaiversForPaths();
}
