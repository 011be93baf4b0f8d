using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>A body of any media type as the JSON value that its schema describes, and back.</summary>
internal static class Bodies
{
    /// <summary>How to read a message: a wildcard in the document leaves it to the message's own type, if it covers that.</summary>
    public static BodyKind KindOf(MediaType? media, string? contentType)
    {
        if (media is null)
        {
            return MediaTypes.KindOf(contentType ?? MediaTypes.Json);
        }

        var isLeftOpen = media.Kind != BodyKind.Binary && media.Range.HasWildcard;
        return isLeftOpen && contentType is not null && media.Range.Fit(contentType) is not null
            ? MediaTypes.KindOf(contentType)
            : media.Kind;
    }

    /// <summary>Text becomes a string, and bytes a base64 string. The habits are for a request, which they may rewrite.</summary>
    /// <exception cref="JsonException">The body is not the JSON that its type announces.</exception>
    /// <exception cref="FormatException">The body is not the multipart that its type announces.</exception>
    public static JsonNode? Read(WireBody body, MediaType? media, Habits habits = Habits.None)
    {
        var schema = media?.Schema ?? Schema.Any;
        switch (KindOf(media, body.ContentType))
        {
            case BodyKind.Json:
                return WireJson.ToNode(ReadJson(body, media, habits));
            case BodyKind.Form:
                var fields = Fields.ParseQuery(Charsets.FormText(body.Bytes, body.ContentType));
                return ValueBinder.BindText(FormReader.Read(fields, media, habits), schema, habits);
            case BodyKind.Multipart:
                var parts = MultipartParser.Parse(body.Bytes, body.ContentType ?? "");
                return ValueBinder.BindText(MultipartReader.Read(parts, media, habits), schema, habits);
            case BodyKind.JsonLines or BodyKind.EventStream when media?.SequenceItem is not null:
                return Sequences.ReadItems(body.Text, media);
            case BodyKind.Binary:
                return Convert.ToBase64String(body.Bytes);
            default:
                return TextValues.Read(body.Text, media is null ? [] : [schema]);
        }
    }

    /// <exception cref="JsonException">The body is not JSON.</exception>
    public static JsonElement ReadJson(WireBody body, MediaType? media, Habits habits) =>
        ValueBinder.BindJson(body.Json, media?.Schema ?? Schema.Any, habits);

    public static byte[] Write(JsonNode? value, MediaType media, out string contentType)
    {
        contentType = media.ConcreteName;
        return media.Kind switch
        {
            BodyKind.Json => Charsets.FromUtf8(WireJson.ToUtf8(value), contentType),
            _ when MediaTypes.KindOf(contentType) == BodyKind.Multipart => MultipartWriter.Write(value, media, out contentType),
            BodyKind.Form when value is JsonObject form => Encoding.UTF8.GetBytes(FormWriter.Write(form, media)),
            BodyKind.JsonLines or BodyKind.EventStream when value is JsonArray items => WriteItems(items, media),
            _ => MediaTypes.EncodingOf(contentType).GetBytes(WireJson.ToPlainText(value)),
        };
    }

    private static byte[] WriteItems(JsonArray items, MediaType media) => [.. items.SelectMany(item => Sequences.WriteItem(item, media))];
}
