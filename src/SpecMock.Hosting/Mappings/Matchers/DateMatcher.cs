using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>The matchers <c>before</c>, <c>after</c> and <c>equalToDateTime</c>. A time with no zone is taken as UTC.</summary>
internal static class DateMatcher
{
    public static readonly string[] Options =
    [
        "actualFormat",
        "truncateExpected",
        "truncateActual",
        "applyTruncationLast",
        "expectedOffset",
        "expectedOffsetUnit",
    ];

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

    private static readonly Dictionary<string, Func<DateTimeOffset, int, DateTimeOffset>> Units = new()
    {
        ["seconds"] = (time, amount) => time.AddSeconds(amount),
        ["minutes"] = (time, amount) => time.AddMinutes(amount),
        ["hours"] = (time, amount) => time.AddHours(amount),
        ["days"] = (time, amount) => time.AddDays(amount),
        ["months"] = (time, amount) => time.AddMonths(amount),
        ["years"] = (time, amount) => time.AddYears(amount),
    };

    private static readonly Dictionary<string, Func<DateTimeOffset, DateTimeOffset>> Truncations = new()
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

    public static ValueMatcher Read(Node operand, Node options)
    {
        var expected = ReadExpected(operand, options);
        var (format, truncate) = (options["actualFormat"]?.String(), ReadTruncation(options["truncateActual"]));
        var wanted = operand.Key switch
        {
            "before" => -1,
            "after" => 1,
            _ => 0,
        };

        // An expected time with no zone is compared by the clock on the wall, whatever the actual one's zone.
        var isLocal = !Regex.IsMatch(operand.String(), @"^now|(Z|GMT|:\d\d(\.\d+)?[+-]\d\d:?\d\d)(\[.*)?$", RegexOptions.IgnoreCase);
        return ValueMatchers.OnText(text =>
            Parse(text, format) is { } actual
            && Math.Sign(isLocal ? truncate(actual).DateTime.CompareTo(expected().DateTime) : truncate(actual).CompareTo(expected()))
                == wanted
        );
    }

    private static Func<DateTimeOffset> ReadExpected(Node operand, Node options)
    {
        var relative = Regex.Match(
            operand.String().Trim(),
            @"^(now|(now\s+)?(?<amount>[+-]?\d{1,6})\s+(?<unit>[a-z]+))$",
            RegexOptions.IgnoreCase
        );
        var literal = relative.Success
            ? (DateTimeOffset?)null
            : Parse(operand.String(), null) ?? throw operand.MustBe("an ISO 8601 date or time, or an offset such as 'now +3 days'");
        var amount = options["expectedOffset"]?.Integer(-1_000_000, 1_000_000)
            ?? (relative.Groups["amount"].Success ? int.Parse(relative.Groups["amount"].Value, CultureInfo.InvariantCulture) : 0);
        var unit = options["expectedOffsetUnit"]?.Choice([.. Units.Keys])
            ?? (relative.Groups["unit"].Success ? relative.Groups["unit"].Value.ToLowerInvariant() : "days");
        var shift = Units.GetValueOrDefault(unit) ?? throw operand.MustBe("an offset in " + string.Join(", ", Units.Keys));
        var (truncate, isTruncatedLast) = (ReadTruncation(options["truncateExpected"]), options["applyTruncationLast"].Flag());
        return () =>
            isTruncatedLast
                ? truncate(shift(literal ?? DateTimeOffset.UtcNow, amount))
                : shift(truncate(literal ?? DateTimeOffset.UtcNow), amount);
    }

    private static Func<DateTimeOffset, DateTimeOffset> ReadTruncation(Node? node) =>
        node is null
            ? time => time
            : Truncations.GetValueOrDefault(node.String().Replace('_', ' ').ToLowerInvariant())
                ?? throw node.MustBe("one of " + string.Join(", ", Truncations.Keys));

    private static DateTimeOffset StartOf(DateTimeOffset time, int month) => new(time.Year, month, 1, 0, 0, 0, time.Offset);

    private static DateTimeOffset? Parse(string text, string? format)
    {
        if (format is "unix" or "epoch")
        {
            var scale = format == "unix" ? 1000 : 1;
            return long.TryParse(text, out var number) && number >= 0 && number <= DateTimeOffset.MaxValue.ToUnixTimeMilliseconds() / scale
                ? DateTimeOffset.FromUnixTimeMilliseconds(number * scale)
                : null;
        }

        // Java may add a zone's name, and has two more digits of a second than .NET reads.
        text = Regex.Replace(text, @"\[.*\]$|(?<=\.\d{7})\d+", "");
        return DateTimeOffset.TryParseExact(
            text,
            format is null ? UsualFormats : [FromJavaFormat(format)],
            CultureInfo.InvariantCulture,
            Styles,
            out var time
        )
            ? time
            : null;
    }

    private static string FromJavaFormat(string format) => Regex.Replace(format, @"'[^']*'|([a-zA-Z])\1*", run => run.Value[0] switch
            {
                'S' => new string('f', Math.Min(run.Length, 7)),
                'u' => new string('y', run.Length),
                'E' => run.Length > 3 ? "dddd" : "ddd",
                'a' => "tt",
                'X' or 'x' or 'Z' => "K",
                'z' => "'GMT'",
                _ => run.Value,
            });
}
