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
            _ => ScalarMatches(expected, actual),
        };

    private static string? PlaceholderIn(JsonElement value)
    {
        var text = value.ValueKind == JsonValueKind.String ? JsonText.Of(value) : "";
        var isPlaceholder =
            text.StartsWith('$' + Placeholder, StringComparison.Ordinal) || text.StartsWith('#' + Placeholder, StringComparison.Ordinal);
        return isPlaceholder ? text[(1 + Placeholder.Length)..] : null;
    }

    private bool ScalarMatches(JsonElement expected, JsonElement actual) =>
        PlaceholderIn(expected) switch
        {
            null => JsonEquality.Equal(expected, actual),
            "ignore}" or "ignore-element}" => true,
            "any-string}" => actual.ValueKind == JsonValueKind.String,
            "any-number}" => actual.ValueKind == JsonValueKind.Number,
            "any-boolean}" => actual.ValueKind is JsonValueKind.True or JsonValueKind.False,
            var regex => actual.ValueKind == JsonValueKind.String && patterns[regex].IsMatch(JsonText.Of(actual)),
        };

    private bool MembersMatch(Dictionary<string, JsonElement> expected, Dictionary<string, JsonElement> actual)
    {
        if (!ignoresExtraElements && !actual.Keys.All(expected.ContainsKey))
        {
            return false;
        }

        return expected.All(member =>
            actual.TryGetValue(member.Key, out var value) ? Matches(member.Value, value) : PlaceholderIn(member.Value) == "ignore-element}"
        );
    }

    private bool ItemsMatch(List<JsonElement> expected, List<JsonElement> actual)
    {
        var isCountRight = ignoresExtraElements ? actual.Count >= expected.Count : actual.Count == expected.Count;
        if (!isCountRight)
        {
            return false;
        }

        return ignoresArrayOrder ? Pairing.Exists(expected, actual, Matches) : expected.Zip(actual, Matches).All(matches => matches);
    }
}
