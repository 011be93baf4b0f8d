namespace SpecMock.Reading.Schemas;

/// <summary>Reads what a schema in a document means beyond JSON Schema: generators' extensions, and their common ways of writing.</summary>
internal static class VendorKeywords
{
    public static void Read(Node node, Schema schema)
    {
        schema.IsFlags = node["x-enumFlags"].IsTrue() || node["x-ms-enum-flags"]?["isFlags"].IsTrue() == true;
        schema.IsOpenEnum = node["x-ms-enum"]?["modelAsString"].IsTrue() == true || IsExtensible(node["x-extensible-enum"]);
        schema.IsAbstract = node["x-abstract"].IsTrue();
        schema.IsExpandable = node["x-expansionResources"] is not null;
        schema.OffsetIsOptional = schema.Format == "time";
        schema.Delimiter = DelimiterOfInnerList(node);

        // The branch says that null is valid, even where another branch admits it too.
        schema.IsNullMeant = node["oneOf"]?.Children.Any(branch => TypeNames.Read(branch.Peek("type")) == JsonTypes.Null) == true;
    }

    private static bool IsExtensible(Node? keyword) => keyword is not null && keyword.AsBoolean() != false;

    // Swagger 2.0 gives each level of a parameter's nested lists a format of its own.
    private static char? DelimiterOfInnerList(Node node)
    {
        if (node.Key != "items" || node["type"]?.Text != "array")
        {
            return null;
        }

        var owner = node;
        while (owner is { Key: "items", Parent: { } outer })
        {
            owner = outer;
        }

        var isInParameter = owner.Peek("in")?.Text is not null || owner.Parent?.Key == "headers";
        if (!isInParameter)
        {
            return null;
        }

        return node["collectionFormat"]?.Text switch
        {
            "ssv" => ' ',
            "tsv" => '\t',
            "pipes" => '|',
            _ => ',',
        };
    }
}
