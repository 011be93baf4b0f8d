namespace SpecMock;

/// <summary>All that a history holds at one moment.</summary>
internal sealed record HistorySnapshot(
    MockCall[] Calls,
    CallFailure[] Failures,
    long Count,
    long Dropped,
    long FailureCount,
    int Clearings
);
