using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Beside the compiler's error, says what was probably meant (SPM113).</summary>
internal sealed class GuessRule(ProjectContext project, SemanticModel model, Reporter reporter)
{
    /// <param name="body">A member's body that does not compile.</param>
    public void Run(SyntaxNode body)
    {
        foreach (var node in body.DescendantNodesAndSelf())
        {
            var finding = node is IdentifierNameSyntax name ? HiddenModelGuess.ForName(name, model) : ForLink(Link.Of(node));
            if (finding is not null)
            {
                reporter.Report(finding);
            }
        }
    }

    private static bool IsOfChain(ITypeSymbol? type) => type.IsMock() || type.IsRouteGroup() || type.IsRoute() || type.IsStub();

    private Finding? ForLink(Link? link)
    {
        if (link is null || link.Head.IsMissing || model.GetTypeInfo(link.Receiver).Type is not { } owner || !IsOfChain(owner))
        {
            return null;
        }

        if (model.GetSymbolInfo(link.Whole).Symbol is not null || IsInNameOf(link) || link.Arguments.Any(HasErrorOfItsOwn))
        {
            return null;
        }

        // A method that is made into a delegate has no symbol of its own.
        var failed = new FailedLink(link, owner, model, project);
        if (link.Call is null && link.Next is null && failed.IsKnownName)
        {
            return null;
        }

        if (owner.IsStub())
        {
            return StubGuess.For(failed);
        }

        if (!owner.IsRoute())
        {
            return MockMemberGuess.For(failed) ?? PathArgumentGuess.For(failed) ?? RouteGuess.For(failed);
        }

        return ReplyGuess.For(failed) ?? FieldGuess.For(failed) ?? StepGuess.For(failed) ?? RouteGuess.For(failed);
    }

    private static bool IsInNameOf(Link link) =>
        link.Whole.Ancestors().OfType<InvocationExpressionSyntax>().Any(call => call.Expression.ToString() == "nameof");

    private bool HasErrorOfItsOwn(ArgumentSyntax argument)
    {
        var takesTypeFromCall =
            argument.Expression
            is AnonymousFunctionExpressionSyntax
                or ImplicitObjectCreationExpressionSyntax
                or CollectionExpressionSyntax;
        return !takesTypeFromCall && model.GetTypeInfo(argument.Expression).Type is { TypeKind: TypeKind.Error };
    }
}
