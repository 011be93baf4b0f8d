namespace SpecMock;

/// <summary>A call that <c>Verify</c> reports.</summary>
/// <param name="Number">The call's number.</param>
/// <param name="Message">What went wrong.</param>
/// <param name="Error">The exception, for a mock's first failure only.</param>
internal sealed record CallFailure(long Number, string Message, Exception? Error);
