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

    public static ValueMatcher Read(Node operand, Node options)
    {
        var expected = ReadExpected(operand, options);
        var format = options["actualFormat"]?.String();
        var truncate = ReadTruncation(options["truncateActual"]);
        var wantedSign = operand.Key switch
        {
            "before" => -1,
            "after" => 1,
            _ => 0,
        };

        var hasZone = Regex.IsMatch(operand.String(), @"^now|(Z|GMT|:\d\d(\.\d+)?[+-]\d\d:?\d\d)(\[.*)?$", RegexOptions.IgnoreCase);
        return ValueMatchers.OnText(text =>
            JavaDates.Parse(text, format) is { } actual && Math.Sign(Compare(truncate(actual))) == wantedSign
        );

        // An expected time with no zone is compared by the clock on the wall, whatever the actual one's zone.
        int Compare(DateTimeOffset actual) => hasZone ? actual.CompareTo(expected()) : actual.DateTime.CompareTo(expected().DateTime);
    }

    private static Func<DateTimeOffset> ReadExpected(Node operand, Node options)
    {
        const string Relative = @"^(now|(now\s+)?(?<amount>[+-]?\d{1,6})\s+(?<unit>[a-z]+))$";
        var relative = Regex.Match(operand.String().Trim(), Relative, RegexOptions.IgnoreCase);
        var literal = relative.Success ? null : JavaDates.Parse(operand.String(), null);
        if (!relative.Success && literal is null)
        {
            throw operand.MustBe("an ISO 8601 date or time, or an offset such as 'now +3 days'");
        }

        var hasOffset = relative.Groups["amount"].Success;
        var writtenAmount = hasOffset ? int.Parse(relative.Groups["amount"].Value, CultureInfo.InvariantCulture) : 0;
        var writtenUnit = hasOffset ? relative.Groups["unit"].Value.ToLowerInvariant() : "days";
        var amount = options["expectedOffset"]?.Integer(-1_000_000, 1_000_000) ?? writtenAmount;
        var unit = options["expectedOffsetUnit"]?.Choice([.. JavaDates.Units.Keys]) ?? writtenUnit;
        var shift = JavaDates.Units.GetValueOrDefault(unit)
            ?? throw operand.MustBe("an offset in " + string.Join(", ", JavaDates.Units.Keys));
        var truncate = ReadTruncation(options["truncateExpected"]);
        var isTruncatedLast = options["applyTruncationLast"].Flag();
        return () =>
        {
            var start = literal ?? DateTimeOffset.UtcNow;
            return isTruncatedLast ? truncate(shift(start, amount)) : shift(truncate(start), amount);
        };
    }

    private static Func<DateTimeOffset, DateTimeOffset> ReadTruncation(Node? node)
    {
        if (node is null)
        {
            return time => time;
        }

        return JavaDates.Truncation(node.String()) ?? throw node.MustBe("one of " + string.Join(", ", JavaDates.Truncations.Keys));
    }
}
