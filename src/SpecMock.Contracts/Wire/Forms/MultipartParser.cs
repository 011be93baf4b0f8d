using System.Text;

namespace SpecMock.Contracts;

/// <summary>Cuts a multipart body (RFC 2046 and RFC 7578) into its parts.</summary>
internal static class MultipartParser
{
    /// <exception cref="FormatException">The body is not the multipart that its Content-Type announces.</exception>
    public static List<BodyPart> Parse(byte[] body, string contentType)
    {
        var boundary = MediaTypes.Parameter(contentType, "boundary") ?? throw new FormatException("its Content-Type has no boundary");
        ReadOnlySpan<byte> delimiter = Encoding.UTF8.GetBytes("\r\n--" + boundary);
        var opening = delimiter.Slice(2);
        var first = body.AsSpan().IndexOf(opening);
        if (first < 0)
        {
            throw new FormatException($"it does not hold the boundary '{boundary}'");
        }

        var parts = new List<BodyPart>();
        ReadOnlySpan<byte> rest = body.AsSpan(first + opening.Length);
        while (!rest.StartsWith("--"u8))
        {
            var end = rest.IndexOf(delimiter);
            if (end < 0)
            {
                throw new FormatException("it ends before the closing boundary");
            }

            parts.Add(ParsePart(rest.Slice(0, end)));
            rest = rest.Slice(end + delimiter.Length);
        }

        return parts;
    }

    private static BodyPart ParsePart(ReadOnlySpan<byte> part)
    {
        var blank = part.IndexOf("\r\n\r\n"u8);
        var headers = ParseHeaders(blank < 0 ? part : part.Slice(0, blank));
        var content = blank < 0 ? [] : part.Slice(blank + 4).ToArray();
        var disposition = headers.Header("Content-Disposition") ?? "";
        var name = DecodeWord(MediaTypes.Parameter(disposition, "name") ?? "");
        return new BodyPart(name, FileNameIn(disposition), headers.Header("Content-Type"), content, headers);
    }

    private static Field[] ParseHeaders(ReadOnlySpan<byte> head) =>
        [
            .. Encoding
                .UTF8.GetString(head.ToArray())
                .Split(["\r\n"], StringSplitOptions.None)
                .Select(line => line.Split([':'], 2))
                .Where(pair => pair.Length == 2)
                .Select(pair => new Field(pair[0].Trim(), pair[1].Trim())),
        ];

    private static string? FileNameIn(string disposition) =>
        MediaTypes.Parameter(disposition, "filename*") is { } encoded
            ? Fields.Decode(encoded.Substring(encoded.LastIndexOf('\'') + 1))
            : MediaTypes.Parameter(disposition, "filename");

    // .NET writes a name outside ASCII as an RFC 2047 encoded word.
    private static string DecodeWord(string name) =>
        name.Split('?') is ["=", "utf-8", "B", var base64, "="] ? Encoding.UTF8.GetString(Convert.FromBase64String(base64)) : name;
}
