namespace SpecMock;

/// <summary>One run of <see cref="HttpMock.VaryAsync"/> that failed.</summary>
public sealed class MockVariationFailure
{
    internal MockVariationFailure(MockVariation variation, Exception exception)
    {
        Variation = variation;
        Exception = exception;
    }

    /// <summary>What the run changed.</summary>
    public MockVariation Variation { get; }

    /// <summary>What the body threw, with nothing masked; a <see cref="TimeoutException"/> if it hung.</summary>
    public Exception Exception { get; }
}
