namespace SpecMock.Reading.Schemas;

/// <summary>Names a schema after its place: <c>Pet/properties/tags/items</c> is "Pet_tags_item", and a whole file has the file's name.</summary>
internal static class PlaceName
{
    public static string Of(Node schema)
    {
        var words = new List<string>();
        var node = schema;
        for (; node.Parent is { } parent; node = parent)
        {
            var isProperty = parent.Key == "properties";
            if ((isProperty ? node.Key : WordFor(node)) is { } word)
            {
                words.Insert(0, word);
            }

            if (!isProperty && parent.Key is "$defs" or "definitions" or "schemas")
            {
                return string.Join("_", words);
            }

            // A keyword at the top means that the file itself is the schema.
            if (
                parent.Parent is null
                && node.Key is not ("properties" or "items" or "allOf" or "anyOf" or "oneOf" or "schema" or "content")
                && words.Count > 0
            )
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
            var isNamedByAuthor = parent.Key is "parameters" or "headers" or "responses" or "requestBodies";
            if (
                !isNamedByAuthor
                && node.Key
                    is "get"
                        or "put"
                        or "post"
                        or "delete"
                        or "options"
                        or "head"
                        or "patch"
                        or "trace"
                        or "query"
                        or "additionalOperations"
            )
            {
                return null;
            }

            kind ??= parent.Key switch
            {
                "parameters" => "Parameter",
                "headers" => "Header",
                "responses" => "Response",
                "requestBodies" => "Body",
                _ => null,
            };
        }

        return Of(schema) is var name && name.EndsWith(kind ?? "", StringComparison.OrdinalIgnoreCase) ? name : $"{name}_{kind}";
    }

    private static string? WordFor(Node node) =>
        node switch
        {
            { Parent.Key: "content" }
            or {
                Key: "properties"
                    or "schema"
                    or "content"
                    or "paths"
                    or "components"
                    or "responses"
                    or "parameters"
                    or "requestBodies"
                    or "headers"
            } => null,
            { Key: "items" } => "item",
            { Key: "additionalProperties" } => "value",

            // A parameter's place in its list says nothing, and changes when the list is reordered.
            { Parent: { IsArray: true, Key: "parameters" } } when node["name"]?.Text is { } name => name,
            _ => node.Segment,
        };
}
