using System.Collections.Concurrent;
using System.Text.Json.Serialization;

namespace SpecMock.Analyzers;

/// <summary>A property or field that the serializer writes.</summary>
internal sealed record SerializedMember(ISymbol Symbol, string Name, ITypeSymbol Type, JsonIgnoreCondition Ignore, bool HasCustomWriting);

/// <param name="Members">What is written.</param>
/// <param name="HasExtensionData">True when further members may be.</param>
internal sealed record SerializedType(IReadOnlyList<SerializedMember> Members, bool HasExtensionData);

/// <summary>Knows which members System.Text.Json writes for a user's type with the web settings.</summary>
internal sealed class SerializedTypes(Compilation compilation)
{
    private readonly ConcurrentDictionary<ITypeSymbol, SerializedType?> known = new(SymbolEqualityComparer.IncludeNullability);
    private readonly Lazy<HashSet<ISymbol>> extended = new(() => BaseTypesIn(compilation.Assembly));

    /// <summary>Null for a type that is not written member by member, or not predictably.</summary>
    public SerializedType? Of(ITypeSymbol type) => known.GetOrAdd(type, Describe);

    /// <summary>True when an expression of this type may hold an instance of another, with more members.</summary>
    public bool MayBeExtended(ITypeSymbol type)
    {
        if (type.IsSealed || type.IsAnonymousType)
        {
            return false;
        }

        var isFromOtherAssembly = !SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, compilation.Assembly);
        return type.IsAbstract || isFromOtherAssembly || extended.Value.Contains(type.OriginalDefinition);
    }

    private static HashSet<ISymbol> BaseTypesIn(IAssemblySymbol assembly)
    {
        var bases = TypesIn(assembly.GlobalNamespace).Select(type => type.BaseType?.OriginalDefinition);
        return new HashSet<ISymbol>(bases.OfType<ISymbol>(), SymbolEqualityComparer.Default);
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        container switch
        {
            INamespaceSymbol space => space.GetMembers().SelectMany(TypesIn),
            INamedTypeSymbol type => type.GetTypeMembers().SelectMany(TypesIn).Append(type),
            _ => [],
        };

    private static SerializedType? Describe(ITypeSymbol type)
    {
        if (type.TypeKind is not (TypeKind.Class or TypeKind.Struct))
        {
            return null;
        }

        var lineage = type.WithBases()
            .Where(part => part.SpecialType is not (SpecialType.System_Object or SpecialType.System_ValueType))
            .ToList();
        if (lineage.Count == 0 || !lineage.TrueForAll(IsUsersPlainType) || type.AllInterfaces.Any(ChangesWriting))
        {
            return null;
        }

        var byName = lineage.SelectMany(part => part.GetMembers()).Where(IsWritten).GroupBy(member => member.Name).ToList();
        if (byName.Exists(same => IsUnpredictable([.. same])))
        {
            return null;
        }

        var members = byName
            .Select(same => same.First())
            .Where(member => JsonAttributes.IgnoreCondition(member) != JsonIgnoreCondition.Always)
            .ToList();
        var named = members.Where(member => !IsExtensionData(member));
        return new SerializedType([.. named.Select(Describe)], members.Exists(IsExtensionData));
    }

    private static bool IsUsersPlainType(ITypeSymbol type)
    {
        var isUsersOwn = type.SystemName() is null && !type.IsFromSpecMock() && type.TypeKind != TypeKind.Error;
        return isUsersOwn && !JsonAttributes.HasCustomWriting(type);
    }

    private static bool ChangesWriting(INamedTypeSymbol face) =>
        face.SystemName() is "IEnumerable" or "IAsyncEnumerable" or "IJsonOnSerializing" || JsonAttributes.HasCustomWriting(face);

    // What the serializer makes of a member that hides or overrides another has changed between versions.
    private static bool IsUnpredictable(List<ISymbol> sameName)
    {
        if (sameName.Count == 1)
        {
            return false;
        }

        var isPlainOverride = sameName[0].IsOverride && sameName.TrueForAll(member => member.GetAttributes().IsEmpty);
        return !isPlainOverride;
    }

    private static SerializedMember Describe(ISymbol member) =>
        new(
            member,
            JsonAttributes.NameOf(member),
            (member as IPropertySymbol)?.Type ?? ((IFieldSymbol)member).Type,
            JsonAttributes.IgnoreCondition(member),
            JsonAttributes.HasCustomWriting(member)
        );

    private static bool IsExtensionData(ISymbol member) => member.SystemAttribute("JsonExtensionDataAttribute") is not null;

    private static bool IsWritten(ISymbol member) =>
        member switch
        {
            { IsStatic: true } => false,
            IPropertySymbol { IsIndexer: false, GetMethod: { } getter } => IsPublic(getter) || IsIncluded(member),
            IFieldSymbol => IsIncluded(member),
            _ => false,
        };

    private static bool IsPublic(ISymbol member) => member.DeclaredAccessibility == Accessibility.Public;

    private static bool IsIncluded(ISymbol member) => member.SystemAttribute("JsonIncludeAttribute") is not null;
}
