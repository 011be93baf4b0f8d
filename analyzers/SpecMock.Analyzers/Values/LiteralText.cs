using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace SpecMock.Analyzers;

/// <summary>A constant string. Where one literal spells it, places point inside that literal.</summary>
internal sealed class LiteralText : WrittenText
{
    private readonly IOperation expression;
    private readonly ValueFlow flow;

    private LiteralText(string text, IOperation expression, ValueFlow flow)
        : base(text)
    {
        this.expression = expression;
        this.flow = flow;
    }

    public static LiteralText? Of(IOperation expression, ValueFlow flow) =>
        flow.Constant(expression) is string text ? new LiteralText(text, expression, flow) : null;

    public override Location Locate(TextSpan span)
    {
        var origin = Origin().Syntax;
        if (origin is not LiteralExpressionSyntax { Token: var literal } || origin.SyntaxTree != expression.Syntax.SyntaxTree)
        {
            return expression.Syntax.GetLocation();
        }

        var offsets = LiteralOffsets.Of(literal);
        var coversText = offsets.Count == Text.Length + 1;
        if (!coversText)
        {
            return expression.Syntax.GetLocation();
        }

        var inFile = TextSpan.FromBounds(literal.SpanStart + offsets[span.Start], literal.SpanStart + offsets[span.End]);
        return Location.Create(origin.SyntaxTree, inFile);
    }

    // Unlike ValueFlow.Origin, this goes on past a named constant to its literal.
    private IOperation Origin()
    {
        var origin = expression;
        for (var hops = 0; hops < ValueFlow.MaxHops && flow.Previous(origin) is { } previous; hops++)
        {
            origin = previous;
        }

        return origin;
    }
}
