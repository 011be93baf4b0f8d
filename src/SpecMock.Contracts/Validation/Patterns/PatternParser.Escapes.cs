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
            var isKnown = groupNumbers.TryGetValue(ReadUntil('>'), out var number);
            isExact &= isKnown;
            return new Backreference(number);
        }

        if (ReadAssertionEscape() is { } dotNetSyntax)
        {
            return new Assertion(dotNetSyntax);
        }

        if (!IsNext("0") && ReadNumber() is { } group)
        {
            return new Backreference(group);
        }

        return ReadCharacterEscape();
    }

    /// <summary>The assertion in .NET's syntax; null if the escape is of another kind.</summary>
    private string? ReadAssertionEscape()
    {
        Require(!AtEnd);
        var letter = source[position];
        var dotNetSyntax = letter switch
        {
            'b' => Boundary,
            'B' => $"(?!{Boundary})",
            'A' => "^",
            'z' => @"\z",
            'Z' => @"\Z",
            _ => null,
        };
        if (dotNetSyntax is not null)
        {
            position++;
            isStandard &= letter is 'b' or 'B';
        }

        return dotNetSyntax;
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
        if (CharacterSet.OfProperty(name, complement) is { } set)
        {
            return set;
        }

        // A guess is of no use for matching, but gives examples something to write.
        isExact = false;
        var likelyRanges = name switch
        {
            "Digit" or "XDigit" => "09",
            "Upper" or "Uppercase" => "AZ",
            _ => "az",
        };
        return CharacterSet.OfRanges(likelyRanges, complement);
    }

    private int ReadEscapedLiteral(int letter)
    {
        switch (letter)
        {
            case 't':
                return '\t';
            case 'n':
                return '\n';
            case 'v':
                return '\v';
            case 'f':
                return '\f';
            case 'r':
                return '\r';
            case '0' when AtEnd || !AsciiChars.IsDigit(source[position]):
                return 0;
            case 'c' when !AtEnd && AsciiChars.IsLetter(source[position]):
                // \cA and \ca are U+0001, and so on.
                return ReadCodePoint() % 32;
            case 'u' or 'x' when Take("{"):
                isStandard &= letter == 'u';
                return ParseHex(ReadUntil('}'));
            case 'x':
                return ReadHex(2);
            case 'u':
                return ReadUtf16Escape();
            default:
                // Other dialects give most letters a meaning of their own, so there is no telling what was meant.
                var isAsciiLetterOrDigit = letter <= '\u007F' && AsciiChars.IsLetterOrDigit((char)letter);
                Require(!isAsciiLetterOrDigit);
                return letter;
        }
    }

    private int ReadUtf16Escape()
    {
        var unit = (char)ReadHex(4);
        var afterFirst = position;
        if (char.IsHighSurrogate(unit) && Take(@"\u"))
        {
            var low = (char)ReadHex(4);
            if (char.IsLowSurrogate(low))
            {
                return char.ConvertToUtf32(unit, low);
            }
        }

        position = afterFirst;
        namesSurrogates |= char.IsSurrogate(unit);
        return unit;
    }

    private int ReadHex(int length)
    {
        Require(position + length <= source.Length);
        var digits = source.Substring(position, length);
        position += length;
        return ParseHex(digits);
    }

    private static int ParseHex(string digits)
    {
        var isNumber = int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var value);
        Require(isNumber && value is >= 0 and <= CharacterSet.MaxCodePoint);
        return value;
    }
}
