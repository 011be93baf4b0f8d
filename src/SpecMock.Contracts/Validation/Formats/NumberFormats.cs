using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>The formats that give an integer's width. They limit the range; whether a fraction is allowed is up to <c>type</c>.</summary>
internal static class NumberFormats
{
    public static bool Accepts(string? format, JsonElement number)
    {
        if (!TryGetRange(format, out var least, out var most))
        {
            return true;
        }

        return number.TryGetInt64(out var whole) ? IsWithin(whole, least, most) : IsWithin(number, least, most);
    }

    public static bool IsOfNumber(string? format) => format is "float" or "double" or "decimal" || TryGetRange(format, out _, out _);

    public static string Describe(string format) =>
        TryGetRange(format, out var least, out var most)
            ? FormattableString.Invariant($"in the range of {format}, {least} to {most}")
            : format;

    private static bool IsWithin(long whole, long least, ulong most) => whole >= least && (whole < 0 || (ulong)whole <= most);

    private static bool IsWithin(JsonElement number, long least, ulong most) =>
        number.TryGetDecimal(out var value) && value >= least && value <= most;

    public static bool TryGetRange(string? format, out long least, out ulong most)
    {
        (least, most) = format switch
        {
            "int8" => (sbyte.MinValue, (ulong)sbyte.MaxValue),
            "int16" => (short.MinValue, (ulong)short.MaxValue),
            "int32" => (int.MinValue, (ulong)int.MaxValue),
            "int64" => (long.MinValue, (ulong)long.MaxValue),
            "uint8" => (0L, byte.MaxValue),
            "uint16" => (0L, ushort.MaxValue),
            "uint32" => (0L, uint.MaxValue),
            "uint64" => (0L, ulong.MaxValue),
            _ => (0L, 0UL),
        };
        return most != 0;
    }
}
