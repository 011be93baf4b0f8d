namespace SpecMock;

/// <summary>The calls that a mock received are not those that the test expected.</summary>
public sealed class MockVerificationException : Exception
{
    internal MockVerificationException(string message, Exception? firstFailure = null)
        : base(message, firstFailure) { }
}
