using System.Globalization;
using static SpecMock.Contracts.PatternNode;

namespace SpecMock.Contracts;

internal sealed partial class PatternParser
{
    private const string WordRanges = "09AZ__az";
    private const string SpaceRanges =
        "\t\r  \u00A0\u00A0\u1680\u1680\u2000\u200A\u2028\u2029\u202F\u202F\u205F\u205F\u3000\u3000\uFEFF\uFEFF";

    // .NET's own \b counts every Unicode letter as part of a word.
    private const string Word = "[0-9A-Z_a-z]";
    private const string Boundary = $"(?:(?<={Word})(?!{Word})|(?<!{Word})(?={Word}))";

    private PatternNode ReadEscape()
    {
        if (Take("k<"))
        {
            isExact &= groupNumbers.TryGetValue(ReadUntil('>'), out var number);
            return new Backreference(number);
        }

        return Take("b") ? new Assertion(Boundary)
            : Take("B") ? new Assertion($"(?!{Boundary})")
            : TakeForeign("A") ? new Assertion("^")
            : TakeForeign("z") ? new Assertion(@"\z")
            : TakeForeign("Z") ? new Assertion(@"\Z")
            : !IsNext("0") && ReadNumber() is { } group ? new Backreference(group)
            : ReadCharacterEscape();
    }

    private CharacterSet ReadCharacterEscape()
    {
        var letter = ReadCodePoint();
        return letter switch
        {
            'd' or 'D' => CharacterSet.OfRanges("09", letter == 'D'),
            'w' or 'W' => CharacterSet.OfRanges(WordRanges, letter == 'W'),
            's' or 'S' => CharacterSet.OfRanges(SpaceRanges, letter == 'S'),
            'p' or 'P' => ReadProperty(letter == 'P'),
            _ => CharacterSet.Of(ReadEscapedLiteral(letter)),
        };
    }

    private CharacterSet ReadProperty(bool complement)
    {
        var name = Take("{") ? ReadUntil('}') : ((char)ReadCodePoint()).ToString();
        var set = CharacterSet.OfProperty(name, complement);
        isExact &= set is not null;
        return set
            ?? CharacterSet.OfRanges(
                name switch
                {
                    "Digit" or "XDigit" => "09",
                    "Upper" or "Uppercase" => "AZ",
                    _ => "az",
                },
                complement
            );
    }

    private int ReadEscapedLiteral(int letter)
    {
        switch (letter)
        {
            case 't' or 'n' or 'v' or 'f' or 'r':
                return '\t' + "tnvfr".IndexOf((char)letter);
            case '0' when AtEnd || !AsciiChars.IsDigit(source[position]):
                return 0;
            case 'c' when !AtEnd && AsciiChars.IsLetter(source[position]):
                return source[position++] % 32;
            case 'u' or 'x' when Take("{"):
                isStandard &= letter == 'u';
                return ParseHex(ReadUntil('}'));
            case 'x':
                return ReadHex(2);
            case 'u':
                return ReadUtf16Escape();
            default:
                // Other dialects give most letters a meaning of their own, so there is no telling what was meant.
                Require(letter > '\u007F' || !AsciiChars.IsLetterOrDigit((char)letter));
                return letter;
        }
    }

    private int ReadUtf16Escape()
    {
        var unit = (char)ReadHex(4);
        var afterFirst = position;
        if (char.IsHighSurrogate(unit) && Take(@"\u") && (char)ReadHex(4) is var low && char.IsLowSurrogate(low))
        {
            return char.ConvertToUtf32(unit, low);
        }

        position = afterFirst;
        namesSurrogates |= char.IsSurrogate(unit);
        return unit;
    }

    private int ReadHex(int length)
    {
        Require(position + length <= source.Length);
        position += length;
        return ParseHex(source.Substring(position - length, length));
    }

    private static int ParseHex(string digits)
    {
        Require(
            int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var value)
                && value is >= 0 and <= CharacterSet.MaxCodePoint
        );
        return value;
    }
}
