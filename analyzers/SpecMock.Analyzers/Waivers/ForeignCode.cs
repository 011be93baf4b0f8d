namespace SpecMock.Analyzers;

/// <summary>Decides whether code in another assembly, whose calls cannot be read, might give a mock a waiver.</summary>
internal sealed class ForeignCode(Compilation compilation)
{
    private static readonly string[] OwnAssemblies = ["SpecMock", "SpecMock.Hosting"];

    /// <summary>The written members of the assemblies that know of mocks; none if no such assembly can call Waive.</summary>
    private List<ISymbol> Members => field ??= FindMembers();

    /// <summary>The types of mock that this project may get from those members, or give to them.</summary>
    private List<ITypeSymbol> Traded => field ??= FindTraded();

    public bool MayWaive(MockIdentity mock)
    {
        if (Members.Count == 0)
        {
            return false;
        }

        // A container can hand over a mock without naming its type.
        var source = (mock.Origin as IInvocationOperation)?.TargetMethod ?? (mock.Origin as IMemberReferenceOperation)?.Member;
        var comesFromOutside =
            source is not null && !SymbolEqualityComparer.Default.Equals(source.ContainingAssembly, compilation.Assembly);
        return comesFromOutside || Traded.Exists(mock.MayBeA);
    }

    private static bool References(IAssemblySymbol assembly, Func<string, bool> isWanted) =>
        assembly.Modules.SelectMany(module => module.ReferencedAssemblies).Any(other => isWanted(other.Name));

    // The compiler is mostly given reference assemblies, which do not show what their methods call.
    private static bool MayCallWaive(IAssemblySymbol assembly)
    {
        var reader = assembly.Modules.First().GetMetadata()?.GetMetadataReader();
        if (reader is null || assembly.SystemAttribute("ReferenceAssemblyAttribute") is not null)
        {
            return true;
        }

        return reader.MemberReferences.Any(member =>
            reader.StringComparer.Equals(reader.GetMemberReference(member).Name, WaiverCalls.Method)
        );
    }

    private static IEnumerable<ITypeSymbol> MocksOf(ISymbol member)
    {
        IEnumerable<ITypeSymbol> types = member switch
        {
            IMethodSymbol method => [method.ReturnType, .. method.Parameters.Select(parameter => parameter.Type)],
            IPropertySymbol property => [property.Type],
            IFieldSymbol variable => [variable.Type],
            _ => [],
        };
        return types.Append(member.ContainingType).SelectMany(MocksIn);
    }

    private static IEnumerable<ITypeSymbol> MocksIn(ITypeSymbol type) =>
        type switch
        {
            _ when type.IsMock() => [type],
            ITypeParameterSymbol parameter => parameter.ConstraintTypes.Where(constraint => constraint.IsMock()),
            IArrayTypeSymbol array => MocksIn(array.ElementType),
            INamedTypeSymbol named => named.TypeArguments.SelectMany(MocksIn),
            _ => [],
        };

    private static string NameInSource(ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.Constructor } ? member.ContainingType.Name : member.Name;

    private IEnumerable<ISymbol> WrittenMembersOf(ISymbol symbol)
    {
        if (symbol is INamespaceSymbol space)
        {
            return space.GetMembers().SelectMany(WrittenMembersOf);
        }

        if (symbol is not INamedTypeSymbol type)
        {
            var isOutOfReach = symbol.DeclaredAccessibility is Accessibility.Private or Accessibility.ProtectedAndInternal;
            return isOutOfReach || symbol.IsStandardMemberOfMock() ? [] : [symbol];
        }

        var isGenerated = !type.IsMock() && type.WithBases().Any(owner => owner.IsFromSpecMock());
        var isOfNoConcern =
            isGenerated || type.TypeKind == TypeKind.Enum || !compilation.IsSymbolAccessibleWithin(type, compilation.Assembly);
        return isOfNoConcern ? [] : type.GetMembers().SelectMany(WrittenMembersOf);
    }

    private List<ISymbol> FindMembers()
    {
        var others = compilation.SourceModule.ReferencedAssemblySymbols.Where(assembly => !OwnAssemblies.Contains(assembly.Name)).ToList();
        HashSet<string> direct =
        [
            .. others.Where(assembly => References(assembly, OwnAssemblies.Contains)).Select(assembly => assembly.Name),
        ];
        var knowing = others
            .Where(assembly => direct.Contains(assembly.Name) || References(assembly, direct.Contains))
            .Select(assembly => (Assembly: assembly, Members: WrittenMembersOf(assembly.GlobalNamespace).ToList()))
            .ToList();
        var mayCallWaive = knowing.Exists(library => library.Members.Count > 0 && MayCallWaive(library.Assembly));
        return mayCallWaive ? [.. knowing.SelectMany(library => library.Members)] : [];
    }

    private List<ITypeSymbol> FindTraded()
    {
        var mocksByName = Members
            .SelectMany(MocksOf, (member, mock) => (Name: NameInSource(member), Mock: mock))
            .ToLookup(pair => pair.Name, pair => pair.Mock);
        return
        [
            .. compilation
                .SyntaxTrees.Where(tree => mocksByName.Count > 0 && !tree.IsGenerated())
                .SelectMany(tree => tree.GetRoot().DescendantTokens())
                .Select(token => token.ValueText)
                .Where(mocksByName.Contains)
                .Distinct()
                .SelectMany(name => mocksByName[name]),
        ];
    }
}
