using System;
using System.Linq;
using System.Text;

namespace SpecMock.Reading.Syntax;

/// <summary>Turns a file's bytes into text. It uses nothing else of SpecMock, so the build task compiles it in.</summary>
internal static class DocumentText
{
    // Windows-1252 differs from Latin-1 only from 0x80 to 0x9F, and .NET has no code pages without a further package.
    private const string Windows1252From0x80 =
        "\u20AC\u0081\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\u008D\u017D\u008F"
        + "\u0090\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\u009D\u017E\u0178";

    /// <summary>Follows a byte-order mark; without one, tries UTF-16, then UTF-8, then Windows-1252.</summary>
    public static string Decode(byte[] bytes)
    {
        if (StartsWith(bytes, 0xEF, 0xBB, 0xBF))
        {
            return Encoding.UTF8.GetString(bytes, 3, bytes.Length - 3);
        }

        if (StartsWith(bytes, 0xFF, 0xFE, 0, 0) || StartsWith(bytes, 0, 0, 0xFE, 0xFF))
        {
            return new UTF32Encoding(bigEndian: bytes[0] == 0, byteOrderMark: false).GetString(bytes, 4, bytes.Length - 4);
        }

        if (StartsWith(bytes, 0xFF, 0xFE) || StartsWith(bytes, 0xFE, 0xFF))
        {
            return (bytes[0] == 0xFF ? Encoding.Unicode : Encoding.BigEndianUnicode).GetString(bytes, 2, bytes.Length - 2);
        }

        // A document begins with an ASCII character, so in UTF-16 one of its first two bytes is zero.
        if (bytes.Length >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
        {
            return (bytes[1] == 0 ? Encoding.Unicode : Encoding.BigEndianUnicode).GetString(bytes);
        }

        var utf8 = Encoding.UTF8.GetString(bytes);
        return IsMostlyValid(utf8)
            ? utf8
            : new string(Array.ConvertAll(bytes, value => value is >= 0x80 and < 0xA0 ? Windows1252From0x80[value - 0x80] : (char)value));
    }

    /// <summary>Decodes again what the compiler took for a byte encoding although it is UTF-16 without a byte-order mark.</summary>
    public static string Redecode(string text)
    {
        if (text.Length < 2 || (text[0] == '\0') == (text[1] == '\0'))
        {
            return text;
        }

        return Decode(Array.ConvertAll(text.ToCharArray(), ToWindows1252));
    }

    /// <summary>One stray byte must not garble all other accents, and text in a code page is hardly ever valid UTF-8 by chance.</summary>
    private static bool IsMostlyValid(string utf8) =>
        utf8.IndexOf('\uFFFD') < 0
        || utf8.Sum(character =>
            character == '\uFFFD' ? -1
            : character > 0x7F ? 1
            : 0
        ) >= 0;

    private static byte ToWindows1252(char character)
    {
        if (character <= 0xFF)
        {
            return (byte)character;
        }

        var index = Windows1252From0x80.IndexOf(character);
        return index < 0 ? (byte)'?' : (byte)(0x80 + index);
    }

    private static bool StartsWith(byte[] bytes, params byte[] mark)
    {
        for (var i = 0; i < mark.Length; i++)
        {
            if (i == bytes.Length || bytes[i] != mark[i])
            {
                return false;
            }
        }

        return true;
    }
}
