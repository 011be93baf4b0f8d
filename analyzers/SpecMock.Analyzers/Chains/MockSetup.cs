using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>What the source shows of how a route's mock was built.</summary>
internal sealed class MockSetup
{
    private readonly ValueFlow flow;
    private readonly OptionScan scan;
    private readonly IOperation? mock;
    private readonly IObjectCreationOperation? creation;

    public MockSetup(IInvocationOperation start, BodyContext body)
    {
        (flow, scan, mock) = (body.Flow, body.Project.Options, RouteOrigin.MockOf(start, body.Flow));

        // A constructor of the user's own may pass on any options.
        creation =
            mock is not null
            && flow.Origin(mock) is IObjectCreationOperation made
            && made.Constructor?.Declaration()?.SyntaxTree.IsGenerated() != false
            && made.Type?.SpecMockAttribute("ContractAttribute") is not null
                ? made
                : null;
    }

    public bool ChecksReplies => TryRead("CheckReplies", out var value) && value is null or true;

    public bool ChecksRequests => TryRead("CheckRequests", out var value) && value is null or true;

    /// <summary>Empty for the default; null when it is not known.</summary>
    public string? FixturesFolder => TryRead("FixturesFolder", out var value) ? value as string ?? "" : null;

    /// <summary>True when code nearby gives the mock middleware, which can change a reply before it is checked.</summary>
    public bool HasMiddleware =>
        mock is not null
        && (
            mock is IMemberReferenceOperation
                ? mock.Syntax.FirstAncestorOrSelf<TypeDeclarationSyntax>() ?? mock.Root().Syntax
                : mock.Root().Syntax
        )
            .DescendantNodes()
            .OfType<MemberAccessExpressionSyntax>()
            .Any(access => access.Name.Identifier.ValueText == "Use" && access.Expression.IsEquivalentTo(mock.Syntax, topLevel: false));

    public bool IsKnownToBePinned => !flow.IsUnset(Argument("baseAddress"));

    private IOperation? Argument(string name) =>
        creation
            ?.Arguments.FirstOrDefault(argument => argument.ArgumentKind == ArgumentKind.Explicit && argument.Parameter?.Name == name)
            ?.Value;

    /// <summary>False when the option may have any value. The value is null for the default.</summary>
    private bool TryRead(string option, out object? value)
    {
        value = null;
        var options = Argument("options");
        if (creation is not null && flow.IsUnset(options))
        {
            return true;
        }

        for (var hops = 0; options is not null && hops < ValueFlow.MaxHops; hops++)
        {
            var origin = flow.Origin(options);
            var initializer = (origin as IObjectCreationOperation)?.Initializer ?? (origin as IWithOperation)?.Initializer;
            if (
                initializer
                    .Entries()
                    .OfType<ISimpleAssignmentOperation>()
                    .FirstOrDefault(set => (set.Target as IPropertyReferenceOperation)?.Property.Name == option) is
                { } assignment
            )
            {
                return (value = flow.Constant(assignment.Value)) is not null;
            }

            if (origin is IObjectCreationOperation)
            {
                return true;
            }

            options = (origin as IWithOperation)?.Operand;
        }

        return !scan.MayBeSetOnSharedMock(option);
    }
}
