using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>Writes a time by a pattern of Java's, many of whose letters .NET lacks or reads otherwise.</summary>
internal static class JavaDateFormat
{
    public static string Write(DateTimeOffset time, string pattern) =>
        pattern switch
        {
            "epoch" => time.ToUnixTimeMilliseconds().ToString(CultureInfo.InvariantCulture),
            "unix" => time.ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture),
            _ => Regex.Replace(pattern, @"'[^']*'|([a-zA-Z])\1*", run => WriteRun(time, run.Value)),
        };

    private static string WriteRun(DateTimeOffset time, string run)
    {
        var count = run.Length;
        return run[0] switch
        {
            '\'' => count == 2 ? "'" : run[1..^1],
            'y' or 'Y' or 'u' => Padded(count == 2 ? time.Year % 100 : time.Year),
            'M' or 'L' when count > 2 => Named(count == 3 ? "MMM" : "MMMM"),
            'M' or 'L' => Padded(time.Month),
            'd' => Padded(time.Day),
            'D' => Padded(time.DayOfYear),
            'w' => Padded(ISOWeek.GetWeekOfYear(time.DateTime)),
            'E' => Named(count > 3 ? "dddd" : "ddd"),
            'a' => Named("tt"),
            'H' => Padded(time.Hour),
            'k' => Padded(((time.Hour + 23) % 24) + 1),
            'K' => Padded(time.Hour % 12),
            'h' => Padded(((time.Hour + 11) % 12) + 1),
            'm' => Padded(time.Minute),
            's' => Padded(time.Second),
            'S' => Padded(time.Millisecond),
            'z' => time.Offset == TimeSpan.Zero ? "UTC" : "GMT" + Named("zzz"),
            'X' when time.Offset == TimeSpan.Zero => "Z",
            'X' when count == 1 => Named("zz"),
            'X' when count > 2 => Named("zzz"),
            'X' or 'Z' => Named("zzz").Replace(":", "", StringComparison.Ordinal),
            _ => throw new FormatException($"The letter '{run[0]}' of a date's format is not supported."),
        };

        string Padded(int number) => number.ToString(CultureInfo.InvariantCulture).PadLeft(count, '0');

        string Named(string format) => time.ToString(format, CultureInfo.InvariantCulture);
    }
}
