using System.Text.Json.Serialization;

namespace SpecMock.Analyzers;

/// <summary>What the type of an expression says about its JSON when nothing is known of its value.</summary>
internal sealed class TypeShapes(GeneratedTypes generated, SerializedTypes classes)
{
    private const int MaxDepth = 4;

    /// <param name="declared">The static type.</param>
    /// <param name="place">The expression.</param>
    /// <param name="depth">How many types enclose this one. It ends the walk of a recursive type.</param>
    public SourceValue Of(ITypeSymbol? declared, WrittenPlace place, int depth = 0)
    {
        if (declared is null)
        {
            return SourceValue.Unknown(place);
        }

        var type = declared.WithoutNullable();
        var types = TypesOf(type);
        if (IsNullable(declared))
        {
            return SourceValue.Unknown(place, types | JsonTypes.Null, declared);
        }

        var hasParts = types is JsonTypes.Object or JsonTypes.Array;
        if (!hasParts || depth >= MaxDepth)
        {
            // Where nullable annotations are off, any reference inside a value may be null.
            var isOblivious = type.IsReferenceType && declared.NullableAnnotation == NullableAnnotation.None;
            var mayBeNull = isOblivious && depth > 0;
            return SourceValue.Unknown(place, mayBeNull ? types | JsonTypes.Null : types, declared);
        }

        if (types == JsonTypes.Array)
        {
            var item = Of(type.ItemType(), place, depth + 1);
            return SourceValue.Array(place, [item], isOpen: true, declared);
        }

        if (generated.ModelOf(type) is { } model)
        {
            return SourceValue.Object(place, isOpen: true, model);
        }

        if (classes.Of(type) is { } serialized)
        {
            return Instance(serialized, place, classes.MayBeExtended(type), depth);
        }

        return SourceValue.Unknown(place, types, declared);
    }

    /// <summary>An instance whose members are known by their types.</summary>
    public SourceValue Instance(SerializedType type, WrittenPlace place, bool mayBeExtended, int depth = 0)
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
            { TypeKind: TypeKind.Enum } => TypesOfEnum(type),
            { SpecialType: SpecialType.System_Boolean } => JsonTypes.Boolean,
            _ when type.IsInteger() => JsonTypes.Integer,
            _ when type.IsFractional() => JsonTypes.Number,
            _ when type.IsScalar() || type.IsBytes() => JsonTypes.String,
            _ when generated.ModelOf(type) is { } model => model.IsUnion ? JsonTypes.Any : JsonTypes.Object,
            _ when IsFrameworkCollection(type) => TypesOfCollection(type),
            _ => classes.Of(type) is null ? JsonTypes.Any : JsonTypes.Object,
        };

    private JsonTypes TypesOfEnum(ITypeSymbol type)
    {
        if (generated.WireValuesOf(type) is { } wireValues)
        {
            return wireValues.Length > 0 ? JsonTypes.String : JsonTypes.Integer;
        }

        return JsonAttributes.HasCustomWriting(type) ? JsonTypes.Any : JsonTypes.Integer;
    }

    private static bool IsNullable(ITypeSymbol type) =>
        type.IsValueType ? type.IsNullableValue() : type.NullableAnnotation == NullableAnnotation.Annotated;

    private static bool IsFrameworkCollection(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol)
        {
            return true;
        }

        return type.SystemName() is not null && !type.IsJsonNode() && type.ItemType() is not null;
    }

    private static JsonTypes TypesOfCollection(ITypeSymbol type)
    {
        var item = type.ItemType();
        var mayBeDictionary = item.SystemName() == "KeyValuePair";
        var mayBeString = type.TypeKind == TypeKind.Interface && item?.SpecialType is SpecialType.System_Byte or SpecialType.System_Char;
        if (!mayBeDictionary && !mayBeString)
        {
            return JsonTypes.Array;
        }

        return type.Name.Contains("Dictionary") ? JsonTypes.Object : JsonTypes.Any;
    }
}
