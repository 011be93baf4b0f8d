using System.Text;
using System.Text.RegularExpressions;

namespace SpecMock;

/// <summary>Knows which names hold credentials, and masks their values in logs and failure messages.</summary>
internal sealed partial class Secrets(MockDocument document, IReadOnlyCollection<string> extraNames)
{
    public const string Hidden = "***";

    private static readonly string[] Words =
    [
        "authorization",
        "password",
        "passwd",
        "passphrase",
        "secret",
        "apikey",
        "accesskey",
        "privatekey",
        "subscriptionkey",
        "credential",
        "session",
        "signature",
        "aspnetcore",
    ];
    private static readonly string[] WholeNames =
    [
        "cookie",
        "setcookie",
        "sig",
        "sid",
        "pwd",
        "auth",
        "jwt",
        "xauth",
        "assertion",
        "clientassertion",
        "xfunctionskey",
    ];
    private static readonly string[] PagingWords = ["page", "next", "continuation", "sync"];

    public SecretPaths Paths => field ??= new SecretPaths(this, document.Contract.Operations);

    /// <summary>The names that the document's security schemes and the mock's options give.</summary>
    public IEnumerable<string> DeclaredNames =>
        document.Contract.SecuritySchemes.Select(scheme => scheme.Name).Concat(extraNames).OfType<string>();

    public static string Shorten(string text, int maxLength) => text.Length <= maxLength ? text : text[..maxLength] + "…";

    public bool Covers(string name)
    {
        var plain = string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
        var isUsualName = Array.Exists(Words, Has) || WholeNames.Contains(plain);
        var isToken = plain.EndsWith("token", StringComparison.Ordinal) && !Array.Exists(PagingWords, Has);
        return isUsualName || isToken || DeclaredNames.Contains(name, StringComparer.OrdinalIgnoreCase);

        bool Has(string word) => plain.Contains(word, StringComparison.Ordinal);
    }

    public bool CoversPointer(string pointer) => pointer.Split('/').Skip(1).Any(Covers);

    public string Mask(string name, string value) => Covers(name) ? Hidden : MaskPreview(value);

    public string Mask(Uri url) => Mask(url, url.AbsolutePath);

    public string Mask(Uri url, string shownPath)
    {
        var user = url.UserInfo.Length > 0 ? Hidden + "@" : "";
        return $"{url.Scheme}://{user}{url.Authority}{shownPath}{MaskQuery(url.Query)}";
    }

    /// <summary>Masks a query or a urlencoded form, leaving the rest as it was written. A value may itself be JSON or a URL.</summary>
    public string MaskQuery(string query) => string.Join('&', query.Split('&').Select(MaskPair));

    public JsonNode? Mask(JsonNode? value) =>
        value switch
        {
            JsonObject members => new JsonObject(
                members.Select(member => KeyValuePair.Create(member.Key, Covers(member.Key) ? Hidden : Mask(member.Value)))
            ),
            JsonArray items => new JsonArray([.. items.Select(Mask)]),
            JsonValue scalar when scalar.TryGetValue(out string? text) => MaskPreview(text),
            _ => value?.DeepClone(),
        };

    /// <summary>A body for a log or a message: masked, shortened and on one line.</summary>
    public string Mask(MockBody body, int maxLength)
    {
        var text = MediaTypes.KindOf(body.ContentType ?? "") switch
        {
            BodyKind.Form => MaskQuery(body.Text),
            BodyKind.Multipart => string.Join(", ", body.Parts.Select(MaskPart)),
            BodyKind.Binary when body.ContentType is not null => $"{body.Bytes.Length} bytes",
            _ when body.Observe().Value is JsonObject or JsonArray => WireJson.ToText(Mask(body.Observe().Value)),
            _ => MaskPreview(body.Text),
        };
        return Shorten(text, maxLength).ReplaceLineEndings(" ");
    }

    /// <summary>Masks text of unknown form, which may be shortened or malformed: URLs, pairs, XML and JSON.</summary>
    public string MaskPreview(string text) => CutJson(MaskNamedValues(UserInfo().Replace(text, Hidden)));

    // The value is only looked ahead at, since it may hold further pairs, as a URL does.
    [GeneratedRegex("""(?<![\w.%\-\[\]])(?<name>[\w.%\-\[\]]+)=(?=(?<value>\\?"[^"]*"?|'[^']*'?|[^&;\s"'<>]+))""")]
    private static partial Regex Pair();

    [GeneratedRegex(@"<(?:[\w.\-]+:)?(?<name>[\w.\-]+)(?:\s[^<>]*)?>(?=(?<value><!\[CDATA\[[^\]]*|[^<]+))")]
    private static partial Regex Element();

    [GeneratedRegex("(?<=://)[^/@\\s]+(?=@)")]
    private static partial Regex UserInfo();

    private string MaskPair(string pair)
    {
        if (Fields.Split(pair) is not { Value.Length: > 0 } field)
        {
            return pair;
        }

        var name = Fields.Decode(field.Name.TrimStart('?'));
        var value = Fields.Decode(field.Value);
        return Mask(name, value) == value ? pair : $"{field.Name}={Hidden}";
    }

    private string MaskPart(FilePart part) => part.FileName is null ? $"{part.Name}={Mask(part.Name, part.Text)}" : $"{part.Name}={part}";

    private string MaskNamedValues(string text)
    {
        var shown = new StringBuilder();
        var position = 0;
        var values = Pair()
            .Matches(text)
            .Concat(Element().Matches(text))
            .Where(match => Covers(Fields.Decode(match.Groups["name"].Value)))
            .Select(match => match.Groups["value"]);
        foreach (var value in values.OrderBy(value => value.Index))
        {
            if (value.Index < position)
            {
                continue;
            }

            shown.Append(text, position, value.Index - position).Append(Hidden);
            position = value.Index + value.Length;
        }

        return shown.Append(text, position, text.Length - position).ToString();
    }

    // The end of a value cannot be found in broken JSON, so nothing after a credential's name is shown.
    private string CutJson(string json)
    {
        var pieces = json.Split('"');
        for (var i = 0; i + 1 < pieces.Length; i++)
        {
            if (pieces[i + 1].TrimStart().StartsWith(':') && Covers(pieces[i]))
            {
                return $"{string.Join('"', pieces[..(i + 1)])}\":{Hidden}…";
            }
        }

        return json;
    }
}
