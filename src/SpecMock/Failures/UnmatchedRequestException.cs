namespace SpecMock;

/// <summary>No stub matches a request. It is not an <see cref="HttpRequestException"/>, so retry policies let it through.</summary>
public sealed class UnmatchedRequestException : Exception
{
    internal UnmatchedRequestException(string message, MockRequest request)
        : base(message) => Request = request;

    /// <summary>The request that found no stub.</summary>
    public MockRequest Request { get; }

    /// <summary>For a request that reached no operation, the methods that the document has at its path.</summary>
    internal IReadOnlyList<string> OtherMethods { get; init; } = [];
}
