using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>A time that a template can shift further, or print.</summary>
/// <param name="Time">With the offset that it is printed in.</param>
/// <param name="Format">A Java pattern, "unix" or "epoch"; null for ISO 8601.</param>
internal sealed record TemplateDate(DateTimeOffset Time, string? Format = null)
{
    /// <summary>True for a time that was parsed. WireMock prints it in its own zone, whatever other is asked for.</summary>
    public bool KeepsZone { get; init; }

    public override string ToString() => JavaDateFormat.Write(Time, Format ?? "yyyy-MM-dd'T'HH:mm:ssXXX");
}

/// <summary>WireMock's helpers for dates, on the mock's clock.</summary>
internal static class DateHelpers
{
    public static Dictionary<string, TemplateHelper> All =>
        new()
        {
            ["now"] = call => Adjust(call, new TemplateDate(call.Run.Now)),
            ["date"] = call => Adjust(call, call[0] as TemplateDate ?? new TemplateDate(call.Run.Now)),
            ["parseDate"] = Parse,
            ["truncateDate"] = Truncate,
            ["dateFormat"] = call => JavaDateFormat.Write(DateOf(call).Time, Pattern(call.Text("format") ?? call.Text(1))),
        };

    private static TemplateDate DateOf(HelperCall call) => call[0] as TemplateDate ?? throw call.Error("needs a date");

    private static string Pattern(string format) =>
        format switch
        {
            "full" => "EEEE, MMMM d, yyyy",
            "long" => "MMMM d, yyyy",
            "medium" or "" => "MMM d, yyyy",
            "short" => "M/d/yy",
            _ => format,
        };

    private static TemplateDate Adjust(HelperCall call, TemplateDate date)
    {
        var time = call.Text("offset") is { } offset ? Shift(call, date.Time, offset) : date.Time;
        if (call.Text("timezone") is { } zone && !date.KeepsZone)
        {
            time = InZone(time, zone);
        }

        return date with
        {
            Time = time,
            Format = call.Text("format"),
        };
    }

    private static DateTimeOffset Shift(HelperCall call, DateTimeOffset time, string offset)
    {
        var parts = Regex.Match(offset, @"\A\s*(?<amount>[+-]?[0-9]{1,9})\s+(?<unit>\w+)\s*\z").Groups;
        if (!JavaDates.Units.TryGetValue(parts["unit"].Value.ToLowerInvariant(), out var shift))
        {
            throw call.Error($"needs an offset such as '-3 days', in {string.Join(", ", JavaDates.Units.Keys)}");
        }

        return shift(time, int.Parse(parts["amount"].Value, CultureInfo.InvariantCulture));
    }

    private static DateTimeOffset InZone(DateTimeOffset time, string zone)
    {
        var fixedOffset = Regex.Match(zone, @"\A(GMT|UTC)?(?<sign>[+-])(?<hours>[0-9]{1,2}):?(?<minutes>[0-9]{2})?\z");
        if (fixedOffset.Success)
        {
            var offset = new TimeSpan(Part("hours"), Part("minutes"), 0);
            return time.ToOffset(fixedOffset.Groups["sign"].Value == "-" ? -offset : offset);
        }

        // On Linux a zone's name is the name of a file.
        var isName = Regex.IsMatch(zone, @"\A[\w+-]+(/[\w+-]+)*\z");
        return isName
            ? TimeZoneInfo.ConvertTimeBySystemTimeZoneId(time, zone)
            : throw new FormatException("A time zone's name is malformed.");

        int Part(string name) => int.Parse("0" + fixedOffset.Groups[name].Value, CultureInfo.InvariantCulture);
    }

    private static TemplateDate? Parse(HelperCall call) =>
        JavaDates.Parse(call.Text(0), call.Text("format")) is { } time ? new TemplateDate(time) { KeepsZone = true } : null;

    private static TemplateDate Truncate(HelperCall call)
    {
        var date = DateOf(call);
        var truncate = JavaDates.Truncation(call.Text(1))
            ?? throw call.Error("needs one of " + string.Join(", ", JavaDates.Truncations.Keys));
        return date with { Time = truncate(date.Time) };
    }
}
