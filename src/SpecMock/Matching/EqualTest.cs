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

        if (value is null or JsonModel or JsonNode or string or ValueType and not Enum)
        {
            return new EqualTest(JsonValues.Write(value, options), exact);
        }

        var (outer, found) = (collecting, collecting = []);
        try
        {
            return new EqualTest(
                JsonValues.Write(value, options is null ? MatcherConverter.WebOptions : MatcherConverter.AddTo(options)),
                exact,
                found
            );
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

    private static bool ScalarsEqual(JsonNode? wanted, JsonNode? actual, bool isText)
    {
        if (wanted is null || actual is not JsonValue)
        {
            return wanted is null && actual is null;
        }

        var (wantedKind, actualKind) = (wanted.GetValueKind(), actual.GetValueKind());
        var (wantedText, actualText) = (WireJson.ToPlainText(wanted), WireJson.ToPlainText(actual));
        return (wantedKind == actualKind || (isText && actualKind == JsonValueKind.String))
            && (
                wantedText == actualText
                || wantedKind switch
                {
                    JsonValueKind.String => SameMeaning(wantedText, actualText),
                    JsonValueKind.Number => WireJson.TryParseNode(actualText, out var number)
                        && JsonEquality.Equal(WireJson.ToElement(wanted), WireJson.ToElement(number)),
                    _ => wantedText.Equals(actualText, StringComparison.OrdinalIgnoreCase),
                }
            );
    }

    // Serializers spell one UUID or one instant in several ways.
    private static bool SameMeaning(string wanted, string actual) =>
        Guid.TryParseExact(wanted, "D", out _) ? wanted.Equals(actual, StringComparison.OrdinalIgnoreCase)
        : TimeFormats.IsDateTime(wanted)
            ? TimeFormats.IsDateTime(actual) && ScalarValues.ReadTime(wanted) is { } time && time == ScalarValues.ReadTime(actual)
        : wanted.StartsWith("data:", StringComparison.Ordinal) && SameFile(wanted, actual);

    private static bool SameFile(string wanted, string actual) =>
        JsonValues.TryRead(wanted, typeof(FilePart), out var first)
        && JsonValues.TryRead(actual, typeof(FilePart), out var second)
        && first is FilePart file
        && second is FilePart sent
        && file.Bytes.AsSpan().SequenceEqual(sent.Bytes)
        && (file.FileName ?? sent.FileName) == sent.FileName
        && (file.ContentType ?? sent.ContentType) == sent.ContentType;

    private static Difference? Below(string token, Difference? difference) =>
        difference is null ? null : difference with { Pointer = JsonPointer.Append("", token) + difference.Pointer };

    private Difference? Compare(JsonNode? wanted, Observed actual)
    {
        if (
            nested is { Count: > 0 }
            && wanted is JsonValue value
            && value.TryGetValue(out string? text)
            && text.StartsWith(Placeholder, StringComparison.Ordinal)
        )
        {
            return nested[int.Parse(text.AsSpan(Placeholder.Length), provider: null)].Compare(actual);
        }

        return wanted switch
        {
            JsonObject members when actual.Value is JsonObject sent => CompareMembers(members, sent, actual.IsText),
            JsonArray items when actual.Value is JsonArray sent && sent.Count == items.Count => items
                .Select((item, i) => Below($"{i}", Compare(item, new Observed(true, sent[i], actual.IsText))))
                .FirstOrDefault(difference => difference is not null),
            JsonArray { Count: 1 } items when actual is { IsText: true, Value: JsonValue } => Compare(items[0], actual),
            null or JsonValue when actual.Readings.Any(reading => ScalarsEqual(wanted, reading, actual.IsText)) => null,
            _ => new Difference("", new EqualTest(wanted, exact, nested), actual),
        };
    }

    private Difference? CompareMembers(JsonObject members, JsonObject sent, bool isText)
    {
        foreach (var (key, wanted) in members)
        {
            var isPresent = sent.TryGetPropertyValue(key, out var actual);

            // In a subset null also stands for absent, since clients differ on writing null members.
            if ((isPresent || wanted is not null || exact) && Compare(wanted, new Observed(isPresent, actual, isText)) is { } difference)
            {
                return Below(key, difference);
            }
        }

        return exact && sent.FirstOrDefault(member => !members.ContainsKey(member.Key)) is { Key: not null } extra
            ? Below(extra.Key, new Difference("", Any.Absent.Test, new Observed(true, extra.Value)))
            : null;
    }

    private sealed class MatcherConverter : JsonConverter<object>
    {
        private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> Extended = [];

        public static JsonSerializerOptions WebOptions => AddTo(JsonValues.WebOptions);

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
