using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Finds the one expression that a field, a property or a short helper method stands for.</summary>
internal sealed class MemberValues(Compilation compilation)
{
    private readonly ConcurrentDictionary<ISymbol, IOperation?> known = new(SymbolEqualityComparer.Default);

    /// <summary>Null when the member is not in this project's own source, or could have several values.</summary>
    public IOperation? Of(ISymbol member)
    {
        var mayBeOverridden = member.IsVirtual || member.IsOverride || member.IsAbstract;
        return mayBeOverridden ? null : known.GetOrAdd(member.OriginalDefinition, Find);
    }

    private static ExpressionSyntax? ExpressionOf(ISymbol member, SyntaxNode declaration) =>
        (member, declaration) switch
        {
            (IFieldSymbol field, VariableDeclaratorSyntax syntax) => ValueOf(field, syntax),
            (IPropertySymbol property, PropertyDeclarationSyntax syntax) => ValueOf(property, syntax),
            (_, MethodDeclarationSyntax method) => Returned(method.ExpressionBody, method.Body),
            (_, LocalFunctionStatementSyntax function) => Returned(function.ExpressionBody, function.Body),
            _ => null,
        };

    private static ExpressionSyntax? ValueOf(IFieldSymbol field, VariableDeclaratorSyntax syntax)
    {
        var canBeFollowed = field.IsReadOnly || field.IsConst || IsPrivateMock(field.Type, field);
        return canBeFollowed ? OnlyAssigned(field, field.Type, syntax.Initializer?.Value) : null;
    }

    private static ExpressionSyntax? ValueOf(IPropertySymbol property, PropertyDeclarationSyntax syntax)
    {
        if (!property.IsAutoProperty())
        {
            return syntax.ExpressionBody?.Expression;
        }

        var canBeFollowed = property.IsReadOnly || IsPrivateMock(property.Type, property.SetMethod);
        return canBeFollowed ? OnlyAssigned(property, property.Type, syntax.Initializer?.Value) : null;
    }

    // A mock is often made in a set-up method, and is of no use before that. Any other member could be read first.
    private static bool IsPrivateMock(ITypeSymbol type, ISymbol? writer) =>
        type.IsMock() && writer?.DeclaredAccessibility == Accessibility.Private;

    private static ExpressionSyntax? Returned(ArrowExpressionClauseSyntax? arrow, BlockSyntax? block)
    {
        if (arrow is not null)
        {
            return arrow.Expression;
        }

        return block?.Statements is [ReturnStatementSyntax only] ? only.Expression : null;
    }

    private static ExpressionSyntax? OnlyAssigned(ISymbol member, ITypeSymbol type, ExpressionSyntax? initialValue)
    {
        var assignments = member
            .ContainingType.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().DescendantNodes())
            .OfType<AssignmentExpressionSyntax>()
            .Where(assignment => assignment.Left.DescendantTokens().Any(token => token.ValueText == member.Name))
            .ToList();
        if (assignments.Count == 0)
        {
            return initialValue;
        }

        var startsAsNull = initialValue is null or PostfixUnaryExpressionSyntax { Operand: LiteralExpressionSyntax };
        if (!type.IsMock() || !startsAsNull || assignments.Count > 1)
        {
            return null;
        }

        var only = assignments[0];
        var setsOwnMember = only.Left is IdentifierNameSyntax or MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax };
        return setsOwnMember ? only.Right : null;
    }

    private bool IsUsersOwn(SyntaxTree tree) => !tree.IsGenerated() && compilation.ContainsSyntaxTree(tree);

    [SuppressMessage(
        "MicrosoftCodeAnalysisCorrectness",
        "RS1030",
        Justification = "One expression is bound, once, and only when a stub depends on it."
    )]
    private IOperation? Find(ISymbol member)
    {
        var declaration = member.Declaration();
        if (declaration is null || !IsUsersOwn(declaration.SyntaxTree))
        {
            return null;
        }

        var value = ExpressionOf(member, declaration);
        return value is null ? null : compilation.GetSemanticModel(value.SyntaxTree).GetOperation(value)?.WithConversions();
    }
}
