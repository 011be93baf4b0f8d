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

    public static IEnumerable<string> For(Shape shape, Slot slot)
    {
        var lower = Keywords(shape, part => part.Minimum).Concat(Keywords(shape, part => part.ExclusiveMinimum)).ToList();
        var upper = Keywords(shape, part => part.Maximum).Concat(Keywords(shape, part => part.ExclusiveMaximum)).ToList();
        var factors = Keywords(shape, part => part.MultipleOf).ToList();
        var isInteger = (shape.Types & JsonTypes.Number) == JsonTypes.Integer || shape.Format is "int32" or "int64";

        var ordinary = Ordinary(
            PlausibleValues.Number(slot.Name, shape.Format, isInteger),
            slot.Variant,
            lower.Select(Clamped).DefaultIfEmpty(-Largest).Max(),
            upper.Select(Clamped).DefaultIfEmpty(Largest).Min(),
            [.. factors.Select(Clamped).Where(factor => factor >= Smallest).Concat(isInteger ? [1m] : Array.Empty<decimal>())]
        );
        return ordinary
            .Select(number => number.ToString("0.############################", CultureInfo.InvariantCulture))
            .Concat(lower.Concat(upper).Concat(factors).SelectMany(Around))
            .Distinct();
    }

    private static IEnumerable<decimal> Ordinary(decimal plausible, int variant, decimal least, decimal most, List<decimal> factors)
    {
        var unit = factors.Count > 0 ? factors.Aggregate(CommonMultiple) : 1;
        while (factors.Count == 0 && unit > Smallest && most > least && unit * (variant + 2) > most - least)
        {
            unit /= 10;
        }

        var start = Math.Min(Math.Max(plausible, least), most);
        start = factors.Count > 0 ? Math.Ceiling(start / unit) * unit : start;

        // Variants count upward from the start, and go on below it once they reach the top of the range.
        var above = Math.Max(0, Math.Floor((most - start) / unit));
        var offsets = Enumerable.Range(variant, Neighbours).Select(step => step <= above ? step : above - step).Concat([0, -1, -2]);
        var fractions = factors.Count > 0 ? [] : new[] { start + (unit / 2), (least + most) / 2 };
        return offsets.Select(offset => start + (offset * unit)).Concat(fractions).Concat([0, -unit, 10 * unit, 1000 * unit, -1000 * unit]);
    }

    private static decimal CommonMultiple(decimal first, decimal second)
    {
        var (divisor, rest) = (first, second);
        while (rest != 0)
        {
            (divisor, rest) = (rest, divisor % rest);
        }

        return divisor >= Smallest && first / divisor < Largest / second ? first / divisor * second : first;
    }

    /// <summary>For bounds that no decimal holds: the bound itself, and numbers of a slightly larger and a smaller magnitude.</summary>
    private static IEnumerable<string> Around(JsonElement bound)
    {
        yield return bound.GetRawText();
        if (new ExactNumber(bound) is { Sign: not 0 } exact)
        {
            var digits = (exact.Sign < 0 ? "-" : "") + exact.Digits;
            var exponent = (exact.Exponent - 1).ToString(CultureInfo.InvariantCulture);
            yield return $"{digits}1e{exponent}";
            yield return $"{digits}e{exponent}";
        }
    }

    private static decimal Clamped(JsonElement number) =>
        number.TryGetDecimal(out var value) && Math.Abs(value) <= Largest ? value
        : number.GetRawText()[0] == '-' ? -Largest
        : Largest;

    private static IEnumerable<JsonElement> Keywords(Shape shape, Func<Schema, JsonElement?> keyword) =>
        shape.Parts.Select(keyword).OfType<JsonElement>().Where(value => value.ValueKind == JsonValueKind.Number);
}
