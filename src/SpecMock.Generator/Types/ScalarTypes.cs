namespace SpecMock.Generator;

/// <summary>The C# types of JSON's scalars, by format. A URI stays a string, since System.Uri refuses some valid ones.</summary>
internal static class ScalarTypes
{
    private static readonly HashSet<string?> NumberFormats =
    [
        .. Identifiers.SplitList("int8 int16 int32 int64 uint8 uint16 uint32 uint64 float double decimal"),
    ];

    public static BuiltInRef Of(JsonTypes type, string? format) =>
        (type, format) switch
        {
            (JsonTypes.Boolean, _) => new BuiltInRef("bool", "Boolean"),
            (JsonTypes.Integer or JsonTypes.Number, "int32") => new BuiltInRef("int", "Integer"),
            (JsonTypes.Integer, "int16" or "int8" or "uint16" or "uint8") => new BuiltInRef("int", "Integer"),
            (JsonTypes.Integer, "uint64") => new BuiltInRef("ulong", "Integer"),
            (JsonTypes.Integer, _) or (JsonTypes.Number, "int64") => new BuiltInRef("long", "Integer"),
            (JsonTypes.Number, "double") => new BuiltInRef("double", "Number"),
            (JsonTypes.Number, "float") => new BuiltInRef("float", "Number"),
            (JsonTypes.Number, _) => new BuiltInRef("decimal", "Number"),
            (_, "uuid" or "guid") => new BuiltInRef("global::System.Guid", "Guid"),
            (_, "date") => new BuiltInRef("global::System.DateOnly", "Date"),
            (_, "date-time") => new BuiltInRef("global::System.DateTimeOffset", "DateTime"),
            (_, "byte") => TypeRef.Bytes,
            (_, "binary") => new BuiltInRef("global::SpecMock.FilePart", "File"),
            _ => TypeRef.String,
        };

    /// <summary>ASP.NET Core describes a number as "number, or string of digits", with the number's format.</summary>
    public static JsonTypes WithoutNumberAsString(JsonTypes types, string? format)
    {
        var isNumberOrString = types is (JsonTypes.Integer | JsonTypes.String) or (JsonTypes.Number | JsonTypes.String);
        return isNumberOrString && NumberFormats.Contains(format) ? types & ~JsonTypes.String : types;
    }

    /// <summary>Each type in a set, with the integers counted among the numbers.</summary>
    public static List<JsonTypes> Split(JsonTypes types)
    {
        var numeric = Has(JsonTypes.Number) ? JsonTypes.Number : JsonTypes.Integer;
        JsonTypes[] candidates = [JsonTypes.String, numeric, JsonTypes.Boolean, JsonTypes.Array, JsonTypes.Object];
        return [.. candidates.Where(Has)];

        bool Has(JsonTypes type) => (types & type) == type;
    }
}
