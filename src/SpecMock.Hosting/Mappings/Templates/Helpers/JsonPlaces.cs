namespace SpecMock.Hosting;

/// <summary>A member or an item, by its parent and its name or index.</summary>
internal readonly record struct JsonPlace(JsonNode? Parent, string Key)
{
    public JsonNode? Value => Parent is JsonArray list ? list[int.Parse(Key, CultureInfo.InvariantCulture)] : Parent?[Key];
}

/// <summary>Finds what a JSONPath selects in a copy that can be changed.</summary>
internal static class JsonPlaces
{
    /// <summary>In the order of the document.</summary>
    public static IEnumerable<JsonPlace> Find(JsonElement json, JsonNode? copy, string path)
    {
        // An element equals only itself: one place in one document.
        var selected = JsonPathParser.Parse(path).Select(json, json);
        return [.. Walk(json, copy).Where(entry => selected.Contains(entry.Element)).Select(entry => entry.Place)];
    }

    private static IEnumerable<(JsonElement Element, JsonPlace Place)> Walk(JsonElement json, JsonNode? copy)
    {
        var children =
            json.ValueKind == JsonValueKind.Object
                ? JsonText.MembersOf(json)
                : JsonPath.Children(json).Select((item, index) => KeyValuePair.Create(index.ToString(CultureInfo.InvariantCulture), item));
        foreach (var (key, child) in children)
        {
            var place = new JsonPlace(copy, key);
            yield return (child, place);
            foreach (var below in Walk(child, place.Value))
            {
                yield return below;
            }
        }
    }
}
