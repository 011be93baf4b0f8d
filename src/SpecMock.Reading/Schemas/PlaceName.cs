namespace SpecMock.Reading.Schemas;

/// <summary>
/// Names a schema after its place: <c>Pet/properties/tags/items</c> is "Pet_tags_item", and a whole file has the file's name.
/// </summary>
internal static class PlaceName
{
    private static readonly HashSet<string> OperationKeys =
    [
        "get",
        "put",
        "post",
        "delete",
        "options",
        "head",
        "patch",
        "trace",
        "query",
        "additionalOperations",
    ];

    /// <summary>Keys that only give a document its structure, and so add nothing to a name.</summary>
    private static readonly HashSet<string> StructuralKeys =
    [
        "properties",
        "schema",
        "content",
        "paths",
        "components",
        "responses",
        "parameters",
        "requestBodies",
        "headers",
    ];

    public static string Of(Node schema)
    {
        var words = new List<string>();
        var node = schema;
        for (; node.Parent is { } parent; node = parent)
        {
            var isProperty = parent.Key == "properties";
            var word = isProperty ? node.Key : WordFor(node);
            if (word is not null)
            {
                words.Insert(0, word);
            }

            if (!isProperty && parent.Key is "$defs" or "definitions" or "schemas")
            {
                return string.Join("_", words);
            }

            // A keyword at the top means that the file itself is the schema.
            var isKeyword = node.Key is "properties" or "items" or "allOf" or "anyOf" or "oneOf" or "schema" or "content";
            if (parent.Parent is null && !isKeyword && words.Count > 0)
            {
                return string.Join("_", words);
            }
        }

        words.Insert(0, Path.GetFileNameWithoutExtension(node.File.Path));
        return string.Join("_", words);
    }

    /// <summary>Names the schema of a component's, or a path's, parameter, body or response. Null inside an operation.</summary>
    public static string? OfShared(Node schema)
    {
        string? kind = null;
        for (var node = schema; node.Parent is { } parent; node = parent)
        {
            var section = KindOfSection(parent.Key);
            var isNamedByAuthor = section is not null;
            if (!isNamedByAuthor && OperationKeys.Contains(node.Key))
            {
                return null;
            }

            kind ??= section;
        }

        var name = Of(schema);
        return kind is null || name.EndsWith(kind, StringComparison.OrdinalIgnoreCase) ? name : $"{name}_{kind}";
    }

    private static string? KindOfSection(string key) =>
        key switch
        {
            "parameters" => "Parameter",
            "headers" => "Header",
            "responses" => "Response",
            "requestBodies" => "Body",
            _ => null,
        };

    private static string? WordFor(Node node)
    {
        var isMediaType = node.Parent?.Key == "content";
        if (isMediaType || StructuralKeys.Contains(node.Key))
        {
            return null;
        }

        // A parameter's place in its list says nothing, and changes when the list is reordered.
        var isParameter = node.Parent is { IsArray: true, Key: "parameters" };
        return node.Key switch
        {
            "items" => "item",
            "additionalProperties" => "value",
            _ when isParameter => node["name"]?.Text ?? node.Segment,
            _ => node.Segment,
        };
    }
}
