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
        flow = body.Flow;
        scan = body.Project.Options;
        mock = RouteOrigin.MockOf(start, flow);
        if (mock is not null && flow.Origin(mock) is IObjectCreationOperation made && UsesGeneratedConstructor(made))
        {
            creation = made;
        }
    }

    public bool ChecksReplies => TryRead("CheckReplies", out var value) && value is null or true;

    public bool ChecksRequests => TryRead("CheckRequests", out var value) && value is null or true;

    /// <summary>Empty for the default; null when it is not known.</summary>
    public string? FixturesFolder => TryRead("FixturesFolder", out var value) ? (value as string ?? "") : null;

    /// <summary>True when code nearby gives the mock middleware, which can change a reply before it is checked.</summary>
    public bool HasMiddleware => mock is not null && CodeThatSees(mock).DescendantNodes().Any(node => IsUseOn(mock, node));

    public bool IsKnownToBePinned => !flow.IsUnset(Argument("baseAddress"));

    // A constructor of the user's own may pass on any options.
    public static bool UsesGeneratedConstructor(IObjectCreationOperation creation)
    {
        var declaration = creation.Constructor?.Declaration();
        var isUsersOwn = declaration is not null && !declaration.SyntaxTree.IsGenerated();
        return !isUsersOwn && creation.Type?.SpecMockAttribute("ContractAttribute") is not null;
    }

    /// <summary>The whole class for a field or a property; otherwise the member's body.</summary>
    private static SyntaxNode CodeThatSees(IOperation mock)
    {
        var type = mock is IMemberReferenceOperation ? mock.Syntax.FirstAncestorOrSelf<TypeDeclarationSyntax>() : null;
        return type ?? mock.Root().Syntax;
    }

    private static bool IsUseOn(IOperation mock, SyntaxNode node) =>
        node is MemberAccessExpressionSyntax access
        && access.Name.Identifier.ValueText == "Use"
        && access.Expression.IsEquivalentTo(mock.Syntax, topLevel: false);

    private static ISimpleAssignmentOperation? AssignmentTo(string option, IOperation options)
    {
        var initializer = (options as IObjectCreationOperation)?.Initializer ?? (options as IWithOperation)?.Initializer;
        return initializer
            .Entries()
            .OfType<ISimpleAssignmentOperation>()
            .FirstOrDefault(set => set.Target is IPropertyReferenceOperation target && target.Property.Name == option);
    }

    private IOperation? Argument(string name)
    {
        var argument = creation?.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == name);
        return argument?.ArgumentKind == ArgumentKind.Explicit ? argument.Value : null;
    }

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
            if (AssignmentTo(option, origin) is { } assignment)
            {
                value = flow.Constant(assignment.Value);
                return value is not null;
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
