using System.Text.Unicode;

namespace SpecMock.Hosting;

/// <summary>Writes the <c>response</c> of a mapping from what a real service sent.</summary>
internal static class RecordedReply
{
    /// <summary>The reply as it will be played back: unpacked, so that any client can read it, and without credentials.</summary>
    public static MockReply Clean(MockReply reply, bool isForHead, Redactor redactor)
    {
        reply = (isForHead ? reply : reply.WithoutHeader("Content-Length")).WithoutHeader("Date");
        if (reply.HeaderFields.Header("Content-Encoding") is { } coding && ContentCodings.TryDecode(reply.Content, coding) is { } unpacked)
        {
            reply = reply.WithContent(unpacked, reply.ContentType, isNegotiable: false).WithoutHeader("Content-Encoding");
        }

        redactor.Learn(reply.HeaderFields);

        // Latin-1 maps every byte to a character and back, so text in a code page keeps its bytes.
        var encoding =
            Utf8.IsValid(reply.Content) ? Encoding.UTF8
            : MediaTypes.KindOf(reply.ContentType ?? MediaTypes.Bytes) is BodyKind.Binary or BodyKind.Multipart ? null
            : Encoding.Latin1;
        var body = encoding is null ? reply.Content : encoding.GetBytes(redactor.Redact(encoding.GetString(reply.Content)));
        return new MockReply(reply.Status, body, reply.ContentType).WithRawHeaders(
            Array.ConvertAll(reply.HeaderFields, header => new Field(header.Name, redactor.RedactHeader(header))),
            null
        );
    }

    /// <summary><paramref name="saveBody"/> puts a long body into a file and gives its name; with none, every body stays inline.</summary>
    public static JsonObject ToJson(MockReply reply, RecordSpec spec, Func<byte[], string>? saveBody)
    {
        var json = new JsonObject { ["status"] = reply.Status };
        if (reply.AllHeaders().Any())
        {
            json["headers"] = HeadersToJson(reply.AllHeaders());
        }

        var isText = Utf8.IsValid(reply.Content) && !reply.Content.AsSpan().Contains((byte)0);
        if (saveBody is not null && reply.Content.Length > (isText ? spec.InlineText : spec.InlineBinary))
        {
            json["bodyFileName"] = saveBody(reply.Content);
        }
        else if (reply.Content.Length > 0)
        {
            json[isText ? "body" : "base64Body"] = isText ? Encoding.UTF8.GetString(reply.Content) : Convert.ToBase64String(reply.Content);
        }

        return json;
    }

    public static IEnumerable<Field> AllHeaders(this MockReply reply) =>
        reply.ContentType is { } type ? reply.HeaderFields.Prepend(new Field("Content-Type", type)) : reply.HeaderFields;

    /// <summary>WireMock writes one value as text, and several as a list.</summary>
    public static JsonObject HeadersToJson(IEnumerable<Field> headers) =>
        new(
            headers
                .GroupBy(header => header.Name, header => header.Value, StringComparer.OrdinalIgnoreCase)
                .Select(values =>
                    KeyValuePair.Create(
                        values.Key,
                        values.Count() == 1 ? values.First() : (JsonNode?)new JsonArray([.. values.Select(value => (JsonNode)value)])
                    )
                )
        );
}
