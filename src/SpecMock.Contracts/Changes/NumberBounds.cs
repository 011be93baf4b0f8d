using System.Globalization;
using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>The least and the greatest number of a branch, and the numbers that too narrow a type cannot hold.</summary>
internal sealed class NumberBounds(ChangeBranch branch)
{
    private const decimal Beyond32Bits = int.MaxValue + 1m;
    private const decimal FractionalStep = 0.001m;

    // Within these limits no quotient below overflows a decimal.
    private const decimal Largest = 2e19m;
    private const decimal SmallestStep = 1e-8m;

    private Shape Shape => branch.Shape;

    private (decimal Least, decimal Most)? Range =>
        NumberFormats.TryGetRange(Shape.Format, out var least, out var most) ? (least, most) : null;

    private bool IsInteger => branch.Types == JsonTypes.Integer || Range is not null;

    /// <summary>What every value is a multiple of; null if nothing is.</summary>
    private decimal? Unit
    {
        get
        {
            var factors = Keywords(part => part.MultipleOf).Where(factor => factor >= SmallestStep).ToList();
            if (IsInteger)
            {
                factors.Add(1);
            }

            return factors.Count > 0 ? factors.Max() : null;
        }
    }

    public static IEnumerable<Replacement> Of(ChangeBranch branch) =>
        branch.Types is JsonTypes.Integer or JsonTypes.Number ? new NumberBounds(branch).All() : [];

    private static string Write(decimal number) => number.ToString("0.############################", CultureInfo.InvariantCulture);

    private static decimal? Read(JsonElement? keyword) =>
        keyword is { ValueKind: JsonValueKind.Number } number && number.TryGetDecimal(out var value) && Math.Abs(value) <= Largest
            ? value
            : null;

    private IEnumerable<Replacement> All()
    {
        var least = LowerBounds().Max();
        var most = UpperBounds().Min();
        if (least is { } low)
        {
            yield return Make(low, "at its least", "least", part => (part.Minimum ?? part.ExclusiveMinimum) is not null);
        }

        if (most is { } high)
        {
            yield return Make(high, "at its greatest", "greatest", part => (part.Maximum ?? part.ExclusiveMaximum) is not null);
        }
        else if (IsInteger && !SendingHabits.WritesDotNetTypes(Shape))
        {
            yield return Make(RoundUp(Beyond32Bits), "beyond 32 bits", "large", part => part.Types != JsonTypes.Any);
        }

        if (!IsInteger)
        {
            var start = least ?? Math.Min(1, (most ?? 2) - 1);
            yield return Make(start + (Unit ?? 0.5m), "with a fraction", "fraction", part => part.Types != JsonTypes.Any);
        }
    }

    private IEnumerable<decimal?> LowerBounds()
    {
        var inclusive = Keywords(part => part.Minimum).Concat(Range is { } range ? [range.Least] : []);
        var exclusive = Keywords(part => part.ExclusiveMinimum).Select(bound => RoundDown(bound) + (Unit ?? FractionalStep));
        return inclusive.Select(RoundUp).Concat(exclusive).Cast<decimal?>();
    }

    private IEnumerable<decimal?> UpperBounds()
    {
        var inclusive = Keywords(part => part.Maximum).Concat(Range is { } range ? [range.Most] : []);
        var exclusive = Keywords(part => part.ExclusiveMaximum).Select(bound => RoundUp(bound) - (Unit ?? FractionalStep));
        return inclusive.Select(RoundDown).Concat(exclusive).Cast<decimal?>();
    }

    private decimal RoundUp(decimal number) => Unit is { } unit ? Math.Ceiling(number / unit) * unit : number;

    private decimal RoundDown(decimal number) => Unit is { } unit ? Math.Floor(number / unit) * unit : number;

    private IEnumerable<decimal> Keywords(Func<Schema, JsonElement?> keyword) => Shape.Parts.Select(keyword).Select(Read).OfType<decimal>();

    private Replacement Make(decimal number, string words, string label, Func<Schema, bool> hasRule) =>
        new(ChangeKind.Bound, Write(number), $"{words}, {Write(number)}", branch.PositionOf(hasRule), label);
}
