using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>
/// Removes the credentials of one recording: by the name that they stand under, and once seen, by their value wherever it
/// comes back. In a reply they are replaced; in a request they become wildcards, so that playback takes any credential.
/// </summary>
internal sealed partial class Redactor
{
    private const string Replacement = "redacted";

    // Holds a credential's place while the text around it is parsed or escaped.
    private readonly string mark = Guid.NewGuid().ToString("N");
    private readonly Secrets secrets;
    private readonly bool isOn;
    private readonly SecretFinder finder;
    private readonly KnownSecrets known = new();

    public Redactor(Secrets secrets, bool isOn)
    {
        this.secrets = secrets;
        this.isOn = isOn;
        finder = new SecretFinder(name => secrets.CoversField(name) && !IsSpared(name));
    }

    public bool IsSecretField(string name) => isOn && finder.IsSecret(name);

    public bool IsSecretHeader(string name) => isOn && secrets.CoversHeader(name) && !IsSpared(name);

    /// <summary>Remembers the credentials anywhere in a request, which its other parts may repeat and the service may echo.</summary>
    public void Learn(MockRequest request)
    {
        Learn(request.SentFields);
        FindInUrl(request);
        foreach (var part in request.Body.Parts.Where(part => IsSecretField(part.Name)))
        {
            known.Add(part.Text);
        }

        if (RecordedRequest.IsText(request.Body))
        {
            Find(request.Body.Text, request.Body.ContentType);
        }
    }

    public void Learn(IReadOnlyList<Field> headers)
    {
        foreach (var header in headers)
        {
            if (IsSecretHeader(header.Name))
            {
                known.AddHeader(header);
            }
            else
            {
                Find(header.Value, contentType: null);
            }
        }
    }

    /// <summary>The text with another value of the same type in place of each credential.</summary>
    public string Redact(string text, string? contentType = null) => Replace(text, Find(text, contentType));

    public string RedactPath(MockRequest request) => Replace(request.SentUrl(), FindInUrl(request)).Split('?')[0];

    public string RedactHeader(Field header)
    {
        if (!IsSecretHeader(header.Name))
        {
            return Redact(header.Value);
        }

        if (header.Name.Equals("Set-Cookie", StringComparison.OrdinalIgnoreCase))
        {
            return CookieValue().Replace(header.Value, Replacement);
        }

        return StandIn(SecretSpan.KindOf(header.Value), header.Value);
    }

    /// <summary>A regular expression for the URL with anything in place of its credentials; null if it has none.</summary>
    public string? ToUrlPattern(MockRequest request)
    {
        var url = request.SentUrl();
        var hasQuestionMarkInQuery = url.AsSpan().Count('?') > 1;
        return ToPattern(url, FindInUrl(request), hasQuestionMarkInQuery ? "[^&]*" : "[^&?]*");
    }

    /// <summary>A regular expression for the text with anything in place of its credentials; null if it has none.</summary>
    public string? ToPattern(string text, string? contentType)
    {
        var spans = Find(text, contentType);
        var isForm = MediaTypes.KindOf(contentType ?? "") == BodyKind.Form;
        var staysInField = isForm && !spans.Exists(span => text.AsSpan(span.Start..span.End).Contains('&'));
        return ToPattern(text, spans, staysInField ? "[^&]*" : ".*");
    }

    /// <summary>
    /// The JSON object or array with a placeholder that matches anything in place of each credential. Null if the text is
    /// something else, or has a credential where no placeholder can stand.
    /// </summary>
    public JsonNode? ToJsonPattern(string text)
    {
        var marked = SecretSpan.Replace(text, Find(text, MediaTypes.Json), span => span.Fit(mark));
        if (JsonMatchers.TryParse(marked) is not { ValueKind: JsonValueKind.Object or JsonValueKind.Array } json)
        {
            return null;
        }

        var pattern = WithPlaceholders(json);
        return WireJson.ToText(pattern).Contains(mark, StringComparison.Ordinal) ? null : pattern;
    }

    private static string Replace(string text, List<SecretSpan> spans)
    {
        var scalars = spans.Where(span => span.Kind != SecretKind.Group);
        return SecretSpan.Replace(text, scalars, span => StandIn(span.Kind, text[span.Start..span.End]));
    }

    private static string StandIn(SecretKind kind, string value) =>
        kind switch
        {
            SecretKind.Number => value.Contains('.') ? "0.0" : "0",
            SecretKind.Boolean => "false",
            SecretKind.Null => "null",
            _ => value.Length == 0 ? "" : Replacement,
        };

    [GeneratedRegex("(?<=^[^=;]*=)[^;]+")]
    private static partial Regex CookieValue();

    [GeneratedRegex("[^/]+")]
    private static partial Regex Segment();

    // A log may hide more than it must, but playback needs these values.
    private bool IsSpared(string name) => SecretNames.OnlyDescribes(name) && !secrets.IsDeclared(name);

    private List<SecretSpan> Find(string text, string? contentType) => isOn ? WithKnown(text, finder.InBody(text, contentType)) : [];

    private List<SecretSpan> FindInUrl(MockRequest request)
    {
        if (!isOn)
        {
            return [];
        }

        var path = request.SentPath();
        var pathValues = request.Path.Where(parameter => IsSecretField(parameter.Key)).Select(parameter => parameter.Value).ToList();
        pathValues.ForEach(known.Add);
        var segments = Segment()
            .Matches(path)
            .Where(segment => pathValues.Contains(Fields.Decode(segment.Value)))
            .Select(segment => SecretSpan.OfText(path, segment.Index, segment.Index + segment.Length));
        var inQuery = finder
            .InForm(request.SentQuery())
            .Select(span => span with { Start = path.Length + span.Start, End = path.Length + span.End });
        return WithKnown(request.SentUrl(), [.. segments, .. finder.InText(path), .. inQuery]);
    }

    private List<SecretSpan> WithKnown(string text, List<SecretSpan> named)
    {
        foreach (var span in named.Where(span => span.Kind is SecretKind.Text or SecretKind.Number))
        {
            known.Add(text[span.Start..span.End]);
        }

        return [.. named, .. known.FindIn(text)];
    }

    private string? ToPattern(string text, List<SecretSpan> spans, string wildcard) =>
        spans.Count == 0
            ? null
            : JavaRegex.Escape(SecretSpan.Replace(text, spans, _ => mark)).Replace(mark, wildcard, StringComparison.Ordinal);

    private JsonNode? WithPlaceholders(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => new JsonObject(
                JsonText.MembersOf(value).Select(member => KeyValuePair.Create(member.Key, WithPlaceholders(member.Value)))
            ),
            JsonValueKind.Array => new JsonArray([.. value.EnumerateArray().Select(WithPlaceholders)]),
            JsonValueKind.String when JsonText.Of(value).Contains(mark, StringComparison.Ordinal) => JsonComparison.AnyValue,
            _ => WireJson.ToNode(value),
        };
}
