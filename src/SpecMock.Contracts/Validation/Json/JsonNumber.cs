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
        Rounded =
            isWhole ? whole
            : number.TryGetDouble(out var rounded) && !double.IsInfinity(rounded) ? rounded
            : double.NaN;
    }

    /// <summary>The nearest double; NaN beyond its range.</summary>
    public double Rounded { get; }

    public bool IsInteger => isWhole || (!(Math.Floor(Rounded) < Rounded) && IsExactlyInteger());

    /// <summary>Rounding keeps order, so doubles that differ settle it.</summary>
    public int CompareTo(in JsonNumber other) =>
        isWhole && other.isWhole ? whole.CompareTo(other.whole)
        : Rounded < other.Rounded ? -1
        : Rounded > other.Rounded ? 1
        : CompareExactly(other);

    public bool IsMultipleOf(in JsonNumber step) =>
        isWhole && step is { isWhole: true, whole: > 0 } ? whole % step.whole == 0 : IsExactMultipleOf(step);

    // These stand apart so that compiling the methods above does not load BigInteger.
    private bool IsExactlyInteger() => new ExactNumber(element).IsInteger;

    private int CompareExactly(in JsonNumber other) => new ExactNumber(element).CompareTo(new ExactNumber(other.element));

    private bool IsExactMultipleOf(in JsonNumber step) => new ExactNumber(element).IsMultipleOf(new ExactNumber(step.element));
}
