using System.Text;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>Writes a value as a multipart body: a part for each member or item, or one part for anything else.</summary>
internal static class MultipartWriter
{
    private const string Boundary = "specmock-0f6d1c5e8b3a4792";

    public static byte[] Write(JsonNode? value, MediaType media, out string contentType)
    {
        var essence = MediaTypes.Essence(media.ConcreteName);
        if (value is JsonValue && BoundaryOfWrittenBody(WireJson.ToPlainText(value)) is { } own)
        {
            contentType = $"{essence}; boundary=\"{own}\"";
            return Encoding.UTF8.GetBytes(WireJson.ToPlainText(value).Replace("\r\n", "\n").Replace("\n", "\r\n"));
        }

        contentType = $"{essence}; boundary={Boundary}";
        using var body = new MemoryStream();
        foreach (var part in ToParts(value, media))
        {
            var fileName = part.FileName is null ? "" : $"; filename=\"{Quote(part.FileName)}\"";
            var type = part.ContentType is null ? "" : $"Content-Type: {part.ContentType}\r\n";
            WriteText($"--{Boundary}\r\nContent-Disposition: form-data; name=\"{Quote(part.Name)}\"{fileName}\r\n{type}\r\n");
            body.Write(part.Content, 0, part.Content.Length);
            WriteText("\r\n");
        }

        WriteText($"--{Boundary}--\r\n");
        return body.ToArray();

        void WriteText(string text)
        {
            var bytes = Encoding.UTF8.GetBytes(text);
            body.Write(bytes, 0, bytes.Length);
        }
    }

    /// <summary>Text may be a whole multipart body already, as examples in documents often are.</summary>
    private static string? BoundaryOfWrittenBody(string text)
    {
        var firstLine = text.Split(['\n'], 2)[0].TrimEnd();
        var isBody = firstLine is ['-', '-', _, ..] && text.Contains("\n" + firstLine + "--");
        return isBody ? firstLine.Substring(2) : null;
    }

    private static string Quote(string text) => text.Replace("\"", "%22").Replace("\r", "%0D").Replace("\n", "%0A");

    private static IEnumerable<BodyPart> ToParts(JsonNode? value, MediaType media) =>
        value is JsonObject members && media.ItemSchema is null
            ? members.SelectMany(member => ToParts(member.Value, FieldShape.Of(member.Key, media)))
            : ToParts(value, new FieldShape("", [media.ItemSchema ?? media.Schema], ParameterStyle.Form, explode: true));

    private static IEnumerable<BodyPart> ToParts(JsonNode? value, FieldShape shape)
    {
        IEnumerable<JsonNode?> items = value as JsonArray ?? (IEnumerable<JsonNode?>)[value];
        return items.OfType<JsonNode>().Select(item => ToPart(item, shape));
    }

    private static BodyPart ToPart(JsonNode value, FieldShape shape)
    {
        var declaredType = shape.ContentType?.Split(',').Select(type => type.Trim()).FirstOrDefault(type => !type.Contains('*'));
        if (value is not JsonValue)
        {
            return new BodyPart(shape.Name, null, shape.IsJson ? declaredType : MediaTypes.Json, WireJson.ToUtf8(value));
        }

        var text = WireJson.ToPlainText(value);
        if (!shape.HoldsFiles)
        {
            return new BodyPart(shape.Name, null, null, Encoding.UTF8.GetBytes(text));
        }

        // Readers tell a file from a field by its file name.
        var file = BodyPart.FromText(shape.Name, text);
        var fileName = file.FileName ?? (shape.Name.Length > 0 ? shape.Name : "file");
        return new BodyPart(shape.Name, fileName, file.ContentType ?? declaredType, file.Content);
    }
}
