namespace SpecMock.Generator;

/// <summary>The C# types of JSON's scalars, by format. A URI stays a string, since System.Uri refuses some valid ones.</summary>
internal static class ScalarTypes
{
    public static BuiltInRef Of(JsonTypes type, string? format) =>
        (type, format) switch
        {
            (JsonTypes.Boolean, _) => new BuiltInRef("bool", "Boolean"),
            (JsonTypes.Integer or JsonTypes.Number, "int32") or (JsonTypes.Integer, "int16" or "int8" or "uint16" or "uint8") =>
                new BuiltInRef("int", "Integer"),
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
    public static JsonTypes WithoutNumberAsString(JsonTypes types, string? format) =>
        types is (JsonTypes.Integer | JsonTypes.String) or (JsonTypes.Number | JsonTypes.String)
        && format
            is "int8"
                or "int16"
                or "int32"
                or "int64"
                or "uint8"
                or "uint16"
                or "uint32"
                or "uint64"
                or "float"
                or "double"
                or "decimal"
            ? types & ~JsonTypes.String
            : types;

    /// <summary>Each type in a set, with the integers counted among the numbers.</summary>
    public static List<JsonTypes> Split(JsonTypes types) =>
        [
            .. new[]
            {
                JsonTypes.String,
                (types & JsonTypes.Number) == JsonTypes.Number ? JsonTypes.Number : JsonTypes.Integer,
                JsonTypes.Boolean,
                JsonTypes.Array,
                JsonTypes.Object,
            }.Where(type => (types & type) == type),
        ];
}
