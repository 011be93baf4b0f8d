using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace SpecMock.Reading.Syntax;

/// <summary>Numbers as YAML 1.2's core schema spells them, which includes JSON's spelling.</summary>
internal static class YamlNumbers
{
    // Converting from another base takes quadratic time, and nobody writes a number this long.
    private static readonly Regex HexOrOctal = new(@"\A0(?:x[0-9a-fA-F]{1,64}|o[0-7]{1,64})\z");

    public static bool IsNumber(string text)
    {
        // Signs, the point and the digits all come before the letters, with which most text starts.
        var mayStartNumber = text.Length > 0 && text[0] <= '9';
        return mayStartNumber && ToJson(text) is not null;
    }

    /// <summary>Null if the text is no number.</summary>
    public static string? ToJson(string text)
    {
        var namesBase = text.Length > 2 && text[0] == '0' && text[1] is 'x' or 'o';
        if (namesBase)
        {
            return HexOrOctal.IsMatch(text) ? FromOtherBase(text) : null;
        }

        var at = 0;
        TakeEither(text, ref at, '-', '+');
        var whole = TakeDigits(text, ref at);
        var fraction = Take(text, ref at, '.') ? TakeDigits(text, ref at) : "";
        var hasDigits = whole.Length > 0 || fraction.Length > 0;
        if (!hasDigits || !IsExponentOrEnd(text, at))
        {
            return null;
        }

        var sign = text[0] == '-' ? "-" : "";
        var decimals = fraction.Length > 0 ? "." + fraction : "";
        var exponent = text.Substring(at);
        return sign + WithoutLeadingZeros(whole) + decimals + exponent;
    }

    private static string WithoutLeadingZeros(string digits) => digits.TrimStart('0').PadLeft(1, '0');

    private static bool IsExponentOrEnd(string text, int at)
    {
        if (!TakeEither(text, ref at, 'e', 'E'))
        {
            return at == text.Length;
        }

        TakeEither(text, ref at, '-', '+');
        var digits = TakeDigits(text, ref at);
        return digits.Length > 0 && at == text.Length;
    }

    private static bool TakeEither(string text, ref int at, char first, char second) =>
        Take(text, ref at, first) || Take(text, ref at, second);

    private static bool Take(string text, ref int at, char character)
    {
        if (at == text.Length || text[at] != character)
        {
            return false;
        }

        at++;
        return true;
    }

    private static string TakeDigits(string text, ref int at)
    {
        var start = at;
        while (at < text.Length && text[at] is >= '0' and <= '9')
        {
            at++;
        }

        return text.Substring(start, at - start);
    }

    private static string FromOtherBase(string text)
    {
        var radix = text[1] == 'x' ? 16 : 8;
        var value = BigInteger.Zero;
        foreach (var digit in text.Substring(2))
        {
            value = (value * radix) + Uri.FromHex(digit);
        }

        return value.ToString(CultureInfo.InvariantCulture);
    }
}
