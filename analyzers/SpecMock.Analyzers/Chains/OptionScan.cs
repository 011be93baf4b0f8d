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

    /// <summary>True for <c>var api = new ShopMock(new MockOptions { … })</c> when only members of <c>api</c> are used after it.</summary>
    private static bool IsConfinedToLocal(AssignmentExpressionSyntax setting) =>
        setting.Parent?.Parent?.Parent is ArgumentSyntax { Parent.Parent: BaseObjectCreationExpressionSyntax mock }
        && mock.Parent?.Parent is VariableDeclaratorSyntax { Parent.Parent: StatementSyntax { Parent: { } block } } local
        && (block is GlobalStatementSyntax ? block.Parent! : block)
            .DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .All(name => name.Identifier.ValueText != local.Identifier.ValueText || name.Parent is MemberAccessExpressionSyntax);

    private bool Scan(string option) =>
        compilation
            .SyntaxTrees.Where(tree => !tree.IsGenerated() && tree.ToString().Contains(option))
            .SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<AssignmentExpressionSyntax>())
            .Any(setting =>
                setting.Left is IdentifierNameSyntax name
                && name.Identifier.ValueText == option
                && !setting.Right.IsKind(SyntaxKind.TrueLiteralExpression)
                && !IsConfinedToLocal(setting)
            );
}
