using System.Globalization;
using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Numbers that are likely to meet a shape, as JSON text, the most plausible first.</summary>
internal static class NumberProposals
{
    // Within these limits no sum or quotient below overflows a decimal.
    private const decimal Largest = 1e19m;
    private const decimal Smallest = 1e-8m;
    private const int Neighbours = 8;

    public static IEnumerable<string> For(Shape shape, ValueSlot slot)
    {
        var lower = Keywords(shape, part => part.Minimum).Concat(Keywords(shape, part => part.ExclusiveMinimum)).ToList();
        var upper = Keywords(shape, part => part.Maximum).Concat(Keywords(shape, part => part.ExclusiveMaximum)).ToList();
        var factors = Keywords(shape, part => part.MultipleOf).ToList();
        var isInteger = (shape.Types & JsonTypes.Number) == JsonTypes.Integer || shape.Format is "int32" or "int64";

        var least = lower.Select(Clamped).DefaultIfEmpty(-Largest).Max();
        var most = upper.Select(Clamped).DefaultIfEmpty(Largest).Min();
        var steps = factors.Select(Clamped).Where(factor => factor >= Smallest).ToList();
        if (isInteger)
        {
            steps.Add(1);
        }

        var plausible = PlausibleValues.Number(slot, shape.Format, isInteger);
        var ordinary = Ordinary(plausible, slot.Variant, least, most, steps).Select(Write);
        var nearKeywords = lower.Concat(upper).Concat(factors).SelectMany(Around);
        return ordinary.Concat(nearKeywords).Distinct();
    }

    private static string Write(decimal number) => number.ToString("0.############################", CultureInfo.InvariantCulture);

    private static IEnumerable<decimal> Ordinary(decimal plausible, int variant, decimal least, decimal most, List<decimal> factors)
    {
        var mustBeMultiple = factors.Count > 0;
        var unit = mustBeMultiple ? factors.Aggregate(CommonMultiple) : UnitWithin(most - least, variant);
        var start = Math.Min(Math.Max(plausible, least), most);
        if (mustBeMultiple)
        {
            start = Math.Ceiling(start / unit) * unit;
        }

        // Variants count upward from the start, and go on below it once they reach the top of the range.
        var stepsToTop = Math.Max(0, Math.Floor((most - start) / unit));
        var offsets = Enumerable.Range(variant, Neighbours).Select(step => step <= stepsToTop ? step : stepsToTop - step);
        var nearStart = offsets.Concat([0, -1, -2]).Select(offset => start + (offset * unit));

        decimal[] fractions = mustBeMultiple ? [] : [start + (unit / 2), (least + most) / 2];
        decimal[] farther = [0, -unit, 10 * unit, 1000 * unit, -1000 * unit];
        return nearStart.Concat(fractions).Concat(farther);
    }

    /// <summary>A power of ten that is small enough for each variant up to this one to have its own value in the range.</summary>
    private static decimal UnitWithin(decimal width, int variant)
    {
        var unit = 1m;
        if (width <= 0)
        {
            return unit;
        }

        while (unit > Smallest && unit * (variant + 2) > width)
        {
            unit /= 10;
        }

        return unit;
    }

    /// <summary>The least common multiple, or the first number where that is beyond the limits.</summary>
    private static decimal CommonMultiple(decimal first, decimal second)
    {
        var divisor = GreatestCommonDivisor(first, second);
        var isWithinLimits = divisor >= Smallest && first / divisor < Largest / second;
        return isWithinLimits ? first / divisor * second : first;
    }

    private static decimal GreatestCommonDivisor(decimal first, decimal second) =>
        second == 0 ? first : GreatestCommonDivisor(second, first % second);

    /// <summary>For bounds that no decimal holds: the bound itself, and numbers of a slightly larger and a smaller magnitude.</summary>
    private static IEnumerable<string> Around(JsonElement bound)
    {
        yield return bound.GetRawText();

        var exact = new ExactNumber(bound);
        if (exact.Sign == 0)
        {
            yield break;
        }

        var sign = exact.Sign < 0 ? "-" : "";
        var exponent = (exact.Exponent - 1).ToString(CultureInfo.InvariantCulture);
        yield return $"{sign}{exact.Digits}1e{exponent}";
        yield return $"{sign}{exact.Digits}e{exponent}";
    }

    private static decimal Clamped(JsonElement number)
    {
        if (number.TryGetDecimal(out var value) && Math.Abs(value) <= Largest)
        {
            return value;
        }

        var isNegative = number.GetRawText()[0] == '-';
        return isNegative ? -Largest : Largest;
    }

    private static IEnumerable<JsonElement> Keywords(Shape shape, Func<Schema, JsonElement?> keyword) =>
        shape.Parts.Select(keyword).OfType<JsonElement>().Where(value => value.ValueKind == JsonValueKind.Number);
}
