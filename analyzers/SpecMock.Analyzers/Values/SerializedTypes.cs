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
    private readonly Lazy<HashSet<ISymbol>> extended = new(() =>
        new(
            TypesIn(compilation.Assembly.GlobalNamespace).Select(type => type.BaseType?.OriginalDefinition).OfType<ISymbol>(),
            SymbolEqualityComparer.Default
        )
    );

    /// <summary>Null for a type that is not written member by member, or not predictably.</summary>
    public SerializedType? Of(ITypeSymbol type) => known.GetOrAdd(type, Describe);

    /// <summary>True when an expression of this type may hold an instance of another, with more members.</summary>
    public bool MayBeExtended(ITypeSymbol type) =>
        !type.IsSealed
        && !type.IsAnonymousType
        && (
            type.IsAbstract
            || !SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, compilation.Assembly)
            || extended.Value.Contains(type.OriginalDefinition)
        );

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        (container is INamespaceSymbol space ? space.GetMembers() : container.GetTypeMembers())
            .SelectMany(TypesIn)
            .Concat(container is INamedTypeSymbol type ? [type] : []);

    private static SerializedType? Describe(ITypeSymbol type)
    {
        var lineage = type.WithBases()
            .Where(part => part.SpecialType is not (SpecialType.System_Object or SpecialType.System_ValueType))
            .ToList();
        if (
            type.TypeKind is not (TypeKind.Class or TypeKind.Struct)
            || lineage.Count == 0
            || lineage.Exists(part =>
                part.SystemName() is not null
                || part.IsFromSpecMock()
                || part.TypeKind == TypeKind.Error
                || JsonAttributes.HasCustomWriting(part)
            )
            || type.AllInterfaces.Any(face =>
                face.SystemName() is "IEnumerable" or "IAsyncEnumerable" or "IJsonOnSerializing" || JsonAttributes.HasCustomWriting(face)
            )
        )
        {
            return null;
        }

        // What the serializer makes of a member that hides or overrides another has changed between versions.
        var written = lineage.SelectMany(part => part.GetMembers()).Where(IsWritten).GroupBy(member => member.Name).ToList();
        if (written.Exists(same => same.Count() > 1 && (!same.First().IsOverride || same.Any(member => !member.GetAttributes().IsEmpty))))
        {
            return null;
        }

        var members = written
            .Select(same => same.First())
            .Where(member => JsonAttributes.IgnoreCondition(member) != JsonIgnoreCondition.Always)
            .ToLookup(IsExtensionData);
        return new SerializedType([.. members[false].Select(Describe)], members[true].Any());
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
        !member.IsStatic
        && member switch
        {
            IPropertySymbol { IsIndexer: false, GetMethod: { } getter } => getter.DeclaredAccessibility == Accessibility.Public
                || IsIncluded(member),
            IFieldSymbol => IsIncluded(member),
            _ => false,
        };

    private static bool IsIncluded(ISymbol member) => member.SystemAttribute("JsonIncludeAttribute") is not null;
}
