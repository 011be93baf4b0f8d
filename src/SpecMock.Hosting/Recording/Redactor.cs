using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>
/// Finds the credentials of one recording: by the name that they stand under, and once seen, by their value wherever it
/// comes back. In a reply they are replaced; in a request they become wildcards, so that playback takes any credential.
/// </summary>
internal sealed partial class Redactor(HostedEngine engine, bool isOn)
{
    private const string Replacement = "redacted";

    // "session_status" and "authorization_url" say something about a credential, and are none.
    private static readonly string[] HarmlessEndings =
    [
        "status",
        "state",
        "type",
        "types",
        "url",
        "uri",
        "endpoint",
        "name",
        "mode",
        "method",
        "count",
        "time",
        "date",
        "_at",
        "expires",
        "required",
        "enabled",
    ];

    private readonly HashSet<string> declared = new(
        [.. engine.Document.Contract.SecuritySchemes.Select(scheme => scheme.Name), .. engine.Options.SecretNames],
        StringComparer.OrdinalIgnoreCase
    );
    private readonly Dictionary<string, bool> judged = [];
    private readonly HashSet<string> known = [];

    public bool IsSecret(string name)
    {
        if (!judged.TryGetValue(name, out var isSecret))
        {
            var plain = Fields.Decode(name);
            judged[name] = isSecret = isOn && (declared.Contains(plain) || (engine.Secrets.Covers(plain) && !IsHarmless(plain)));
        }

        return isSecret;
    }

    /// <summary>Remembers the credentials in a message's headers, form or path, which a service may echo anywhere.</summary>
    public void Learn(IReadOnlyList<Field> headers)
    {
        foreach (var header in headers.Where(header => IsSecret(header.Name)))
        {
            var cookies = IsSetCookie(header) ? [Fields.Split(header.Value.Split(';')[0])] : Fields.ParseCookies([header]);
            foreach (var value in cookies.Count > 0 ? cookies.Select(cookie => cookie.Value) : PartsOf(header.Value))
            {
                Remember(value);
            }
        }
    }

    public string Redact(string text) => string.Join(Replacement, AroundSecrets(text));

    public string RedactHeader(Field header) =>
        !IsSecret(header.Name) ? Redact(header.Value)
        : IsSetCookie(header) ? CookieValue().Replace(header.Value, Replacement)
        : Replacement;

    /// <summary>A regular expression for the text with anything in place of its credentials; null if it has none.</summary>
    public string? ToPattern(string text, string wildcard) =>
        AroundSecrets(text) is { Count: > 1 } pieces ? string.Join(wildcard, pieces.Select(JavaRegex.Escape)) : null;

    /// <summary>The JSON with a placeholder that matches anything in place of each credential.</summary>
    public JsonNode? ToJsonPattern(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => new JsonObject(
                JsonText
                    .MembersOf(value)
                    .Select(member =>
                        KeyValuePair.Create(member.Key, IsSecret(member.Key) ? JsonComparison.AnyValue : ToJsonPattern(member.Value))
                    )
            ),
            JsonValueKind.Array => new JsonArray([.. value.EnumerateArray().Select(ToJsonPattern)]),
            JsonValueKind.String when AroundSecrets(JsonText.Of(value)).Count > 1 => JsonComparison.AnyValue,
            _ => WireJson.ToNode(value),
        };

    /// <summary>Remembers the credentials that stand under a name in this text.</summary>
    public void Learn(string text) => AroundSecrets(text);

    private static bool IsHarmless(string name) =>
        name.StartsWith("Access-Control-", StringComparison.OrdinalIgnoreCase)
        || Array.Exists(HarmlessEndings, ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    private static bool IsSetCookie(Field header) => header.Name.Equals("Set-Cookie", StringComparison.OrdinalIgnoreCase);

    private static string[] PartsOf(string credential)
    {
        var token = credential[(credential.IndexOf(' ', StringComparison.Ordinal) + 1)..];
        var bytes = new byte[token.Length];
        return
            credential.StartsWith("Basic ", StringComparison.OrdinalIgnoreCase) && Convert.TryFromBase64String(token, bytes, out var length)
            ?
            [
                token,
                Encoding.UTF8.GetString(bytes, 0, length).Split(':', 2) is [_, { Length: > 0 } password]
                    ? password
                    : Encoding.UTF8.GetString(bytes, 0, length).TrimEnd(':'),
            ]
            : [token];
    }

    // A JSON member, an XML element or attribute, or a field of a query or form. Lookaheads let one stand inside another.
    [GeneratedRegex(
        """
            "(?<name>[^"\\]{1,64})"(?=\s*:\s*"(?<value>(?>[^"\\]+|\\.)+)")
            | <(?:\w+:)?(?<name>[\w.-]{1,64})(?=(?:\s[^<>]{0,512})?>(?<value>[^<\s][^<]*)</)
            | \s(?<name>[\w.-]{1,64})(?=="(?<value>[^"<]+)")
            | (?:\A|[?&\#;]|\\u0026)(?<name>[\w.%\[\]-]{1,64})(?==(?<value>[^&\s"'<>\#\\]+))
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex NamedValue();

    [GeneratedRegex("(?<=^[^=;]*=)[^;]+")]
    private static partial Regex CookieValue();

    // A short or wordlike value would also be found where it is no credential.
    private void Remember(string value)
    {
        if (value.Length >= 16 || (value.Length >= 8 && !value.All(char.IsLetter) && !value.All(char.IsDigit)))
        {
            known.UnionWith([value, Uri.EscapeDataString(value), Fields.Decode(value)]);
        }
    }

    private List<string> AroundSecrets(string text)
    {
        var spans = new List<(int Start, int End)>();
        foreach (
            var value in NamedValue()
                .Matches(text)
                .Where(match => IsSecret(match.Groups["name"].Value))
                .Select(match => match.Groups["value"])
        )
        {
            Remember(value.Value);
            spans.Add((value.Index, value.Index + value.Length));
        }

        foreach (var value in known)
        {
            for (var at = 0; (at = text.IndexOf(value, at, StringComparison.Ordinal)) >= 0; at += value.Length)
            {
                spans.Add((at, at + value.Length));
            }
        }

        var (pieces, done) = (new List<string>(), 0);
        foreach (var (start, end) in spans.Order())
        {
            pieces.AddRange(start >= done ? [text[done..start]] : []);
            done = Math.Max(done, end);
        }

        return [.. pieces, text[done..]];
    }
}
