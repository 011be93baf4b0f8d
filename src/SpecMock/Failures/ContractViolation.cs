namespace SpecMock;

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
