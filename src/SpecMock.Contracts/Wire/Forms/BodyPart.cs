namespace SpecMock.Contracts;

/// <summary>One part of a multipart body.</summary>
internal sealed class BodyPart(string name, string? fileName, string? contentType, byte[] content, IReadOnlyList<Field>? headers = null)
{
    private const string Scheme = "data:";
    private const string NameMarker = ";filename=";
    private const string DataMarker = ";base64,";

    public string Name { get; } = name;

    public string? FileName { get; } = fileName;

    public string? ContentType { get; } = contentType;

    public byte[] Content { get; } = content;

    public IReadOnlyList<Field> Headers { get; } = headers ?? [];

    /// <summary>The part's name, type and bytes as one JSON string, so that a model over JSON can hold a file.</summary>
    public string ToDataUrl() =>
        Scheme
        + ContentType
        + (FileName is null ? "" : NameMarker + Uri.EscapeDataString(FileName))
        + DataMarker
        + Convert.ToBase64String(Content);

    /// <summary>Reads what <see cref="ToDataUrl"/> wrote; any other text is the content itself.</summary>
    public static BodyPart FromText(string name, string text)
    {
        var data = text.LastIndexOf(DataMarker, StringComparison.Ordinal);
        if (!text.StartsWith(Scheme, StringComparison.Ordinal) || data < 0)
        {
            return new BodyPart(name, null, null, System.Text.Encoding.UTF8.GetBytes(text));
        }

        var head = text.Substring(Scheme.Length, data - Scheme.Length).Split([NameMarker], StringSplitOptions.None);
        var contentType = head[0].Length > 0 ? head[0] : null;
        var fileName = head.Length > 1 ? Fields.Decode(head[1]) : null;
        return new BodyPart(name, fileName, contentType, Convert.FromBase64String(text.Substring(data + DataMarker.Length)));
    }
}
