namespace SpecMock;

/// <summary>The body of <see cref="HttpMock.VaryAsync"/> failed for some changes. The message reports them, grouped by cause.</summary>
public sealed class MockVariationException : Exception
{
    // It has no inner exception, since test runners would print that one's secrets.
    internal MockVariationException(string message, IReadOnlyList<MockVariationFailure> failures, MockVariationResult result)
        : base(message)
    {
        Failures = failures;
        Result = result;
    }

    /// <summary>Every failed run, in the order in which they ran.</summary>
    public IReadOnlyList<MockVariationFailure> Failures { get; }

    /// <summary>How many changes ran, and how many did not.</summary>
    public MockVariationResult Result { get; }
}
