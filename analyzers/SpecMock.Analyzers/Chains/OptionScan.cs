using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>
/// Decides about a mock whose making cannot be seen, such as a parameter: it has an option's default
/// unless the project sets that option somewhere on a mock that it then hands around.
/// </summary>
internal sealed class OptionScan(Compilation compilation)
{
    private readonly ConcurrentDictionary<string, bool> known = new();

    public bool MayBeSetOnSharedMock(string option) => known.GetOrAdd(option, Scan);

    /// <summary>True for <c>var api = new ShopMock(new MockOptions { … })</c> when only members of <c>api</c> are used later.</summary>
    private static bool IsConfinedToLocal(AssignmentExpressionSyntax setting)
    {
        var options = setting.Parent?.Parent;
        if (options?.Parent is not ArgumentSyntax { Parent.Parent: BaseObjectCreationExpressionSyntax mock })
        {
            return false;
        }

        if (mock.Parent?.Parent is not VariableDeclaratorSyntax local || ScopeOf(local) is not { } scope)
        {
            return false;
        }

        return scope
            .DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == local.Identifier.ValueText)
            .All(mention => mention.Parent is MemberAccessExpressionSyntax);
    }

    /// <summary>The code that can mention a variable; null for a field.</summary>
    private static SyntaxNode? ScopeOf(VariableDeclaratorSyntax variable)
    {
        var statement = variable.Parent?.Parent as StatementSyntax;
        return statement?.Parent is GlobalStatementSyntax topLevel ? topLevel.Parent : statement?.Parent;
    }

    private static bool MayChange(AssignmentExpressionSyntax setting, string option) =>
        setting.Left is IdentifierNameSyntax name
        && name.Identifier.ValueText == option
        && !setting.Right.IsKind(SyntaxKind.TrueLiteralExpression);

    private bool Scan(string option) =>
        compilation
            .SyntaxTrees.Where(tree => !tree.IsGenerated() && tree.ToString().Contains(option))
            .SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<AssignmentExpressionSyntax>())
            .Any(setting => MayChange(setting, option) && !IsConfinedToLocal(setting));
}
