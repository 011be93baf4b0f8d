using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace SpecMock.Analyzers;

/// <summary>A constant string. Where one literal spells it, places point inside that literal.</summary>
internal sealed class LiteralText : WrittenText
{
    private readonly IOperation expression;
    private readonly ValueFlow flow;

    private LiteralText(string text, IOperation expression, ValueFlow flow)
        : base(text) => (this.expression, this.flow) = (expression, flow);

    public static LiteralText? Of(IOperation expression, ValueFlow flow) =>
        flow.Constant(expression) is string text ? new LiteralText(text, expression, flow) : null;

    /// <summary>For each character of a literal's value, and for its end, the offset in the token's text.</summary>
    public static List<int> Offsets(SyntaxToken literal) =>
        literal.IsKind(SyntaxKind.MultiLineRawStringLiteralToken) ? MultiLineOffsets(literal.Text, literal.ValueText)
        : literal.IsKind(SyntaxKind.SingleLineRawStringLiteralToken)
            ? [.. Enumerable.Range((literal.Text.Length - literal.ValueText.Length) / 2, literal.ValueText.Length + 1)]
        : EscapedOffsets(literal.Text, literal.IsVerbatimStringLiteral());

    public override Location Locate(TextSpan span)
    {
        var origin = expression;
        for (var hops = 0; hops < ValueFlow.MaxHops && flow.Previous(origin) is { } previous; hops++)
        {
            origin = previous;
        }

        if (
            origin.Syntax is not LiteralExpressionSyntax { Token: var literal }
            || origin.Syntax.SyntaxTree != expression.Syntax.SyntaxTree
            || Offsets(literal) is var offsets && offsets.Count != Text.Length + 1
        )
        {
            return expression.Syntax.GetLocation();
        }

        return Location.Create(
            origin.Syntax.SyntaxTree,
            TextSpan.FromBounds(literal.SpanStart + offsets[span.Start], literal.SpanStart + offsets[span.End])
        );
    }

    private static List<int> EscapedOffsets(string token, bool isVerbatim)
    {
        var offsets = new List<int>();
        var at = isVerbatim ? 2 : 1;
        while (at < token.Length - 1)
        {
            offsets.Add(at);
            var length =
                isVerbatim ? (token[at] == '"' ? 2 : 1)
                : token[at] != '\\' ? 1
                : token[at + 1] switch
                {
                    'u' => 6,
                    'U' => 10,
                    'x' => 2 + token.Skip(at + 2).Take(4).TakeWhile(Uri.IsHexDigit).Count(),
                    _ => 2,
                };
            if (length == 10 && string.CompareOrdinal(token, at, @"\U0000", 0, 6) != 0)
            {
                // Beyond the basic plane, one escape gives two characters.
                offsets.Add(at);
            }

            at += length;
        }

        offsets.Add(at);
        return offsets;
    }

    // Each line of the value is the end of its line in the token; what goes before is indentation.
    private static List<int> MultiLineOffsets(string token, string value)
    {
        var written = SourceText.From(token).Lines;
        var offsets = new List<int>();
        foreach (var line in SourceText.From(value).Lines.Take(written.Count - 1))
        {
            var isLast = line.EndIncludingLineBreak == line.End;
            offsets.AddRange(
                Enumerable.Range(written[line.LineNumber + 1].End - line.Span.Length, line.SpanIncludingLineBreak.Length + (isLast ? 1 : 0))
            );
        }

        return offsets;
    }
}
