using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Explains how to make a model without writing out its required members. For one member, the compiler says enough.</summary>
internal static class RequiredMembersGuess
{
    private const int FewestMissing = 2;

    public static Finding? For(IOperation creation)
    {
        if (creation.Syntax is not BaseObjectCreationExpressionSyntax made || creation.Type is not { } type)
        {
            return null;
        }

        var entries = made.Initializer?.Expressions ?? default;
        var given = entries.Select(NameSetBy).ToList();
        var missing = type.GetMembers().OfType<IPropertySymbol>().Count(property => property.IsRequired && !given.Contains(property.Name));
        if (missing < FewestMissing)
        {
            return null;
        }

        var name = type.WithNullableAnnotation(NullableAnnotation.None).ToMinimalDisplayString(creation.SemanticModel!, made.SpanStart);
        var reason = $"This {name} lacks {missing} required members.";
        var place = (made as ObjectCreationExpressionSyntax)?.Type ?? (SyntaxNode)made;

        // In a condition, the example's values would all have to match.
        if (made.Ancestors().OfType<InvocationExpressionSyntax>().Any(call => IsInCondition(made, call)))
        {
            return new Finding(Descriptors.FailedCall, place, $"{reason} To match only some, give WithBody an anonymous object.");
        }

        var finding = new Finding(
            Descriptors.FailedCall,
            place,
            $"{reason} To take them from the example, write {name}.Example with {{ … }}."
        );
        if (given.Contains(null))
        {
            return finding;
        }

        var copy = $"{name}.Example with{made.ToString().Substring(InitializerStart(made))}";
        var isReceiver = made.Parent is MemberAccessExpressionSyntax;
        var code = entries.Count == 0 ? $"{name}.Example" : copy;
        return finding.With(new Rewrite("Start from the example", made.Span, isReceiver ? $"({code})" : code));
    }

    /// <summary>Null for an entry that a <c>with</c> expression cannot hold.</summary>
    private static string? NameSetBy(ExpressionSyntax entry) =>
        entry is AssignmentExpressionSyntax { Left: IdentifierNameSyntax name, Right: not InitializerExpressionSyntax }
            ? name.Identifier.ValueText
            : null;

    private static bool IsInCondition(SyntaxNode made, InvocationExpressionSyntax call) =>
        Link.Of(call.Expression)?.Name == "WithBody" && call.ArgumentList.Span.Contains(made.Span);

    /// <summary>The offset of the space before the initializer.</summary>
    private static int InitializerStart(BaseObjectCreationExpressionSyntax made) =>
        (made.Initializer?.OpenBraceToken.GetPreviousToken().Span.End ?? made.Span.End) - made.SpanStart;
}
