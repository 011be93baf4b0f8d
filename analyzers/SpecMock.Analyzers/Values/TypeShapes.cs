using System.Text.Json.Serialization;

namespace SpecMock.Analyzers;

/// <summary>What the type of an expression says about its JSON when nothing is known of its value.</summary>
internal sealed class TypeShapes(GeneratedTypes generated, SerializedTypes classes)
{
    private const int MaxDepth = 4;

    /// <param name="declared">The static type.</param>
    /// <param name="place">The expression.</param>
    /// <param name="depth">How many types enclose this one. It ends the walk of a recursive type.</param>
    public SourceValue Of(ITypeSymbol? declared, Place place, int depth = 0)
    {
        if (declared is null)
        {
            return SourceValue.Unknown(place);
        }

        var type = declared.WithoutNullable();
        var mayBeNull = declared.IsValueType
            ? !ReferenceEquals(type, declared)
            : declared.NullableAnnotation == NullableAnnotation.Annotated;
        var types = TypesOf(type);
        if (mayBeNull || depth >= MaxDepth || types is not (JsonTypes.Object or JsonTypes.Array))
        {
            // Where nullable annotations are off, any reference may be null.
            return SourceValue.Unknown(
                place,
                mayBeNull || (type.IsReferenceType && declared.NullableAnnotation == NullableAnnotation.None && depth > 0)
                    ? types | JsonTypes.Null
                    : types,
                declared
            );
        }

        return types == JsonTypes.Array ? SourceValue.Array(place, [Of(type.ItemType(), place, depth + 1)], isOpen: true, declared)
            : generated.ModelOf(type) is { } model ? SourceValue.Object(place, isOpen: true, model)
            : classes.Of(type) is { } serialized ? Instance(serialized, place, classes.MayBeExtended(type), depth)
            : SourceValue.Unknown(place, types, declared);
    }

    /// <summary>An instance whose members are known by their types.</summary>
    public SourceValue Instance(SerializedType type, Place place, bool mayBeExtended, int depth = 0)
    {
        var value = SourceValue.Object(place, type.HasExtensionData || mayBeExtended);
        foreach (var member in type.Members)
        {
            var mayBeAbsent = member.Ignore != JsonIgnoreCondition.Never;
            var content = mayBeAbsent || member.HasCustomWriting ? SourceValue.Unknown(place) : Of(member.Type, place, depth + 1);
            value.Set(new SourceMember(member.Name, place, content) { MayBeAbsent = mayBeAbsent });
        }

        return value;
    }

    private JsonTypes TypesOf(ITypeSymbol type) =>
        type switch
        {
            { TypeKind: TypeKind.Enum } => generated.WireValuesOf(type) is { } wire
                ? (wire.Length > 0 ? JsonTypes.String : JsonTypes.Integer)
            : JsonAttributes.HasCustomWriting(type) ? JsonTypes.Any
            : JsonTypes.Integer,
            { SpecialType: SpecialType.System_Boolean } => JsonTypes.Boolean,
            _ when type.IsInteger() => JsonTypes.Integer,
            _ when type.IsFractional() => JsonTypes.Number,
            _ when type.IsScalar() || type.IsBytes() => JsonTypes.String,
            _ when generated.ModelOf(type) is { } model => model.IsUnion ? JsonTypes.Any : JsonTypes.Object,
            _ when type is IArrayTypeSymbol || (type.SystemName() is not null && !type.IsJsonNode() && type.ItemType() is not null) =>
                CollectionType(type),
            _ => classes.Of(type) is null ? JsonTypes.Any : JsonTypes.Object,
        };

    // A sequence of pairs may be a dictionary.
    private static JsonTypes CollectionType(ITypeSymbol type) =>
        type.ItemType() is { } item
        && (
            item.SystemName() == "KeyValuePair"
            || (type.TypeKind == TypeKind.Interface && item.SpecialType is SpecialType.System_Byte or SpecialType.System_Char)
        )
            ? (type.Name.Contains("Dictionary") ? JsonTypes.Object : JsonTypes.Any)
            : JsonTypes.Array;
}
