namespace SpecMock.Contracts;

/// <summary>Which way a value travels, since <c>readOnly</c> and <c>writeOnly</c> depend on it.</summary>
internal enum Direction
{
    /// <summary>Not known: neither kind of property is required, and both are allowed.</summary>
    Either,
    Request,
    Response,
}

/// <summary>One way in which a value or a message breaks the contract.</summary>
internal sealed class Violation(string pointer, string rule, string message, SourcePosition position)
{
    public MessagePart Part { get; set; }

    /// <summary>The JSON pointer of the wrong value; for a missing property, of the object that lacks it.</summary>
    public string Pointer { get; } = pointer;

    /// <summary>The pointer that a waiver needs: of the missing member itself, and with <c>*</c> for each index.</summary>
    public string? WaiverPointer { get; set; }

    /// <summary>One of <see cref="RuleNames"/>.</summary>
    public string Rule { get; } = rule;

    /// <summary>What the document expects, without the value: "must be at most 100".</summary>
    public string Message { get; } = message;

    /// <summary>The wrong value as shortened JSON, apart from the message so that a credential can be masked.</summary>
    public string? Value { get; set; }

    /// <summary>The property or parameter that is missing, not allowed or wrong.</summary>
    public string? Member { get; set; }

    /// <summary>The schema whose keyword failed.</summary>
    public Schema? Schema { get; set; }

    public SourcePosition Position { get; } = position;
}
