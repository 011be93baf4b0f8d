namespace SpecMock.Contracts;

/// <summary>Dates, times and durations as RFC 3339 writes them.</summary>
internal static class TimeFormats
{
    private const int MinutesInDay = 24 * 60;

    public static bool IsDateTime(string text) =>
        text.Length > 11 && text[10] is 'T' or 't' && IsDate(text.AsSpan(0, 10)) && IsTime(text.AsSpan(11));

    public static bool IsDate(string text) => IsDate(text.AsSpan());

    public static bool IsTime(string text) => IsTime(text.AsSpan());

    /// <summary>Follows ISO 8601 in allowing a unit to be skipped and seconds to have a fraction, as .NET and Java write them.</summary>
    public static bool IsDuration(string text)
    {
        if (text is not ['P', _, ..])
        {
            return false;
        }

        var mark = text.IndexOf('T');
        return mark < 0
            ? HasUnits(text.AsSpan(1), "YMD") || HasUnits(text.AsSpan(1), "W")
            : mark + 1 < text.Length && HasUnits(text.AsSpan(1, mark - 1), "YMD") && HasUnits(text.AsSpan(mark + 1), "HMS");
    }

    private static bool HasUnits(ReadOnlySpan<char> text, string units)
    {
        foreach (var unit in units)
        {
            var length = AsciiChars.CountDigits(text);
            length += unit == 'S' && length > 0 ? FractionLength(text.Slice(length)) : 0;
            if (length > 0 && length < text.Length && text[length] == unit)
            {
                text = text.Slice(length + 1);
            }
        }

        return text.IsEmpty;
    }

    private static bool IsDate(ReadOnlySpan<char> text)
    {
        if (text.Length != 10 || text[4] != '-' || text[7] != '-')
        {
            return false;
        }

        var (year, month, day) = (AsciiChars.ReadNumber(text.Slice(0, 4)), TwoDigits(text, 5), TwoDigits(text, 8));

        // DateTime has no year 0, which is a leap year like 400.
        return year >= 0 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year == 0 ? 400 : year, month);
    }

    private static bool IsTime(ReadOnlySpan<char> text)
    {
        if (
            text.Length < 9
            || text[5] != ':'
            || MinutesOf(text) is not (>= 0 and var minutes)
            || TwoDigits(text, 6) is not (>= 0 and <= 60 and var second)
        )
        {
            return false;
        }

        var zone = text.Slice(8 + FractionLength(text.Slice(8)));
        var offset =
            zone is "Z" or "z" ? 0
            : zone.Length == 6 && zone[0] is '+' or '-' ? MinutesOf(zone.Slice(1))
            : -1;

        // A leap second comes only in the last minute of a day in UTC.
        return offset >= 0
            && (second < 60 || (minutes + (zone[0] == '-' ? offset : -offset) + MinutesInDay) % MinutesInDay == MinutesInDay - 1);
    }

    private static int MinutesOf(ReadOnlySpan<char> text) =>
        text[2] == ':' && TwoDigits(text, 0) is >= 0 and < 24 and var hour && TwoDigits(text, 3) is >= 0 and < 60 and var minute
            ? (hour * 60) + minute
            : -1;

    private static int FractionLength(ReadOnlySpan<char> text) =>
        !text.IsEmpty && text[0] == '.' && AsciiChars.CountDigits(text.Slice(1)) is > 0 and var digits ? digits + 1 : 0;

    private static int TwoDigits(ReadOnlySpan<char> text, int start) => AsciiChars.ReadNumber(text.Slice(start, 2));
}
