using System.Text.Unicode;

namespace SpecMock.Hosting;

/// <summary>Writes the <c>response</c> of a mapping from what a real service sent.</summary>
internal static class RecordedReply
{
    /// <summary>The reply as it will be played back: unpacked, so that any client can read it, and without credentials.</summary>
    public static MockReply Clean(MockReply reply, bool isForHead, Redactor redactor)
    {
        reply = Unpack(reply).WithoutHeader("Date");
        if (!isForHead)
        {
            reply = reply.WithoutHeader("Content-Length");
        }

        redactor.Learn(reply.HeaderFields);
        var body = RedactBody(reply, redactor);
        var headers = Array.ConvertAll(reply.HeaderFields, header => new Field(header.Name, redactor.RedactHeader(header)));
        return new MockReply(reply.Status, body, reply.ContentType).WithRawHeaders(headers, reason: null);
    }

    /// <summary><paramref name="saveBody"/> puts a long body into a file and gives its name; with none, every body stays inline.</summary>
    public static JsonObject ToJson(MockReply reply, RecordSpec spec, Func<byte[], string>? saveBody)
    {
        var json = new JsonObject { ["status"] = reply.Status };
        if (reply.AllHeaders().Any())
        {
            json["headers"] = HeadersToJson(reply.AllHeaders());
        }

        var body = reply.Content;
        if (body.Length == 0)
        {
            return json;
        }

        var isText = Utf8.IsValid(body) && !body.AsSpan().Contains((byte)0);
        var inlineLimit = isText ? spec.InlineText : spec.InlineBinary;
        if (saveBody is not null && body.Length > inlineLimit)
        {
            json["bodyFileName"] = saveBody(body);
        }
        else if (isText)
        {
            json["body"] = Encoding.UTF8.GetString(body);
        }
        else
        {
            json["base64Body"] = Convert.ToBase64String(body);
        }

        return json;
    }

    public static IEnumerable<Field> AllHeaders(this MockReply reply) =>
        reply.ContentType is { } type ? reply.HeaderFields.Prepend(new Field("Content-Type", type)) : reply.HeaderFields;

    /// <summary>WireMock writes one value as text, and several as a list.</summary>
    public static JsonObject HeadersToJson(IEnumerable<Field> headers)
    {
        var json = new JsonObject();
        foreach (var header in headers.GroupBy(header => header.Name, StringComparer.OrdinalIgnoreCase))
        {
            JsonNode[] values = [.. header.Select(line => (JsonNode)line.Value)];
            json[header.Key] = values.Length == 1 ? values[0] : new JsonArray(values);
        }

        return json;
    }

    private static MockReply Unpack(MockReply reply)
    {
        var codings = reply.HeaderFields.Header("Content-Encoding");
        if (codings is null || ContentCodings.TryDecode(reply.Content, codings) is not { } unpacked)
        {
            return reply;
        }

        return reply.WithContent(unpacked, reply.ContentType, isNegotiable: false).WithoutHeader("Content-Encoding");
    }

    private static byte[] RedactBody(MockReply reply, Redactor redactor)
    {
        var isBinary = MediaTypes.KindOf(reply.ContentType ?? MediaTypes.Bytes) == BodyKind.Binary;
        if (isBinary && !Utf8.IsValid(reply.Content))
        {
            return reply.Content;
        }

        var encoding = LosslessEncodingOf(reply);
        return encoding.GetBytes(redactor.Redact(encoding.GetString(reply.Content), reply.ContentType));
    }

    // Latin-1 maps every byte to a character and back, so text that is not in its declared charset keeps its bytes.
    private static Encoding LosslessEncodingOf(MockReply reply)
    {
        var declared = MediaTypes.EncodingOf(reply.ContentType);
        var isLossless = declared.GetBytes(declared.GetString(reply.Content)).AsSpan().SequenceEqual(reply.Content);
        return isLossless ? declared : Encoding.Latin1;
    }
}
