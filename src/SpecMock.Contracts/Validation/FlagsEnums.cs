using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Enums whose values combine: 3 is 1 and 2, and "Read, Write" is both of those.</summary>
internal static class FlagsEnums
{
    private const int FewestBitsThatShowFlags = 3;

    public static bool IsCombination(IReadOnlyList<JsonElement> flags, JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.String)
        {
            var names = flags.Where(flag => flag.ValueKind == JsonValueKind.String).Select(JsonText.Of).ToList();
            return NamesIn(JsonText.Of(value)).All(names.Contains);
        }

        if (value.ValueKind != JsonValueKind.Number || !value.TryGetInt64(out var bits))
        {
            return false;
        }

        var numbers = NumbersIn(flags);
        var covered = numbers.Where(flag => (flag & bits) == flag).Aggregate(0L, (all, flag) => all | flag);
        return numbers.Count > 0 && covered == bits;
    }

    /// <summary>0, 1, 2, 4 are flags, while 0, 1, 2 and 0, 1, 2, 3, 4 may as well be counting.</summary>
    public static bool LooksLikeFlags(IReadOnlyList<JsonElement> values)
    {
        var numbers = NumbersIn(values).FindAll(number => number > 0);
        var bits = numbers.FindAll(number => (number & (number - 1)) == 0);
        var allBits = bits.Aggregate(0L, (all, bit) => all | bit);
        var combinations = numbers.Except(bits).ToList();
        var isCounting = numbers.Count > 0 && numbers.Max() == numbers.Count;
        return bits.Count >= FewestBitsThatShowFlags
            && !isCounting
            && combinations.Count < bits.Count
            && combinations.TrueForAll(number => (number & ~allBits) == 0);
    }

    /// <summary>
    /// The number that generated code gives a flag that the document knows only by name: a bit of its own, or 0 for None.
    /// </summary>
    public static long BitOf(int index, IReadOnlyList<string> names) =>
        IsNone(names[index]) ? 0 : 1L << names.Take(index).Count(name => !IsNone(name));

    /// <summary>Null if a name is not listed.</summary>
    public static long? BitsOf(string combination, string[] names)
    {
        var indexes = NamesIn(combination).Select(name => Array.IndexOf(names, name)).ToList();
        return indexes.Contains(-1) ? null : indexes.Aggregate(0L, (bits, index) => bits | BitOf(index, names));
    }

    /// <summary>Null if the names cannot spell the number.</summary>
    public static string? NamesOf(long bits, string[] names)
    {
        var set = bits == 0 ? names.Where(IsNone).Take(1) : names.Where((_, index) => (BitOf(index, names) & bits) != 0);
        var combination = string.Join(", ", set);
        return BitsOf(combination, names) == bits ? combination : null;
    }

    public static IEnumerable<string> NamesIn(string combination) => combination.Split(',').Select(name => name.Trim());

    private static bool IsNone(string name) => name.Equals("None", StringComparison.OrdinalIgnoreCase);

    private static List<long> NumbersIn(IReadOnlyList<JsonElement> values) =>
        [.. values.Where(value => value.ValueKind == JsonValueKind.Number && value.TryGetInt64(out _)).Select(value => value.GetInt64())];
}
