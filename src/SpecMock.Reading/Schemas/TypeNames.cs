namespace SpecMock.Reading.Schemas;

/// <summary>The values of the <c>type</c> keyword.</summary>
internal static class TypeNames
{
    /// <summary>Null if the keyword names something that is no type.</summary>
    public static JsonTypes? Read(Node? keyword)
    {
        if (keyword is null or { IsArray: true, Count: 0 })
        {
            return JsonTypes.Any;
        }

        if (!keyword.IsArray)
        {
            return Parse(keyword);
        }

        JsonTypes? types = JsonTypes.None;
        foreach (var item in keyword.Items)
        {
            types |= Parse(item);
        }

        return types;
    }

    /// <summary>Swagger 2.0's type for an upload or download.</summary>
    public static bool IsFile(Node? schema) => string.Equals(schema?["type"]?.Text, "file", StringComparison.OrdinalIgnoreCase);

    private static JsonTypes? Parse(Node name) =>
        name.Text?.Trim().ToLowerInvariant() switch
        {
            "string" or "file" => JsonTypes.String,
            "object" => JsonTypes.Object,
            "array" => JsonTypes.Array,
            "integer" => JsonTypes.Integer,
            "number" => JsonTypes.Number,
            "boolean" => JsonTypes.Boolean,
            "null" or "~" => JsonTypes.Null,
            "any" or "" => JsonTypes.Any,
            _ => null,
        };
}
