using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace SpecMock;

/// <summary>
/// Compares with expected JSON. Objects may have further keys unless the test is exact; arrays have the same
/// items in the same order. Matchers inside the expected value stand in it as placeholders.
/// </summary>
internal sealed class EqualTest(JsonNode? expected, bool exact = false, IReadOnlyList<ValueTest>? nested = null) : ValueTest
{
    private const string Placeholder = "specmock-matcher-7f3a:";
    private const int MaxDescribedLength = 160;

    // The serializer gives a converter no state of the caller's. This is set only during one synchronous call.
    [ThreadStatic]
    private static List<ValueTest>? collecting;

    public JsonNode? Expected => expected;

    public static EqualTest Of(object? value) => new(JsonValues.Write(value));

    /// <summary>A test from a model, an anonymous object or any other value, which may hold matchers.</summary>
    public static ValueTest Subset(object? value, JsonSerializerOptions? options = null, bool exact = false)
    {
        if (value is Matcher or Regex)
        {
            return TestOf(value);
        }

        var holdsNoMatchers = value is null or JsonModel or JsonNode or string or (ValueType and not Enum);
        if (holdsNoMatchers)
        {
            return new EqualTest(JsonValues.Write(value, options), exact);
        }

        var outer = collecting;
        var found = new List<ValueTest>();
        collecting = found;
        try
        {
            var withMatchers = MatcherConverter.AddTo(options ?? JsonValues.WebOptions);
            return new EqualTest(JsonValues.Write(value, withMatchers), exact, found);
        }
        finally
        {
            collecting = outer;
        }
    }

    public override bool Matches(Observed value) => Compare(value) is null;

    public override Difference? Compare(Observed value) => Compare(expected, value);

    public override string Describe(Secrets? secrets)
    {
        if (nested is not { Count: > 0 })
        {
            return new Observed(true, expected).Describe(secrets);
        }

        // Shortened last, since a placeholder that is cut in two would show.
        var text = WireJson.ToText(secrets is null ? expected : secrets.Mask(expected));
        for (var i = 0; i < nested.Count; i++)
        {
            text = text.Replace($"\"{Placeholder}{i}\"", $"<{nested[i].Describe(secrets)}>", StringComparison.Ordinal);
        }

        return Secrets.Shorten(text, MaxDescribedLength);
    }

    private static ValueTest TestOf(object matcher) => (matcher as Matcher ?? Any.Matching((Regex)matcher)).Test;

    private static Difference Below(string token, Difference difference) =>
        difference with
        {
            Pointer = JsonPointer.Append("", token) + difference.Pointer,
        };

    private Difference? Compare(JsonNode? wanted, Observed actual)
    {
        if (MatcherAt(wanted) is { } matcher)
        {
            return matcher.Compare(actual);
        }

        return wanted switch
        {
            JsonObject members when actual.Value is JsonObject sent => CompareMembers(members, sent, actual.IsText),
            JsonArray items when actual.Value is JsonArray sent && sent.Count == items.Count => CompareItems(items, sent, actual.IsText),

            // In untyped text a list of one is a single field.
            JsonArray { Count: 1 } items when actual.IsText && actual.Value is JsonValue => Compare(items[0], actual),
            null or JsonValue when actual.Readings.Any(reading => ScalarEquality.Equal(wanted, reading, actual.IsText)) => null,
            _ => new Difference("", new EqualTest(wanted, exact, nested), actual),
        };
    }

    /// <summary>The matcher that this node is the placeholder of, if it is one.</summary>
    private ValueTest? MatcherAt(JsonNode? node)
    {
        if (nested is not { Count: > 0 } || node is not JsonValue value || !value.TryGetValue(out string? text))
        {
            return null;
        }

        return text.StartsWith(Placeholder, StringComparison.Ordinal)
            ? nested[int.Parse(text.AsSpan(Placeholder.Length), provider: null)]
            : null;
    }

    private Difference? CompareItems(JsonArray items, JsonArray sent, bool isText)
    {
        for (var i = 0; i < items.Count; i++)
        {
            if (Compare(items[i], new Observed(IsPresent: true, sent[i], isText)) is { } difference)
            {
                return Below($"{i}", difference);
            }
        }

        return null;
    }

    private Difference? CompareMembers(JsonObject members, JsonObject sent, bool isText)
    {
        foreach (var (key, wanted) in members)
        {
            var isPresent = sent.TryGetPropertyValue(key, out var actual);

            // In a subset null also stands for absent, since clients differ on writing null members.
            var isAbsentNull = !exact && !isPresent && wanted is null;
            if (!isAbsentNull && Compare(wanted, new Observed(isPresent, actual, isText)) is { } difference)
            {
                return Below(key, difference);
            }
        }

        return exact ? FirstExtraMember(members, sent) : null;
    }

    private static Difference? FirstExtraMember(JsonObject members, JsonObject sent)
    {
        foreach (var (key, value) in sent)
        {
            if (!members.ContainsKey(key))
            {
                return Below(key, new Difference("", Any.Absent.Test, new Observed(IsPresent: true, value)));
            }
        }

        return null;
    }

    private sealed class MatcherConverter : JsonConverter<object>
    {
        private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> Extended = [];

        public static JsonSerializerOptions AddTo(JsonSerializerOptions options) =>
            Extended.GetValue(options, static options => new JsonSerializerOptions(options) { Converters = { new MatcherConverter() } });

        public override bool CanConvert(Type typeToConvert) =>
            typeToConvert.IsAssignableTo(typeof(Matcher)) || typeToConvert.IsAssignableTo(typeof(Regex));

        public override object Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options)
        {
            writer.WriteStringValue(Placeholder + collecting!.Count);
            collecting.Add(TestOf(value));
        }
    }
}
