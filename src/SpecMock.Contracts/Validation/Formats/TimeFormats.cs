namespace SpecMock.Contracts;

/// <summary>Dates, times and durations as RFC 3339 writes them.</summary>
internal static class TimeFormats
{
    private const int MinutesInDay = 24 * 60;
    private const int DateLength = 10;
    private const int ClockLength = 8;
    private const int LeapSecond = 60;

    public static bool IsDateTime(string text)
    {
        var hasSeparator = text.Length > DateLength && text[DateLength] is 'T' or 't';
        return hasSeparator && IsDate(text.AsSpan(0, DateLength)) && IsTime(text.AsSpan(DateLength + 1));
    }

    public static bool IsDate(string text) => IsDate(text.AsSpan());

    public static bool IsTime(string text) => IsTime(text.AsSpan());

    /// <summary>Follows ISO 8601 in allowing a unit to be skipped and seconds to have a fraction, as .NET and Java write them.</summary>
    public static bool IsDuration(string text)
    {
        if (text.Length < 2 || text[0] != 'P')
        {
            return false;
        }

        var mark = text.IndexOf('T');
        if (mark < 0)
        {
            return HasUnits(text.AsSpan(1), "YMD") || HasUnits(text.AsSpan(1), "W");
        }

        var date = text.AsSpan(1, mark - 1);
        var time = text.AsSpan(mark + 1);
        return !time.IsEmpty && HasUnits(date, "YMD") && HasUnits(time, "HMS");
    }

    /// <summary>Whether the text is only numbers with these units, in this order.</summary>
    private static bool HasUnits(ReadOnlySpan<char> text, string units)
    {
        foreach (var unit in units)
        {
            var length = AsciiChars.CountDigits(text);
            if (length == 0)
            {
                continue;
            }

            if (unit == 'S')
            {
                length += FractionLength(text.Slice(length));
            }

            if (length < text.Length && text[length] == unit)
            {
                text = text.Slice(length + 1);
            }
        }

        return text.IsEmpty;
    }

    private static bool IsDate(ReadOnlySpan<char> text)
    {
        if (text.Length != DateLength || text[4] != '-' || text[7] != '-')
        {
            return false;
        }

        var year = AsciiChars.ReadNumber(text.Slice(0, 4));
        var month = TwoDigits(text, 5);
        var day = TwoDigits(text, 8);
        if (year < 0 || month is < 1 or > 12)
        {
            return false;
        }

        // DateTime has no year 0, which is a leap year like 400.
        var daysInMonth = DateTime.DaysInMonth(year == 0 ? 400 : year, month);
        return day >= 1 && day <= daysInMonth;
    }

    private static bool IsTime(ReadOnlySpan<char> text)
    {
        if (text.Length <= ClockLength || text[5] != ':')
        {
            return false;
        }

        var minutes = MinutesOf(text);
        var second = TwoDigits(text, 6);
        if (minutes < 0 || second is < 0 or > LeapSecond)
        {
            return false;
        }

        var afterClock = text.Slice(ClockLength);
        var zone = afterClock.Slice(FractionLength(afterClock));
        if (!TryReadOffset(zone, out var offset))
        {
            return false;
        }

        // A leap second comes only in the last minute of a day in UTC.
        return second < LeapSecond || IsLastMinuteOfDay(minutes - offset);
    }

    private static bool IsLastMinuteOfDay(int minutes) => (minutes + MinutesInDay) % MinutesInDay == MinutesInDay - 1;

    /// <summary>Reads <c>Z</c> or <c>+hh:mm</c> as minutes ahead of UTC.</summary>
    private static bool TryReadOffset(ReadOnlySpan<char> zone, out int offset)
    {
        offset = 0;
        if (zone is "Z" or "z")
        {
            return true;
        }

        if (zone.Length != 6 || zone[0] is not ('+' or '-'))
        {
            return false;
        }

        var minutes = MinutesOf(zone.Slice(1));
        offset = zone[0] == '-' ? -minutes : minutes;
        return minutes >= 0;
    }

    /// <summary>The <c>hh:mm</c> that the text starts with, in minutes; -1 if it is malformed.</summary>
    private static int MinutesOf(ReadOnlySpan<char> text)
    {
        var hour = TwoDigits(text, 0);
        var minute = TwoDigits(text, 3);
        var isValid = text[2] == ':' && hour is >= 0 and < 24 && minute is >= 0 and < 60;
        return isValid ? (hour * 60) + minute : -1;
    }

    /// <summary>The length of the point and digits that the text starts with, if it does.</summary>
    private static int FractionLength(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || text[0] != '.')
        {
            return 0;
        }

        var digits = AsciiChars.CountDigits(text.Slice(1));
        return digits > 0 ? digits + 1 : 0;
    }

    private static int TwoDigits(ReadOnlySpan<char> text, int start) => AsciiChars.ReadNumber(text.Slice(start, 2));
}
