using System.Text.Unicode;

namespace SpecMock.Hosting;

/// <summary>Writes the <c>request</c> of a mapping that matches a request which was really sent.</summary>
internal sealed class RecordedRequest(RecordSpec spec, Redactor redactor)
{
    private const string AnyText = ".*";

    public JsonObject ToJson(MockRequest request)
    {
        var body = request.Body;
        redactor.Learn([.. request.SentFields, .. body.Form.Concat(request.Path).Select(field => new Field(field.Key, field.Value))]);
        redactor.Learn(IsText(body) ? body.Text : "");

        var json = new JsonObject { ["method"] = request.Method.Method.ToUpperInvariant() };
        var pattern = redactor.ToPattern(request.SentUrl(), "[^&?]*");
        json[pattern is null ? "url" : "urlPattern"] = pattern ?? request.SentUrl();
        foreach (var (name, ignoresCase) in spec.Headers)
        {
            (json["headers"] ??= new JsonObject())[name] =
                RequestPattern.HeaderValues(request.SentHeaders(), name) is not [var value, ..] ? Matcher("absent", true)
                : redactor.IsSecret(name) ? Matcher("matches", AnyText)
                : TextMatcher(value, ignoresCase);
        }

        // The boundary of a multipart body is new each time, so its parts are matched.
        if (body.Parts.Count > 0)
        {
            json["multipartPatterns"] = new JsonArray([.. body.Parts.Select(PartPattern)]);
        }
        else if (!body.IsEmpty)
        {
            json["bodyPatterns"] = new JsonArray(BodyMatcher(body));
        }

        return json;
    }

    private static bool IsText(MockBody body) =>
        Utf8.IsValid(body.Bytes.Span)
        || MediaTypes.KindOf(body.ContentType ?? MediaTypes.Bytes) is BodyKind.Json or BodyKind.Form or BodyKind.Text;

    private static JsonObject Matcher(string name, JsonNode? operand, params (string Name, bool IsOn)[] flags) =>
        new([
            KeyValuePair.Create(name, operand),
            .. flags.Where(flag => flag.IsOn).Select(flag => KeyValuePair.Create(flag.Name, (JsonNode?)true)),
        ]);

    private JsonObject PartPattern(FilePart part) =>
        new()
        {
            ["name"] = part.Name,
            ["matchingType"] = "ANY",
            ["bodyPatterns"] = new JsonArray(
                redactor.IsSecret(part.Name) ? Matcher("matches", AnyText) : BodyMatcher(new MockBody(part.Bytes, part.ContentType))
            ),
        };

    private JsonObject BodyMatcher(MockBody body)
    {
        if (!IsText(body))
        {
            return Matcher("binaryEqualTo", Convert.ToBase64String(body.Bytes.Span));
        }

        var text = body.Text;
        if (
            spec.BodyMatcher is "auto" or "equalToJson"
            && JsonMatchers.TryParse(text) is { ValueKind: JsonValueKind.Object or JsonValueKind.Array } json
        )
        {
            // WireMock's schema takes an object as it is, but a list only inside a string.
            var expected = redactor.ToJsonPattern(json);
            return Matcher(
                "equalToJson",
                expected as JsonObject ?? (JsonNode)WireJson.ToText(expected),
                ("ignoreArrayOrder", spec.IgnoresArrayOrder),
                ("ignoreExtraElements", spec.IgnoresExtraElements)
            );
        }

        return spec.BodyMatcher is "auto" or "equalToXml" && redactor.Redact(text) == text && XmlMatchers.TryParse(text) is not null
            ? Matcher("equalToXml", text)
            : TextMatcher(text, spec.IgnoresCase, MediaTypes.KindOf(body.ContentType ?? "") == BodyKind.Form ? "[^&]*" : AnyText);
    }

    private JsonObject TextMatcher(string text, bool ignoresCase, string wildcard = AnyText) =>
        redactor.ToPattern(text, wildcard) is { } pattern
            ? Matcher("matches", pattern)
            : Matcher("equalTo", text, ("caseInsensitive", ignoresCase));
}
