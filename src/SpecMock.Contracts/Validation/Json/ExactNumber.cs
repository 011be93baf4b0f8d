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
        var padded = (point < 0 ? mantissa : mantissa.Remove(point, 1)).TrimStart('-', '0');
        Digits = padded.TrimEnd('0');
        Sign =
            Digits.Length == 0 ? 0
            : text[0] == '-' ? -1
            : 1;

        var exponent = mark < 0 ? "0" : text.Substring(mark + 1);
        var shift = padded.Length - Digits.Length - (point < 0 ? 0 : mantissa.Length - point - 1);
        Exponent =
            Sign == 0 ? BigInteger.Zero : BigInteger.Parse(exponent, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture) + shift;
    }

    public int Sign { get; }

    /// <summary>With no zero at either end, so equal numbers have equal parts.</summary>
    public string Digits { get; }

    public BigInteger Exponent { get; }

    public bool IsInteger => Exponent.Sign >= 0;

    public int CompareTo(in ExactNumber other)
    {
        if (Sign != other.Sign)
        {
            return Sign.CompareTo(other.Sign);
        }

        var byMagnitude = (Exponent + Digits.Length).CompareTo(other.Exponent + other.Digits.Length);
        return Sign * Math.Sign(byMagnitude != 0 ? byMagnitude : string.CompareOrdinal(Digits, other.Digits));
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

        return (remainder * BigInteger.ModPow(10, Exponent - step.Exponent, divisor) % divisor).IsZero;
    }
}
