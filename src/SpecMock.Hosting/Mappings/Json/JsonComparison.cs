using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>Compares JSON as WireMock's <c>equalToJson</c> does, with the placeholders of JsonUnit.</summary>
internal sealed class JsonComparison(bool ignoresArrayOrder, bool ignoresExtraElements)
{
    public const string AnyValue = "${json-unit.ignore}";

    private const string Placeholder = "{json-unit.";

    private readonly Dictionary<string, Regex> patterns = [];

    /// <summary>Call it before matching. It throws for a placeholder that cannot be used.</summary>
    public void ReadPlaceholders(JsonElement expected)
    {
        foreach (var text in JsonPath.SelfAndDescendants(expected).Select(PlaceholderIn).OfType<string>())
        {
            if (text.Split('}', 2) is ["regex", var pattern])
            {
                patterns[text] = JavaRegex.Whole(pattern);
            }
            else if (text is not ("ignore}" or "ignore-element}" or "any-string}" or "any-number}" or "any-boolean}"))
            {
                throw new FormatException($"${Placeholder}{text} is not supported.");
            }
        }
    }

    public bool Matches(JsonElement expected, JsonElement actual) =>
        expected.ValueKind switch
        {
            JsonValueKind.Object => actual.ValueKind == JsonValueKind.Object
                && MembersMatch(JsonText.MembersOf(expected), JsonText.MembersOf(actual)),
            JsonValueKind.Array => actual.ValueKind == JsonValueKind.Array
                && ItemsMatch(JsonPath.Children(expected), JsonPath.Children(actual)),
            _ => PlaceholderIn(expected) switch
            {
                "ignore}" or "ignore-element}" => true,
                "any-string}" => actual.ValueKind == JsonValueKind.String,
                "any-number}" => actual.ValueKind == JsonValueKind.Number,
                "any-boolean}" => actual.ValueKind is JsonValueKind.True or JsonValueKind.False,
                { } text => actual.ValueKind == JsonValueKind.String && patterns[text].IsMatch(JsonText.Of(actual)),
                _ => JsonEquality.Equal(expected, actual),
            },
        };

    private static string? PlaceholderIn(JsonElement value) =>
        value.ValueKind == JsonValueKind.String
        && JsonText.Of(value) is ['$' or '#', .. var rest]
        && rest.StartsWith(Placeholder, StringComparison.Ordinal)
            ? rest[Placeholder.Length..]
            : null;

    private bool MembersMatch(Dictionary<string, JsonElement> expected, Dictionary<string, JsonElement> actual) =>
        (ignoresExtraElements || actual.Keys.All(expected.ContainsKey))
        && expected.All(member =>
            actual.TryGetValue(member.Key, out var value) ? Matches(member.Value, value) : PlaceholderIn(member.Value) == "ignore-element}"
        );

    private bool ItemsMatch(List<JsonElement> expected, List<JsonElement> actual) =>
        (ignoresExtraElements ? actual.Count >= expected.Count : actual.Count == expected.Count)
        && (
            ignoresArrayOrder
                ? Pairing.Exists(expected, actual, Matches)
                : expected.Zip(actual).All(pair => Matches(pair.First, pair.Second))
        );
}
