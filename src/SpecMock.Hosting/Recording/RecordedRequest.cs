using System.Text.Unicode;

namespace SpecMock.Hosting;

/// <summary>Writes the <c>request</c> of a mapping that matches a request which was really sent.</summary>
internal sealed class RecordedRequest(RecordSpec spec, Redactor redactor)
{
    public static bool IsText(MockBody body) =>
        Utf8.IsValid(body.Bytes.Span)
        || MediaTypes.KindOf(body.ContentType ?? MediaTypes.Bytes) is BodyKind.Json or BodyKind.Form or BodyKind.Text;

    public JsonObject ToJson(MockRequest request)
    {
        redactor.Learn(request);
        var json = new JsonObject { ["method"] = request.Method.Method.ToUpperInvariant() };
        if (redactor.ToUrlPattern(request) is { } pattern)
        {
            json["urlPattern"] = pattern;
        }
        else
        {
            json["url"] = request.SentUrl();
        }

        foreach (var (name, ignoresCase) in spec.Headers)
        {
            json["headers"] ??= new JsonObject();
            json["headers"]![name] = HeaderMatcher(request, name, ignoresCase);
        }

        // The boundary of a multipart body is new each time, so its parts are matched.
        var body = request.Body;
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

    private static JsonObject Matcher(string name, JsonNode? operand, params (string Name, bool IsOn)[] flags)
    {
        var matcher = new JsonObject { [name] = operand };
        foreach (var flag in flags.Where(flag => flag.IsOn))
        {
            matcher[flag.Name] = true;
        }

        return matcher;
    }

    private static JsonObject AnyText() => Matcher("matches", ".*");

    private JsonObject HeaderMatcher(MockRequest request, string name, bool ignoresCase)
    {
        if (RequestPattern.HeaderValues(request.SentHeaders(), name) is not [var value, ..])
        {
            return Matcher("absent", true);
        }

        return redactor.IsSecretHeader(name) ? AnyText() : TextMatcher(value, contentType: null, ignoresCase);
    }

    private JsonObject PartPattern(FilePart part)
    {
        var matcher = redactor.IsSecretField(part.Name) ? AnyText() : BodyMatcher(new MockBody(part.Bytes, part.ContentType));
        return new JsonObject
        {
            ["name"] = part.Name,
            ["matchingType"] = "ANY",
            ["bodyPatterns"] = new JsonArray(matcher),
        };
    }

    private JsonObject BodyMatcher(MockBody body)
    {
        if (!IsText(body))
        {
            return Matcher("binaryEqualTo", Convert.ToBase64String(body.Bytes.Span));
        }

        var text = body.Text;
        return JsonMatcher(text) ?? XmlMatcher(text) ?? TextMatcher(text, body.ContentType, spec.IgnoresCase);
    }

    private JsonObject? JsonMatcher(string text)
    {
        if (spec.BodyMatcher is not ("auto" or "equalToJson") || redactor.ToJsonPattern(text) is not { } expected)
        {
            return null;
        }

        // WireMock's schema takes an object as it is, but a list only inside a string.
        var operand = expected is JsonObject ? expected : WireJson.ToText(expected);
        return Matcher(
            "equalToJson",
            operand,
            ("ignoreArrayOrder", spec.IgnoresArrayOrder),
            ("ignoreExtraElements", spec.IgnoresExtraElements)
        );
    }

    private JsonObject? XmlMatcher(string text)
    {
        if (spec.BodyMatcher is not ("auto" or "equalToXml") || XmlMatchers.TryParse(text) is null)
        {
            return null;
        }

        var hasCredentials = redactor.ToPattern(text, contentType: null) is not null;
        return hasCredentials ? null : Matcher("equalToXml", text);
    }

    private JsonObject TextMatcher(string text, string? contentType, bool ignoresCase) =>
        redactor.ToPattern(text, contentType) is { } pattern
            ? Matcher("matches", pattern)
            : Matcher("equalTo", text, ("caseInsensitive", ignoresCase));
}
