using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>A JSON number that compares exactly, and turns to <see cref="ExactNumber"/> only when machine numbers cannot tell.</summary>
internal readonly struct JsonNumber
{
    private readonly JsonElement element;
    private readonly long whole;
    private readonly bool isWhole;

    public JsonNumber(JsonElement number)
    {
        element = number;
        isWhole = number.TryGetInt64(out whole);
        Rounded = isWhole ? whole : Round(number);
    }

    /// <summary>The nearest double; NaN beyond its range.</summary>
    public double Rounded { get; }

    public bool IsInteger => isWhole || (!HasEvidentFraction && IsExactlyInteger());

    /// <summary>False also for a fraction that rounding lost, and beyond the range of a double.</summary>
    private bool HasEvidentFraction => Math.Floor(Rounded) < Rounded;

    public int CompareTo(in JsonNumber other)
    {
        if (isWhole && other.isWhole)
        {
            return whole.CompareTo(other.whole);
        }

        // Rounding keeps order, so doubles that differ settle it.
        if (Rounded < other.Rounded)
        {
            return -1;
        }

        if (Rounded > other.Rounded)
        {
            return 1;
        }

        return CompareExactly(other);
    }

    public bool IsMultipleOf(in JsonNumber step)
    {
        var canUseIntegers = isWhole && step.isWhole && step.whole > 0;
        return canUseIntegers ? whole % step.whole == 0 : IsExactMultipleOf(step);
    }

    private static double Round(JsonElement number)
    {
        var isInRange = number.TryGetDouble(out var rounded) && !double.IsInfinity(rounded);
        return isInRange ? rounded : double.NaN;
    }

    // These stand apart so that compiling the methods above does not load BigInteger.
    private bool IsExactlyInteger() => new ExactNumber(element).IsInteger;

    private int CompareExactly(in JsonNumber other) => new ExactNumber(element).CompareTo(new ExactNumber(other.element));

    private bool IsExactMultipleOf(in JsonNumber step) => new ExactNumber(element).IsMultipleOf(new ExactNumber(step.element));
}
