namespace SpecMock;

/// <summary>
/// A request or a reply breaks the document. It is not an <see cref="HttpRequestException"/>, so retry policies let it through.
/// </summary>
public sealed class ContractViolationException : Exception
{
    internal ContractViolationException(
        string message,
        MockOperation operation,
        bool isInRequest,
        IReadOnlyList<ContractViolation> violations
    )
        : base(message)
    {
        Operation = operation;
        IsInRequest = isInRequest;
        Violations = violations;
    }

    /// <summary>The operation whose contract was broken.</summary>
    public MockOperation Operation { get; }

    /// <summary>True if the client's request is at fault; false if the mock's reply is.</summary>
    public bool IsInRequest { get; }

    /// <summary>What is wrong.</summary>
    public IReadOnlyList<ContractViolation> Violations { get; }
}
