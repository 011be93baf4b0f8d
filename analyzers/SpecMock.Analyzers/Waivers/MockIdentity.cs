using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Which mock an expression stands for, as far as the source shows.</summary>
internal sealed class MockIdentity
{
    private readonly ITypeSymbol? type;
    private readonly SyntaxNode? creation;

    /// <param name="mock">Null when the source does not show even the expression.</param>
    /// <param name="knownType">Its type, for when the expression is not shown.</param>
    /// <param name="flow">The body that holds it.</param>
    public MockIdentity(IOperation? mock, ITypeSymbol? knownType, ValueFlow flow)
    {
        Origin = mock is null ? null : flow.Origin(mock);
        type = Origin?.Type.IsMock() == true ? Origin.Type : knownType;
        if (Origin is IObjectCreationOperation made)
        {
            creation = made.Syntax;
            IsConfined = MockSetup.UsesGeneratedConstructor(made) && StaysWhereItIsMade(made, mock!.AsWritten());
        }
    }

    public IOperation? Origin { get; }

    /// <summary>True when the mock is never handed on, so that only calls on its own variable can reach it.</summary>
    public bool IsConfined { get; }

    public bool MayBe(MockIdentity other)
    {
        if (creation is not null && other.creation is not null)
        {
            return creation == other.creation;
        }

        return !IsConfined && !other.IsConfined && MayBeA(other.type);
    }

    public bool MayBeA(ITypeSymbol? other) => !type.IsMock() || !other.IsMock() || Extends(type!, other!) || Extends(other!, type!);

    private static bool Extends(ITypeSymbol type, ITypeSymbol ancestor) =>
        type.WithBases().Contains(ancestor, SymbolEqualityComparer.Default);

    private static bool StaysWhereItIsMade(IObjectCreationOperation made, IOperation mention)
    {
        ISymbol? variable = mention switch
        {
            ILocalReferenceOperation reference => reference.Local,
            IMemberReferenceOperation { Member.DeclaredAccessibility: Accessibility.Private } reference => reference.Member,
            _ => null,
        };
        if (variable is null)
        {
            return mention == made;
        }

        if (!IsStoredIn(made.Syntax, variable.Name))
        {
            return false;
        }

        var scopes =
            variable is ILocalSymbol
                ? [mention.Root().Syntax]
                : variable.ContainingType.DeclaringSyntaxReferences.Select(part => part.GetSyntax());
        return scopes
            .SelectMany(scope => scope.DescendantNodes())
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == variable.Name)
            .All(name => KeepsMock(name, made.Type!));
    }

    private static bool IsStoredIn(SyntaxNode made, string variable) =>
        made.Parent switch
        {
            EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax declarator } => declarator.Identifier.ValueText == variable,
            EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax property } => property.Identifier.ValueText == variable,
            AssignmentExpressionSyntax assignment => assignment.Left.GetLastToken().ValueText == variable,
            _ => false,
        };

    private static bool KeepsMock(IdentifierNameSyntax name, ITypeSymbol mock)
    {
        SyntaxNode mention = name.Parent is MemberAccessExpressionSyntax qualified && qualified.Name == name ? qualified : name;
        return mention.Parent switch
        {
            MemberAccessExpressionSyntax access => IsOwnMember(mock, access.Name.Identifier.ValueText),
            AssignmentExpressionSyntax assignment => assignment.Left == mention,
            _ => false,
        };
    }

    // An extension method is no member, and so counts as handing the mock on.
    private static bool IsOwnMember(ITypeSymbol mock, string name)
    {
        var members = mock.WithBases().SelectMany(owner => owner.GetMembers(name)).ToList();
        return members.Count > 0 && members.TrueForAll(member => member.IsStandardMemberOfMock());
    }
}
