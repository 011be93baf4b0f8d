namespace SpecMock.Hosting;

/// <summary>One step of a path: the values that it leads to from a value. Filters may also look at the root.</summary>
internal delegate IEnumerable<JsonElement> JsonPathStep(JsonElement current, JsonElement root);

/// <summary>A parsed path in the dialect of Jayway JsonPath, which WireMock uses and which differs from RFC 9535.</summary>
/// <param name="Steps">The steps in order.</param>
/// <param name="IsDefinite">True when the result is one value, and not a list of what was found.</param>
internal sealed record JsonPath(IReadOnlyList<JsonPathStep> Steps, bool IsDefinite)
{
    public static List<JsonElement> Children(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Array => [.. value.EnumerateArray()],
            JsonValueKind.Object => [.. value.EnumerateObject().Select(member => member.Value)],
            _ => [],
        };

    public static IEnumerable<JsonElement> SelfAndDescendants(JsonElement value) =>
        Children(value).SelectMany(SelfAndDescendants).Prepend(value);

    public static string? TextOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null or JsonValueKind.Undefined => null,
            JsonValueKind.String => JsonText.Of(value),
            _ => value.GetRawText(),
        };

    // From the raw text, since a serializer refuses some of what a parser lets through, such as half a surrogate pair.
    public static JsonElement ListOf(IEnumerable<JsonElement> items) =>
        JsonMatchers.TryParse($"[{string.Join(',', items.Select(item => item.GetRawText()))}]") ?? default;

    public static int? LengthOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Array or JsonValueKind.Object => Children(value).Count,
            JsonValueKind.String => JsonText.Of(value).Length,
            _ => null,
        };

    public List<JsonElement> Select(JsonElement start, JsonElement root)
    {
        List<JsonElement> found = [start];
        foreach (var step in Steps)
        {
            found = [.. found.SelectMany(value => step(value, root))];
        }

        return found;
    }
}
