using System.Text.RegularExpressions;

namespace SpecMock;

/// <summary>Knows which names hold credentials, and masks their values in logs and failure messages.</summary>
internal sealed partial class Secrets(MockDocument document, IReadOnlyCollection<string> extraNames)
{
    public const string Hidden = "***";

    // Only the start of a body is ever shown.
    private const int MaxSearchedBytes = 64 * 1024;

    public SecretPaths Paths => field ??= new SecretPaths(this, document.Contract.Operations);

    /// <summary>The names that the document's security schemes and the mock's options give.</summary>
    public IEnumerable<string> DeclaredNames =>
        document.Contract.SecuritySchemes.Select(scheme => scheme.Name).Concat(extraNames).OfType<string>();

    private SecretFinder Finder => field ??= new SecretFinder(CoversField);

    public static string Shorten(string text, int maxLength) => text.Length <= maxLength ? text : text[..maxLength] + "…";

    public bool IsDeclared(string name) => DeclaredNames.Contains(name, StringComparer.OrdinalIgnoreCase);

    public bool CoversField(string name) => SecretNames.IsUsual(name) || IsDeclared(name);

    public bool CoversHeader(string name) => CoversField(name) || SecretNames.IsUsualForHeader(name);

    /// <summary>For a name that may be a field's or a header's. Headers are told by their hyphens.</summary>
    public bool Covers(string name) => Finder.IsSecret(name) || (name.Contains('-') && CoversHeader(name));

    public bool Covers(string name, ParameterLocation location) => location == ParameterLocation.Header ? CoversHeader(name) : Covers(name);

    public bool CoversPointer(string pointer) => pointer.Split('/').Skip(1).Any(Finder.IsSecret);

    public string Mask(string name, string value) => Covers(name) ? Hidden : MaskPreview(value);

    public string MaskHeader(string name, string value) => CoversHeader(name) ? Hidden : Printable.Line(MaskPreview(value));

    public string Mask(Uri url) => Mask(url, url.AbsolutePath);

    public string Mask(Uri url, string shownPath)
    {
        var user = url.UserInfo.Length > 0 ? Hidden + "@" : "";
        return $"{url.Scheme}://{user}{url.Authority}{shownPath}{MaskQuery(url.Query)}";
    }

    /// <summary>Masks the path of a request that has not been routed.</summary>
    public string MaskPath(string path) => Paths.Mask(path, new FieldCollection([]), unroutedPath: path);

    /// <summary>Masks a query or a urlencoded form, leaving the rest as it was written.</summary>
    public string MaskQuery(string query) => Hide(query, Finder.InForm(query));

    /// <summary>Masks text of unknown form, which may be shortened or malformed.</summary>
    public string MaskPreview(string text) => Hide(text, Finder.InText(text));

    public JsonNode? Mask(JsonNode? value) => WireJson.TryParseNode(MaskPreview(WireJson.ToText(value)), out var masked) ? masked : Hidden;

    /// <summary>A body for a log or a message: masked, shortened and on one line.</summary>
    public string Mask(MockBody body, int maxLength)
    {
        var text = MediaTypes.KindOf(body.ContentType ?? "") switch
        {
            BodyKind.Multipart => string.Join(", ", body.Parts.Take(maxLength).Select(MaskPart)),
            BodyKind.Binary when body.ContentType is not null => $"{body.Bytes.Length} bytes",
            _ => MaskStart(body.Bytes.Span, body.ContentType),
        };
        return Printable.Line(LineBreak().Replace(Shorten(text, maxLength), " "));
    }

    private static string Hide(string text, List<SecretSpan> spans) =>
        spans.Count == 0 ? text : SecretSpan.Replace(text, spans, span => span.Fit(Hidden));

    // Without the sender's indentation and needless escapes.
    private static string Compact(string text)
    {
        var parsed = new MockBody(System.Text.Encoding.UTF8.GetBytes(text), MediaTypes.Json).Observe().Value;
        return parsed is JsonObject or JsonArray ? WireJson.ToText(parsed) : text;
    }

    [GeneratedRegex(@"\r?\n[ \t]*")]
    private static partial Regex LineBreak();

    private string MaskStart(ReadOnlySpan<byte> bytes, string? contentType)
    {
        var isCut = bytes.Length > MaxSearchedBytes;
        var text = MediaTypes.DecodeText((isCut ? bytes[..MaxSearchedBytes] : bytes).ToArray(), contentType);
        var masked = Hide(text, Finder.InBody(text, contentType));
        if (isCut)
        {
            return masked + "…";
        }

        return masked.AsSpan().TrimStart() is ['{' or '[', ..] ? Compact(masked) : masked;
    }

    private string MaskPart(FilePart part)
    {
        if (part.FileName is not null)
        {
            return $"{part.Name}={part}";
        }

        return $"{part.Name}={(Covers(part.Name) ? Hidden : MaskStart(part.Bytes, part.ContentType))}";
    }
}
