namespace SpecMock;

/// <summary>Reads items from a JSON object that has a list for each collection's path.</summary>
internal static class ItemFile
{
    private const string Form = """The items must be an object with a list for each collection, such as {"/users": [{"name": "Ada"}]}.""";

    /// <exception cref="ArgumentException">The text has another form, or a path names no collection.</exception>
    /// <exception cref="FakeRefusal">An item cannot be added.</exception>
    public static FakeContents AddAll(FakeContents contents, string json, ResourceMap map, ItemArranger arranger)
    {
        // Parents first, whatever the order in the file.
        foreach (var entry in Parse(json).EnumerateObject().OrderBy(entry => map.Resolve(entry.Name).Parents.Length))
        {
            var (resource, parents) = map.Resolve(entry.Name);
            var isList = entry.Value.ValueKind == JsonValueKind.Array;
            if (!isList || entry.Value.EnumerateArray().Any(item => item.ValueKind != JsonValueKind.Object))
            {
                throw new ArgumentException($"'{entry.Name}' is no list of objects. {Form}");
            }

            foreach (var item in entry.Value.EnumerateArray().Select(element => JsonObject.Create(element)!))
            {
                contents = arranger.Add(contents, ItemArranger.HomeOf(item, resource, parents), item, givenId: null).Contents;
            }
        }

        return contents;
    }

    private static JsonElement Parse(string json)
    {
        try
        {
            var root = WireJson.Parse(System.Text.Encoding.UTF8.GetBytes(json));
            return root.ValueKind == JsonValueKind.Object ? root : throw new ArgumentException(Form);
        }
        catch (JsonException error)
        {
            throw new ArgumentException($"The items are not valid JSON ({WireJson.Explain(error)}).", error);
        }
    }
}
