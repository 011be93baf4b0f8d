using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>Compares JSON as WireMock.Net's JsonMatcher, JsonPartialMatcher and JsonPartialWildcardMatcher do.</summary>
internal sealed class NetJsonComparison
{
    private readonly bool isPartial;
    private readonly bool hasWildcards;
    private readonly bool hasRegexes;
    private readonly bool ignoresCase;
    private readonly Func<JsonElement, bool> matches;

    public NetJsonComparison(Node matcher, string name)
    {
        isPartial = name != "JsonMatcher";
        hasWildcards = name == "JsonPartialWildcardMatcher";
        hasRegexes = matcher.Is("Regex");
        ignoresCase = matcher.Is("IgnoreCase");
        var pattern = matcher.Get("Patterns") ?? matcher.Need("Pattern");
        matches = Compile(pattern.Kind == NodeKind.String ? pattern.Convert(ParseLeniently, "JSON") : pattern.EmbeddedJson());
    }

    private StringComparison Comparison => ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    public bool Matches(JsonElement actual) => matches(actual);

    // Newtonsoft takes single quotes, names without quotes and a last comma, and patterns in strings are often written so.
    private static JsonElement ParseLeniently(string text)
    {
        const string Tokens = """ "(\\.|[^"\\])*" | '(?<quoted>(\\.|[^'\\])*)' | (?<quoted>[\w$]+)(?=\s*:) | (?<comma>,)(?=\s*[}\]]) """;
        var strict = Regex.Replace(text, Tokens, ToStrict, RegexOptions.IgnorePatternWhitespace);
        return WireJson.Parse(Encoding.UTF8.GetBytes(strict));

        static string ToStrict(Match token)
        {
            if (!token.Groups["quoted"].Success)
            {
                return token.Groups["comma"].Success ? "" : token.Value;
            }

            var content = token.Groups["quoted"].Value.Replace(@"\'", "'", StringComparison.Ordinal);
            return $"\"{Regex.Replace(content, @"(?<!\\)""", @"\""")}\"";
        }
    }

    private static bool IsFraction(JsonElement number) => number.GetRawText().AsSpan().ContainsAny(".eE");

    // As a JToken prints itself.
    private static string TextOf(JsonElement value) =>
        value.ValueKind is JsonValueKind.True or JsonValueKind.False ? value.GetBoolean().ToString() : JsonPath.TextOf(value) ?? "";

    private static T? Attempt<T>(Func<T> parse)
        where T : class
    {
        try
        {
            return parse();
        }
        catch (Exception error) when (MappingNodes.IsAboutInput(error))
        {
            return null;
        }
    }

    private Func<JsonElement, bool> Compile(JsonElement expected) =>
        expected.ValueKind switch
        {
            JsonValueKind.Object => CompileObject(expected),
            JsonValueKind.Array => CompileList(expected),
            JsonValueKind.String => CompileText(JsonText.Of(expected)),

            // 1 is not 1.0.
            JsonValueKind.Number => actual =>
                actual.ValueKind == JsonValueKind.Number
                && IsFraction(actual) == IsFraction(expected)
                && JsonEquality.Equal(expected, actual),
            _ => actual => actual.ValueKind == expected.ValueKind,
        };

    private Func<JsonElement, bool> CompileText(string expected)
    {
        // Text that is no valid expression is compared as it is.
        if (hasRegexes && expected.Length > 0 && Attempt(() => NetMatchers.Search(expected, ignoresCase: false)) is { } search)
        {
            return actual => actual.ValueKind != JsonValueKind.Undefined && search(TextOf(actual));
        }

        var matchesText = hasWildcards ? NetMatchers.Wildcard(expected, ignoresCase) : text => text.Equals(expected, Comparison);
        return actual => actual.ValueKind == JsonValueKind.String && matchesText(JsonText.Of(actual));
    }

    private Func<JsonElement, bool> CompileList(JsonElement expected)
    {
        var tests = JsonPath.Children(expected).ConvertAll(Compile);
        return actual => actual.ValueKind == JsonValueKind.Array && ItemsMatch(JsonPath.Children(actual));

        bool ItemsMatch(List<JsonElement> items) =>
            isPartial ? tests.TrueForAll(items.Any) : items.Count == tests.Count && tests.Zip(items).All(pair => pair.First(pair.Second));
    }

    private Func<JsonElement, bool> CompileObject(JsonElement expected)
    {
        var members = JsonText.MembersOf(expected).Select(member => (Find: Finder(member.Key), Matches: Compile(member.Value))).ToList();
        return actual =>
            actual.ValueKind == JsonValueKind.Object
            && (isPartial || JsonText.MembersOf(actual).Count == members.Count)
            && members.TrueForAll(member => member.Matches(member.Find(actual)));
    }

    // In a partial pattern a name may be a path, such as "address.city".
    private Func<JsonElement, JsonElement> Finder(string name)
    {
        var path = isPartial ? Attempt(() => JsonPathParser.ParseNewtonsoft(name)) : null;
        return owner =>
        {
            var named = JsonText.MembersOf(owner).FirstOrDefault(member => member.Key.Equals(name, Comparison)).Value;
            return named.ValueKind == JsonValueKind.Undefined && path is not null ? path.Select(owner, owner).FirstOrDefault() : named;
        };
    }
}
