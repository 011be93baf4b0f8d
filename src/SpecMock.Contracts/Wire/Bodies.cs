using System.Text;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>A body of any media type as the JSON value that its schema describes, and back.</summary>
internal static class Bodies
{
    /// <summary>How to read a message: a wildcard in the document leaves it to the message's own type.</summary>
    public static BodyKind KindOf(MediaType? media, string? contentType) =>
        media is not null && (contentType is null || media.Kind == BodyKind.Binary || !media.Name.Contains('*'))
            ? media.Kind
            : MediaTypes.KindOf(contentType ?? MediaTypes.Json);

    /// <summary>Text becomes a string, and bytes a base64 string.</summary>
    /// <exception cref="System.Text.Json.JsonException">The body is not the JSON that its type announces.</exception>
    /// <exception cref="FormatException">The body is not the multipart that its type announces.</exception>
    public static JsonNode? Read(byte[] body, string? contentType, MediaType? media) =>
        KindOf(media, contentType) switch
        {
            BodyKind.Json => WireJson.ToNode(WireJson.Parse(ToUtf8(body, contentType))),
            BodyKind.Form => FormFields.ReadForm(Fields.ParseQuery(MediaTypes.DecodeText(body, contentType)), media),
            BodyKind.Multipart => Multipart.Read(Multipart.Parse(body, contentType ?? ""), media),
            BodyKind.JsonLines or BodyKind.EventStream when media?.ItemSchema is not null => Sequences.ReadItems(
                MediaTypes.DecodeText(body, contentType),
                media
            ),
            BodyKind.Binary => Convert.ToBase64String(body),
            _ => TextValues.Read(MediaTypes.DecodeText(body, contentType), media is null ? [] : [media.Schema]),
        };

    public static byte[] Write(JsonNode? value, MediaType media, out string contentType)
    {
        contentType = media.ConcreteName;
        switch (media.Kind)
        {
            case BodyKind.Json:
                return WireJson.ToUtf8(value);
            case BodyKind.Form when value is JsonObject form:
                return Encoding.UTF8.GetBytes(FormFields.WriteForm(form, media));
            case BodyKind.Multipart when value is JsonObject or JsonArray:
                return Multipart.Write(value, media, out contentType);
            case BodyKind.JsonLines or BodyKind.EventStream when value is JsonArray items:
                return [.. items.SelectMany(item => Sequences.WriteItem(item, media))];
            default:
                return MediaTypes.EncodingOf(contentType).GetBytes(WireJson.ToPlainText(value));
        }
    }

    public static byte[] ToUtf8(byte[] body, string? contentType) =>
        MediaTypes.EncodingOf(contentType).CodePage == Encoding.UTF8.CodePage
            ? body
            : Encoding.UTF8.GetBytes(MediaTypes.DecodeText(body, contentType));
}
