using System.Text;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>Multipart bodies (RFC 2046 and RFC 7578) to parts and JSON, and back.</summary>
internal static class Multipart
{
    private const string Boundary = "specmock-0f6d1c5e8b3a4792";

    /// <exception cref="FormatException">The body is not the multipart that its Content-Type announces.</exception>
    public static List<BodyPart> Parse(byte[] body, string contentType)
    {
        var boundary = MediaTypes.Parameter(contentType, "boundary") ?? throw new FormatException("its Content-Type has no boundary");
        ReadOnlySpan<byte> delimiter = Encoding.UTF8.GetBytes("\r\n--" + boundary);
        ReadOnlySpan<byte> rest = body;
        var first = rest.IndexOf(delimiter.Slice(2));
        rest =
            first >= 0
                ? rest.Slice(first + delimiter.Length - 2)
                : throw new FormatException($"it does not hold the boundary '{boundary}'");

        var parts = new List<BodyPart>();
        while (!rest.StartsWith("--"u8))
        {
            var end = rest.IndexOf(delimiter);
            parts.Add(end >= 0 ? ParsePart(rest.Slice(0, end)) : throw new FormatException("it ends before the closing boundary"));
            rest = rest.Slice(end + delimiter.Length);
        }

        return parts;
    }

    public static JsonNode Read(IReadOnlyList<BodyPart> parts, MediaType? media)
    {
        if (media is not null && (media.Schema.AllowedTypes() & ~JsonTypes.Null) == JsonTypes.Array)
        {
            var positions = new FieldTree();
            for (var i = 0; i < parts.Count; i++)
            {
                Add(
                    positions,
                    "[]",
                    parts[i],
                    new FieldShape("", SchemaQueries.ItemSchemas([media.Schema], i), ParameterStyle.Form, explode: true)
                );
            }

            return positions.IsEmpty ? new JsonArray() : positions.ToJson([media.Schema])!;
        }

        var declared = FormFields.DeclaredNames(media is null ? [] : [media.Schema]);
        var form = new JsonObject();
        foreach (var group in parts.GroupBy(part => FormFields.RootName(part.Name, declared)))
        {
            var shape = FormFields.ShapeOf(group.Key, media);
            var tree = new FieldTree();
            foreach (var part in group)
            {
                Add(tree, part.Name.Substring(group.Key.Length), part, shape);
            }

            form[group.Key] = tree.ToJson(shape.Schemas);
        }

        return form;
    }

    public static byte[] Write(JsonNode form, MediaType media, out string contentType)
    {
        contentType = $"{MediaTypes.Essence(media.ConcreteName)}; boundary={Boundary}";
        using var body = new MemoryStream();
        foreach (var part in ToParts(form, media))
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

    private static string Quote(string text) => text.Replace("\"", "%22").Replace("\r", "%0D").Replace("\n", "%0A");

    private static IEnumerable<BodyPart> ToParts(JsonNode form, MediaType media) =>
        form is JsonObject members
            ? members.SelectMany(member => ToParts(member.Key, member.Value, SchemaQueries.PropertySchemas([media.Schema], member.Key)))
            : ToParts("", form, [media.Schema]);

    private static IEnumerable<BodyPart> ToParts(string name, JsonNode? value, IReadOnlyList<Schema> schemas) =>
        from item in value is JsonArray items ? items : (IEnumerable<JsonNode?>)[value]
        where item is not null
        select item is not JsonValue ? new BodyPart(name, null, MediaTypes.Json, WireJson.ToUtf8(item))
        : HoldsFiles(schemas) ? BodyPart.FromText(name, WireJson.ToPlainText(item))
        : new BodyPart(name, null, null, Encoding.UTF8.GetBytes(WireJson.ToPlainText(item)));

    private static bool HoldsFiles(IReadOnlyList<Schema> schemas) =>
        SchemaQueries.PartsAndBranches(schemas.Concat(SchemaQueries.ItemSchemas(schemas, 0))).Exists(part => part.Format == "binary");

    private static void Add(FieldTree tree, string brackets, BodyPart part, FieldShape shape)
    {
        var types = TextValues.TypesOf(shape.Schemas);
        var isFile = HoldsFiles(shape.Schemas) || (part.FileName is not null && types == JsonTypes.Any);
        if (isFile)
        {
            tree.AddValue(brackets, part.ToDataUrl());
            return;
        }

        var text = MediaTypes.DecodeText(part.Content, part.ContentType);
        var mayBeJson =
            MediaTypes.KindOf(part.ContentType ?? "") == BodyKind.Json
            || (text is ['[', ..] && brackets.Length == 0 && (types & ~JsonTypes.Null) == JsonTypes.Array);
        if (mayBeJson && (types & ~JsonTypes.Null) != JsonTypes.String && WireJson.TryParseNode(text, out var json))
        {
            tree.AddValue(brackets, json);
        }
        else if (!shape.Explode && brackets.Length == 0)
        {
            tree.AddValue(brackets, StyledValues.ReadDelimited(text, shape.Schemas, shape.Style, explode: false, static item => item));
        }
        else
        {
            tree.AddText(brackets, text);
        }
    }

    private static BodyPart ParsePart(ReadOnlySpan<byte> part)
    {
        var blank = part.IndexOf("\r\n\r\n"u8);
        var head = Encoding.UTF8.GetString((blank < 0 ? part : part.Slice(0, blank)).ToArray());
        Field[] headers =
        [
            .. head.Split(["\r\n"], StringSplitOptions.None)
                .Select(line => line.Split([':'], 2))
                .Where(pair => pair.Length == 2)
                .Select(pair => new Field(pair[0].Trim(), pair[1].Trim())),
        ];
        var disposition = headers.Header("Content-Disposition") ?? "";
        var fileName = MediaTypes.Parameter(disposition, "filename*") is { } encoded
            ? Fields.Decode(encoded.Substring(encoded.LastIndexOf('\'') + 1))
            : MediaTypes.Parameter(disposition, "filename");
        return new BodyPart(
            DecodeWord(MediaTypes.Parameter(disposition, "name") ?? ""),
            fileName,
            headers.Header("Content-Type"),
            blank < 0 ? [] : part.Slice(blank + 4).ToArray(),
            headers
        );
    }

    // .NET writes a name outside ASCII as an RFC 2047 encoded word.
    private static string DecodeWord(string name) =>
        name.Split('?') is ["=", "utf-8", "B", var base64, "="] ? Encoding.UTF8.GetString(Convert.FromBase64String(base64)) : name;
}
