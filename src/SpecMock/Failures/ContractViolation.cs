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
        this.text = Printable.Line(text);
    }

    /// <summary>The part of the message, such as "body", "status" or "query parameter 'limit'".</summary>
    public string Part { get; }

    /// <summary>Where in that part; empty for the whole.</summary>
    public string JsonPointer { get; }

    /// <summary>The rule that is broken, by the name that <c>Waive</c> takes; see <see cref="MockRule"/>.</summary>
    public string Rule { get; }

    /// <summary>The place, the rule, the value with credentials masked, the document's line, and the narrowest waiver.</summary>
    public override string ToString() => text;
}
