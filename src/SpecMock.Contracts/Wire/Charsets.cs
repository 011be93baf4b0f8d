using System.Text;
using System.Text.RegularExpressions;

namespace SpecMock.Contracts;

/// <summary>Moves a body between UTF-8 and the charset of its Content-Type.</summary>
internal static class Charsets
{
    public static byte[] ToUtf8(byte[] body, string? contentType) =>
        IsUtf8(contentType) ? body : Encoding.UTF8.GetBytes(MediaTypes.DecodeText(body, contentType));

    public static byte[] FromUtf8(byte[] utf8, string? contentType) =>
        IsUtf8(contentType) ? utf8 : Encoding.Convert(Encoding.UTF8, MediaTypes.EncodingOf(contentType), utf8);

    /// <summary>The text of a urlencoded form, with escapes that stand for UTF-8.</summary>
    public static string FormText(byte[] body, string? contentType)
    {
        var text = MediaTypes.DecodeText(body, contentType);
        if (IsUtf8(contentType))
        {
            return text;
        }

        // The second byte of a character may be a plain one, as in Shift-JIS.
        var encoding = MediaTypes.EncodingOf(contentType);
        return Regex.Replace(text, "(?:%[89A-Fa-f][0-9A-Fa-f](?:%[0-9A-Fa-f]{2}|[A-Za-z_~])?)+", run =>
            Uri.EscapeDataString(encoding.GetString(BytesOf(run.Value)))
        );
    }

    public static bool IsUtf8(string? contentType) => MediaTypes.EncodingOf(contentType).CodePage == Encoding.UTF8.CodePage;

    private static byte[] BytesOf(string escaped) =>
        [
            .. Regex
                .Matches(escaped, "%..|.")
                .Cast<Match>()
                .Select(unit => unit.Length == 1 ? (byte)unit.Value[0] : Convert.ToByte(unit.Value.Substring(1), 16)),
        ];
}
