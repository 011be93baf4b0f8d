using System.Net;
using System.Text.RegularExpressions;
using System.Xml.XPath;

namespace SpecMock.Hosting;

/// <summary>Reads WireMock.Net's matchers, such as <c>{"Name": "WildcardMatcher", "Pattern": "/a/*"}</c>.</summary>
internal static class NetMatchers
{
    private const string GuidGroups = "[a-z0-9]{8}-([a-z0-9]{4}-){3}[a-z0-9]{12}";

    // Each reads one pattern, and is given the whole matcher for its options.
    private static readonly Dictionary<string, Func<Node, Node, Func<string, bool>>> OfText = new()
    {
        ["WildcardMatcher"] = (pattern, matcher) => Wildcard(pattern.String(), matcher.Is("IgnoreCase")),
        ["ExactMatcher"] = (pattern, matcher) => Exact(pattern.String(), matcher.Is("IgnoreCase")),
        ["RegexMatcher"] = (pattern, matcher) => pattern.Convert(text => Search(text, matcher.Is("IgnoreCase")), "as a regular expression"),
        ["ContentTypeMatcher"] = (pattern, matcher) => ContentType(Wildcard(pattern.String(), matcher.Is("IgnoreCase"))),
        ["JsonPathMatcher"] = (pattern, _) => SelectsOne(pattern.Convert(JsonPathParser.ParseNewtonsoft, "JSONPath")),
        ["XPathMatcher"] = XPath,
    };

    private static readonly string[] OfJson = ["JsonMatcher", "JsonPartialMatcher", "JsonPartialWildcardMatcher"];

    public static Func<string, bool> ReadForText(Node matcher)
    {
        var test = ReadTest(matcher);
        var isWanted = !matcher.Is("RejectOnMatch");
        return text => test(text) == isWanted;
    }

    public static Func<MockBody, bool> ReadForBody(Node matcher)
    {
        var name = NameOf(matcher);
        var isWanted = !matcher.Is("RejectOnMatch");
        if (name == "ExactObjectMatcher")
        {
            var expected = matcher.Need("Pattern").Base64();
            return body => body.Bytes.Span.SequenceEqual(expected) == isWanted;
        }

        if (OfJson.Contains(name))
        {
            var comparison = new NetJsonComparison(matcher, name);
            return body => ParseContainer(body.Text) is { } json && comparison.Matches(json) == isWanted;
        }

        var matches = ReadForText(matcher);
        return body => matches(body.Text);
    }

    /// <summary>The one text that a <c>Path</c> matches, but for its case; null if it matches others.</summary>
    public static string? OnlyText(Node path)
    {
        if (!path.IsObject)
        {
            return WithoutWildcards(path.Text);
        }

        if (path.Get("Matchers").List() is not [var matcher] || matcher.Is("RejectOnMatch") || PatternsOf(matcher) is not [var pattern])
        {
            return null;
        }

        return NameOf(matcher) is "ExactMatcher" or "WildcardMatcher" ? WithoutWildcards(pattern.Text) : null;
    }

    public static Func<string, bool> Wildcard(string pattern, bool ignoresCase)
    {
        var escaped = Regex.Escape(pattern).Replace(@"\*", ".*", StringComparison.Ordinal).Replace(@"\?", ".", StringComparison.Ordinal);
        return Search($"^{escaped}$", ignoresCase);
    }

    public static Func<string, bool> Search(string pattern, bool ignoresCase)
    {
        var options = RegexOptions.Multiline | RegexOptions.CultureInvariant | (ignoresCase ? RegexOptions.IgnoreCase : RegexOptions.None);
        return new Regex(Regex.Replace(pattern, @"\\(guid[bdnp]|GUID[BDNP])|\\.", ExpandGuid), options, JavaRegex.Limit).IsMatch;
    }

    /// <summary>Only an object or a list counts as JSON.</summary>
    public static JsonElement? ParseContainer(string text) =>
        JsonMatchers.TryParse(text) is { ValueKind: JsonValueKind.Object or JsonValueKind.Array } json ? json : null;

    private static string? WithoutWildcards(string? text) => text.AsSpan().ContainsAny('*', '?') ? null : text;

    private static string NameOf(Node matcher)
    {
        matcher.Get("PatternAsFile").RefuseAs("patterns in files");
        matcher.Knowing("Name", "Pattern", "Patterns", "IgnoreCase", "RejectOnMatch", "MatchOperator", "Regex", "XmlNamespaceMap");
        return matcher.Need("Name").String();
    }

