namespace SpecMock;

/// <summary>No stub matches a request. It is not an <see cref="HttpRequestException"/>, so retry policies let it through.</summary>
public sealed class UnmatchedRequestException : Exception
{
    internal UnmatchedRequestException(string message, MockRequest request)
        : base(message) => Request = request;

    /// <summary>The request that found no stub.</summary>
    public MockRequest Request { get; }
}

/// <summary>A request or a reply breaks the document. It is not an <see cref="HttpRequestException"/>, so retry policies let it through.</summary>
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

/// <summary>One way in which a request or a reply breaks the document.</summary>
public sealed class ContractViolation
{
    private readonly string text;

    internal ContractViolation(Violation violation, string text)
    {
        Part = violation.Part.ToString();
        JsonPointer = violation.Pointer;
        Rule = violation.Rule;
        this.text = text;
    }

    /// <summary>The part of the message, such as "body", "status" or "query parameter 'limit'".</summary>
    public string Part { get; }

    /// <summary>Where in that part; empty for the whole.</summary>
    public string JsonPointer { get; }

    /// <summary>The JSON Schema keyword that failed, or "status", "mediaType", "body", "syntax" or "security".</summary>
    public string Rule { get; }

    /// <summary>The place, the rule, the value and the document's line, with credentials masked.</summary>
    public override string ToString() => text;
}

/// <summary>The calls that a mock received are not those that the test expected.</summary>
public sealed class MockVerificationException : Exception
{
    internal MockVerificationException(string message, Exception? firstFailure = null)
        : base(message, firstFailure) { }
}
