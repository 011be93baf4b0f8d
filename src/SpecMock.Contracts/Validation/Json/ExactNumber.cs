using System.Globalization;
using System.Numerics;
using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>A number as sign × digits × 10^exponent. The power is never computed, so 1e999999999 costs no more than 1.</summary>
internal readonly struct ExactNumber
{
    public ExactNumber(JsonElement number)
    {
        var text = number.GetRawText();
        var mark = text.AsSpan().IndexOfAny('e', 'E');
        var mantissa = mark < 0 ? text : text.Substring(0, mark);
        var point = mantissa.IndexOf('.');
        var withoutPoint = point < 0 ? mantissa : mantissa.Remove(point, 1);
        var fromFirstDigit = withoutPoint.TrimStart('-', '0');
        Digits = fromFirstDigit.TrimEnd('0');
        if (Digits.Length == 0)
        {
            return;
        }

        var trailingZeros = fromFirstDigit.Length - Digits.Length;
        var fractionLength = point < 0 ? 0 : mantissa.Length - point - 1;
        var writtenExponent = mark < 0 ? BigInteger.Zero : ParseExponent(text.Substring(mark + 1));
        Sign = text[0] == '-' ? -1 : 1;
        Exponent = writtenExponent + (trailingZeros - fractionLength);
    }

    public int Sign { get; }

    /// <summary>With no zero at either end, so equal numbers have equal parts.</summary>
    public string Digits { get; }

    public BigInteger Exponent { get; }

    public bool IsInteger => Exponent.Sign >= 0;

    /// <summary>The place of the first digit.</summary>
    private BigInteger Magnitude => Exponent + Digits.Length;

    public int CompareTo(in ExactNumber other)
    {
        if (Sign != other.Sign)
        {
            return Sign.CompareTo(other.Sign);
        }

        var order = Magnitude.CompareTo(other.Magnitude);
        if (order == 0)
        {
            order = string.CompareOrdinal(Digits, other.Digits);
        }

        return Sign * Math.Sign(order);
    }

    /// <summary>A step of zero is a flaw in the document, and rules nothing out.</summary>
    public bool IsMultipleOf(in ExactNumber step)
    {
        if (Sign == 0 || step.Sign == 0)
        {
            return true;
        }

        // The digits do not end in zero, so they cannot make up for a smaller exponent.
        if (Exponent < step.Exponent)
        {
            return false;
        }

        var divisor = BigInteger.Parse(step.Digits, CultureInfo.InvariantCulture);
        var remainder = BigInteger.Zero;
        foreach (var digit in Digits)
        {
            remainder = ((remainder * 10) + (digit - '0')) % divisor;
        }

        var scale = BigInteger.ModPow(10, Exponent - step.Exponent, divisor);
        return (remainder * scale % divisor).IsZero;
    }

    private static BigInteger ParseExponent(string text) =>
        BigInteger.Parse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);
}