    private static IReadOnlyList<Node> PatternsOf(Node matcher) =>
        matcher.Get("Pattern") is { } one ? [one] : matcher.Get("Patterns").List();

    private static Func<string, bool> ReadTest(Node matcher)
    {
        var name = NameOf(matcher);
        if (name == "NotNullOrEmptyMatcher")
        {
            return text => text.Length > 0;
        }

        if (name == "FormUrlEncodedMatcher")
        {
            return Form(matcher);
        }

        if (!OfText.TryGetValue(name, out var read))
        {
            var supported = string.Join(", ", OfText.Keys.Concat(["NotNullOrEmptyMatcher", "FormUrlEncodedMatcher"]));
            var forBodies = string.Join(", ", OfJson.Append("ExactObjectMatcher"));
            throw matcher
                .Need("Name")
                .Error($"The matcher '{name}' is not supported here. SpecMock has {supported}; and for bodies {forBodies}.");
        }

        var patterns = PatternsOf(matcher);
        return patterns.Count > 0
            ? matcher.Combine(patterns.Select(pattern => read(pattern, matcher)))
            : throw matcher.Error("'Pattern' is missing.");
    }

    // WireMock.Net's own additions to regular expressions, such as \guidd.
    private static string ExpandGuid(Match escape)
    {
        if (!escape.Groups[1].Success)
        {
            return escape.Value;
        }

        var pattern = char.ToLowerInvariant(escape.Value[^1]) switch
        {
            'n' => "([a-z0-9]{32})",
            'b' => $@"(\{{{GuidGroups}\}})",
            'p' => $@"(\({GuidGroups}\))",
            _ => $"({GuidGroups})",
        };
        return char.IsUpper(escape.Value[^1]) ? pattern.ToUpperInvariant() : pattern;
    }

    private static Func<string, bool> Exact(string expected, bool ignoresCase) =>
        text => text.Equals(expected, ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal);

    private static Func<string, bool> ContentType(Func<string, bool> matches) => text => matches(text.Split(';')[0].Trim());

    // Newtonsoft's SelectToken fails on a second result.
    private static Func<string, bool> SelectsOne(JsonPath path) =>
        text =>
        {
            if (ParseContainer(text) is not { } json)
            {
                return false;
            }

            var root = WithLoneMemberListed(json);
            return path.Select(root, root).Count == 1;
        };

    // WireMock.Net puts the value of an object's only member into a list, so that a filter can test it.
    private static JsonElement WithLoneMemberListed(JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.Object || JsonText.MembersOf(json).ToList() is not [var (name, value)])
        {
            return json;
        }

        return value.ValueKind == JsonValueKind.Array
            ? json
            : JsonMatchers.TryParse($"{{{JsonText.Quote(name)}:[{value.GetRawText()}]}}") ?? json;
    }

    private static Func<string, bool> XPath(Node pattern, Node matcher)
    {
        var prefixes = new System.Xml.XmlNamespaceManager(new System.Xml.NameTable());
        foreach (var entry in matcher.Get("XmlNamespaceMap").List())
        {
            entry.Try(() => prefixes.AddNamespace(entry.Need("Prefix").String(), entry.Need("Uri").String()), "as a namespace");
        }

        var expression = $"boolean({pattern.String()})";
        pattern.Try(() => XPathExpression.Compile(expression, prefixes), "XPath 1.0");
        return text => XmlMatchers.TryParse(text)?.Document!.XPathEvaluate(expression, prefixes) is true;
    }

    // Any one field that fits any one pattern will do: WireMock.Net does not read this matcher's operator from a file.
    private static Func<string, bool> Form(Node matcher)
    {
        var ignoresCase = matcher.Is("IgnoreCase");
        var expected = PatternsOf(matcher)
            .SelectMany(pattern => FormFields(pattern.String()))
            .Select(field => (Name: Wildcard(field.Name, ignoresCase), Value: Wildcard(field.Value, ignoresCase)))
            .ToList();
        return text => FormFields(text).Any(field => expected.Exists(wanted => wanted.Name(field.Name) && wanted.Value(field.Value)));
    }

    private static IEnumerable<Field> FormFields(string text) =>
        text.Split('&').Select(Fields.Split).Select(field => new Field(field.Name, WebUtility.UrlDecode(field.Value)));
}
