namespace SpecMock.Hosting;

/// <summary>What a matcher is given: text, which is null when the value is absent, and for a body its bytes.</summary>
internal readonly record struct Content(string? Text, ReadOnlyMemory<byte>? Bytes = null)
{
    public static Content Of(MockBody body) => new(body.IsEmpty ? null : body.Text, body.Bytes);
}

internal delegate bool ValueMatcher(Content content);

/// <summary>Reads WireMock's matchers, such as <c>{"equalTo": "a", "caseInsensitive": true}</c>.</summary>
internal static class ValueMatchers
{
    // Each operator with the options that may stand beside it.
    private static readonly Dictionary<string, (Func<Node, Node, ValueMatcher> Read, string[] Options)> Operators = new()
    {
        ["equalTo"] = ((operand, all) => EqualTo(operand.String(), all["caseInsensitive"].Flag()), ["caseInsensitive"]),
        ["binaryEqualTo"] = ((operand, _) => BinaryEqualTo(operand.Base64()), []),
        ["contains"] = ((operand, _) => Contains(operand.String()), []),
        ["doesNotContain"] = ((operand, _) => Not(Contains(operand.String())), []),
        ["matches"] = ((operand, _) => Matches(operand), []),
        ["doesNotMatch"] = ((operand, _) => Not(Matches(operand)), []),
        ["matchesPathTemplate"] = ((operand, _) => OnText(new UrlTemplate(operand.String()).Matches), []),
        ["absent"] = ((operand, _) => Absent(operand), []),
        ["anything"] = ((_, _) => _ => true, []),
        ["not"] = ((operand, _) => Not(Read(operand)), []),
        ["and"] = ((operand, _) => All(ReadList(operand)), []),
        ["or"] = ((operand, _) => Not(All([.. ReadList(operand).Select(Not)])), []),
        ["equalToJson"] = (JsonMatchers.EqualTo, ["ignoreArrayOrder", "ignoreExtraElements"]),
        ["matchesJsonPath"] = ((operand, _) => JsonMatchers.Path(operand), []),
        ["matchesJsonSchema"] = (JsonMatchers.Schema, ["schemaVersion"]),
        ["equalToXml"] = (XmlMatchers.EqualTo, XmlComparison.Options),
        ["matchesXPath"] = (XmlMatchers.Path, ["xPathNamespaces"]),
        ["before"] = (DateMatcher.Read, DateMatcher.Options),
        ["after"] = (DateMatcher.Read, DateMatcher.Options),
        ["equalToDateTime"] = (DateMatcher.Read, DateMatcher.Options),
    };

    /// <summary><paramref name="otherFields"/> are those that the caller reads from the same object.</summary>
    public static ValueMatcher Read(Node node, params string[] otherFields)
    {
        if (!node.IsObject)
        {
            throw node.MustBe("a matcher, such as {\"equalTo\": \"text\"}");
        }

        if (OperandOf(node) is not { } operand)
        {
            throw node.Only([.. Operators.Keys, .. otherFields]).Error("A matcher is missing here, such as \"equalTo\": \"text\".");
        }

        var (read, options) = Operators[operand.Key];
        string[] used = [operand.Key, .. options, .. otherFields];
        foreach (var ignored in node.Entries().Where(member => !used.Contains(member.Key)))
        {
            var hint = NearestName.Find(ignored.Key, options) is { } nearest ? $" Did you mean '{nearest}'?" : "";
            ignored.Warn($"'{ignored.Key}' is ignored beside '{operand.Key}', as in WireMock.{hint}");
        }

        return read(operand, node);
    }

    /// <summary>The member that says what kind of matcher this is. Of several, WireMock takes the first.</summary>
    public static Node? OperandOf(Node matcher) =>
        matcher["binaryEqualTo"] ?? matcher.Entries().FirstOrDefault(member => Operators.ContainsKey(member.Key));

    /// <summary>For cookies and what a path selects. Where there is no value, not even a negative matcher matches.</summary>
    public static bool AnyOrAbsent(Node source, ValueMatcher matcher, IReadOnlyList<string?> values) =>
        values.Count == 0 ? OperandOf(source)?.Key == "absent" : values.Any(value => matcher(new Content(value)));

    public static Func<IReadOnlyList<string>, bool> ReadForCookie(Node node)
    {
        var matches = ReadForMany(node);
        return values => (values.Count > 0 || OperandOf(node)?.Key == "absent") && matches(values);
    }

    /// <summary>For a header or a parameter, which may repeat. A plain matcher is content with any one value.</summary>
    public static Func<IReadOnlyList<string>, bool> ReadForMany(Node node)
    {
        if (node.OneOf("hasExactly", "includes") is not { } list)
        {
            var matcher = Read(node);
            return values => values.Count == 0 ? matcher(default) : values.Any(value => matcher(new Content(value)));
        }

        node.Only("hasExactly", "includes");
        var matchers = ReadList(list);
        var isExact = list.Key == "hasExactly";
        return values =>
            (!isExact || values.Count == matchers.Length)
            && Array.TrueForAll(matchers, matcher => values.Any(value => matcher(new Content(value))));
    }

    public static ValueMatcher EqualTo(string expected, bool ignoreCase) =>
        content => expected.Equals(content.Text, ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal);

    public static ValueMatcher OnText(Func<string, bool> test) => content => content.Text is { } text && test(text);

    private static ValueMatcher[] ReadList(Node list) => [.. list.List().Select(item => Read(item))];

    private static ValueMatcher BinaryEqualTo(byte[] expected) =>
        content => (content.Bytes ?? Encoding.UTF8.GetBytes(content.Text ?? "")).Span.SequenceEqual(expected);

    private static ValueMatcher Contains(string part) => OnText(text => text.Contains(part, StringComparison.Ordinal));

    private static ValueMatcher Matches(Node pattern) => OnText(pattern.Convert(JavaRegex.Whole, "as a regular expression").IsMatch);

    private static ValueMatcher Absent(Node operand)
    {
        if (operand.Text != "(absent)" && !operand.Flag())
        {
            operand.Warn("'absent': false is taken as true, as in WireMock. To ask for a value, write \"matches\": \".*\".");
        }

        return content => content.Text is null;
    }

    private static ValueMatcher Not(ValueMatcher matcher) => content => !matcher(content);

    private static ValueMatcher All(ValueMatcher[] matchers) => content => Array.TrueForAll(matchers, matcher => matcher(content));
}
