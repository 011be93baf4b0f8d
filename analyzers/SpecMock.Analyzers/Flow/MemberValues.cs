using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Finds the one expression that a field, a property or a short helper method stands for.</summary>
internal sealed class MemberValues(Compilation compilation)
{
    private readonly ConcurrentDictionary<ISymbol, IOperation?> known = new(SymbolEqualityComparer.Default);

    /// <summary>Null when the member is not in this project's own source, or could have several values.</summary>
    public IOperation? Of(ISymbol member) =>
        member.IsVirtual || member.IsOverride || member.IsAbstract ? null : known.GetOrAdd(member.OriginalDefinition, Find);

    private static ExpressionSyntax? Returned(ArrowExpressionClauseSyntax? arrow, BlockSyntax? block) =>
        arrow?.Expression ?? (block?.Statements is [ReturnStatementSyntax only] ? only.Expression : null);

    private static ExpressionSyntax? OnlyAssigned(
        ISymbol member,
        ITypeSymbol type,
        EqualsValueClauseSyntax? initializer,
        bool isReadOnly,
        bool isPrivate
    )
    {
        // A mock is often made in a set-up method, and is of no use before that. Any other member could be read first.
        var isMock = type.IsMock();
        if (!isReadOnly && !(isMock && isPrivate))
        {
            return null;
        }

        var assigned = member
            .ContainingType.DeclaringSyntaxReferences.SelectMany(part =>
                part.GetSyntax().DescendantNodes().OfType<AssignmentExpressionSyntax>()
            )
            .Where(assignment => assignment.Left.DescendantTokens().Any(token => token.ValueText == member.Name))
            .ToList();
        var first = initializer?.Value;
        var startsAsNull = first is null or PostfixUnaryExpressionSyntax { Operand: LiteralExpressionSyntax };
        return assigned.Count == 0 ? first
            : isMock
            && startsAsNull
            && assigned is [{ Left: IdentifierNameSyntax or MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax } } only]
                ? only.Right
            : null;
    }

    [SuppressMessage(
        "MicrosoftCodeAnalysisCorrectness",
        "RS1030",
        Justification = "One expression is bound, once, and only when a stub depends on it."
    )]
    private IOperation? Find(ISymbol member)
    {
        if (
            member.Declaration() is not { } declaration
            || declaration.SyntaxTree.IsGenerated()
            || !compilation.ContainsSyntaxTree(declaration.SyntaxTree)
        )
        {
            return null;
        }

        var value = (member, declaration) switch
        {
            (IFieldSymbol field, VariableDeclaratorSyntax variable) => OnlyAssigned(
                field,
                field.Type,
                variable.Initializer,
                field.IsReadOnly || field.IsConst,
                field.DeclaredAccessibility == Accessibility.Private
            ),
            (IPropertySymbol property, PropertyDeclarationSyntax syntax) => property.IsAutoProperty()
                ? OnlyAssigned(
                    property,
                    property.Type,
                    syntax.Initializer,
                    property.IsReadOnly,
                    property.SetMethod?.DeclaredAccessibility == Accessibility.Private
                )
                : syntax.ExpressionBody?.Expression,
            (_, MethodDeclarationSyntax method) => Returned(method.ExpressionBody, method.Body),
            (_, LocalFunctionStatementSyntax function) => Returned(function.ExpressionBody, function.Body),
            _ => null,
        };
        return value is null ? null : compilation.GetSemanticModel(value.SyntaxTree).GetOperation(value)?.WithConversions();
    }
}
