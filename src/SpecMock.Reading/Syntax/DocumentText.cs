using System;
using System.Text;

namespace SpecMock.Reading.Syntax;

/// <summary>Turns a file's bytes into text. It uses nothing else of SpecMock, so the build task compiles it in.</summary>
internal static class DocumentText
{
    // Windows-1252 differs from Latin-1 only from 0x80 to 0x9F, and .NET has no code pages without a further package.
    private const string Windows1252From0x80 =
        "\u20AC\u0081\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\u008D\u017D\u008F"
        + "\u0090\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\u009D\u017E\u0178";

    private const char Undecodable = '\uFFFD';

    // UTF-32 comes before UTF-16, since its little-endian mark starts with that of UTF-16.
    private static readonly Encoding[] MarkedEncodings =
    [
        Encoding.UTF8,
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    /// <summary>Follows a byte-order mark; without one, tries UTF-16, then UTF-8, then Windows-1252.</summary>
    public static string Decode(byte[] bytes)
    {
        foreach (var encoding in MarkedEncodings)
        {
            var mark = encoding.GetPreamble();
            if (StartsWith(bytes, mark))
            {
                return encoding.GetString(bytes, mark.Length, bytes.Length - mark.Length);
            }
        }

        if (bytes.Length >= 2 && LooksLikeUtf16(bytes[0], bytes[1]))
        {
            var encoding = bytes[0] == 0 ? Encoding.BigEndianUnicode : Encoding.Unicode;
            return encoding.GetString(bytes);
        }

        var utf8 = Encoding.UTF8.GetString(bytes);
        return IsMostlyValid(utf8) ? utf8 : new string(Array.ConvertAll(bytes, FromWindows1252));
    }

    /// <summary>Decodes again what the compiler took for a byte encoding although it is UTF-16 without a byte-order mark.</summary>
    public static string Redecode(string text)
    {
        var isMisread = text.Length >= 2 && LooksLikeUtf16(text[0], text[1]);
        return isMisread ? Decode(Array.ConvertAll(text.ToCharArray(), ToWindows1252)) : text;
    }

    /// <summary>
    /// In East Asian code pages a character's second byte may be a backslash. Gives the offset of the first such one
    /// in a part of a decoded text, or -1.
    /// </summary>
    public static int FindBackslashInCharacter(string text, int start, int end)
    {
        // Western text has such bytes before an escape too, but only letters and common signs, and none after it.
        var looksGarbled = false;
        for (var at = start + 1; at < end; at++)
        {
            var previous = text[at - 1];
            looksGarbled |= IsHighByte(previous) && !IsCommonInWesternText(previous);
            if (text[at] != '\\' || !IsHighByte(previous))
            {
                continue;
            }

            var next = at + 1 < text.Length ? text[at + 1] : ' ';
            var startsCommonEscape = next is 'n' or 'r' or 't' or 'u' or '\\';
            if (IsHighByte(next) || (looksGarbled && !startsCommonEscape))
            {
                return at;
            }
        }

        return -1;
    }

    private static bool IsCommonInWesternText(char character) =>
        character is >= 'À' and <= 'ÿ' || "“”‘’«»…–—€£°§©®™\u00A0".Contains(character);

    private static bool IsHighByte(char character) => character == Undecodable || ToWindows1252(character) >= 0x80;

    /// <summary>A document begins with an ASCII character, so in UTF-16 just one of its first two bytes is zero.</summary>
    private static bool LooksLikeUtf16(int first, int second) => (first == 0) != (second == 0);

    /// <summary>One stray byte must not garble all other accents, and text in a code page is hardly ever valid UTF-8 by chance.</summary>
    private static bool IsMostlyValid(string utf8)
    {
        if (utf8.IndexOf(Undecodable) < 0)
        {
            return true;
        }

        var undecodable = 0;
        var decodedBeyondAscii = 0;
        foreach (var character in utf8)
        {
            if (character == Undecodable)
            {
                undecodable++;
            }
            else if (character > 0x7F)
            {
                decodedBeyondAscii++;
            }
        }

        return decodedBeyondAscii >= undecodable;
    }

    private static char FromWindows1252(byte value) => value is >= 0x80 and < 0xA0 ? Windows1252From0x80[value - 0x80] : (char)value;

    private static byte ToWindows1252(char character)
    {
        if (character <= 0xFF)
        {
            return (byte)character;
        }

        var index = Windows1252From0x80.IndexOf(character);
        return index < 0 ? (byte)'?' : (byte)(0x80 + index);
    }

    private static bool StartsWith(byte[] bytes, byte[] mark)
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
