using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>Reads, shifts and truncates times as WireMock does. A time with no zone is taken as UTC.</summary>
internal static class JavaDates
{
    private const DateTimeStyles Styles = DateTimeStyles.AssumeUniversal | DateTimeStyles.AllowWhiteSpaces;

    private static readonly string[] UsualFormats =
    [
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd",
        "yyyy-MM",
        "yyyy",
        "ddd, d MMM yyyy HH:mm:ss 'GMT'",
        "dddd, dd-MMM-yy HH:mm:ss 'GMT'",
        "ddd MMM d HH:mm:ss yyyy",
    ];

    public static readonly Dictionary<string, Func<DateTimeOffset, int, DateTimeOffset>> Units = new()
    {
        ["seconds"] = (time, amount) => time.AddSeconds(amount),
        ["minutes"] = (time, amount) => time.AddMinutes(amount),
        ["hours"] = (time, amount) => time.AddHours(amount),
        ["days"] = (time, amount) => time.AddDays(amount),
        ["months"] = (time, amount) => time.AddMonths(amount),
        ["years"] = (time, amount) => time.AddYears(amount),
    };

    public static readonly Dictionary<string, Func<DateTimeOffset, DateTimeOffset>> Truncations = new()
    {
        ["first second of minute"] = time => time.AddTicks(-(time.Ticks % TimeSpan.TicksPerMinute)),
        ["first minute of hour"] = time => time.AddTicks(-(time.Ticks % TimeSpan.TicksPerHour)),
        ["first hour of day"] = time => time - time.TimeOfDay,
        ["first day of month"] = time => StartOf(time, time.Month),
        ["first day of next month"] = time => StartOf(time, time.Month).AddMonths(1),
        ["last day of month"] = time => StartOf(time, time.Month).AddMonths(1).AddDays(-1),
        ["first day of year"] = time => StartOf(time, 1),
        ["first day of next year"] = time => StartOf(time, 1).AddYears(1),
        ["last day of year"] = time => StartOf(time, 12).AddDays(30),
    };

    public static Func<DateTimeOffset, DateTimeOffset>? Truncation(string name) =>
        Truncations.GetValueOrDefault(name.Replace('_', ' ').ToLowerInvariant());

    /// <summary><paramref name="format"/> is a Java pattern, "unix" or "epoch"; null takes ISO 8601 and HTTP's formats.</summary>
    public static DateTimeOffset? Parse(string text, string? format)
    {
        if (format is "unix" or "epoch")
        {
            return ParseCount(text, millisecondsEach: format == "unix" ? 1000 : 1);
        }

        // Java may add a zone's name, and has two more digits of a second than .NET reads.
        text = Regex.Replace(text, @"\[.*\]$|(?<=\.\d{7})\d+", "");
        var formats = format is null ? UsualFormats : [FromJavaFormat(format)];
        return DateTimeOffset.TryParseExact(text, formats, CultureInfo.InvariantCulture, Styles, out var time) ? time : null;
    }

    private static DateTimeOffset? ParseCount(string text, int millisecondsEach)
    {
        var most = DateTimeOffset.MaxValue.ToUnixTimeMilliseconds() / millisecondsEach;
        var isValid = long.TryParse(text, out var count) && count >= 0 && count <= most;
        return isValid ? DateTimeOffset.FromUnixTimeMilliseconds(count * millisecondsEach) : null;
    }

    private static DateTimeOffset StartOf(DateTimeOffset time, int month) => new(time.Year, month, 1, 0, 0, 0, time.Offset);

    private static string FromJavaFormat(string format) => Regex.Replace(format, @"'[^']*'|([a-zA-Z])\1*", FromJavaLetters);

    private static string FromJavaLetters(Match run) =>
        run.Value[0] switch
        {
            'S' => new string('f', Math.Min(run.Length, 7)),
            'u' => new string('y', run.Length),
            'E' => run.Length > 3 ? "dddd" : "ddd",
            'a' => "tt",
            'X' or 'x' or 'Z' => "K",
            'z' => "'GMT'",
            _ => run.Value,
        };
}
