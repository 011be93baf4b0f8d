using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>WireMock's helpers that calculate and format numbers.</summary>
internal static class NumberHelpers
{
    private const int MaxDigits = 28;

    public static Dictionary<string, TemplateHelper> All =>
        new()
        {
            ["math"] = call => Calculate(call, call.Number(0), call.Number(2)),
            ["numberFormat"] = Format,
            ["stringFormat"] = FormatAll,
            ["isOdd"] = call => IsEven(call) ? null : call[1] ?? "odd",
            ["isEven"] = call => IsEven(call) ? call[1] ?? "even" : null,
            ["stripes"] = call => IsEven(call) ? call[1] ?? "even" : call[2] ?? "odd",
        };

    private static bool IsEven(HelperCall call) => call.Number(0) % 2 == 0;

    private static decimal Calculate(HelperCall call, decimal left, decimal right) =>
        call.Text(1) switch
        {
            "+" => left + right,
            "-" => left - right,
            "*" or "x" => left * right,
            "/" => WithScale(left / right, left.Scale),
            "%" => left % right,
            _ => throw call.Error("needs one of +, -, *, / and % between its numbers"),
        };

    // A quotient has as many decimals as its dividend, so 7 / 2 is 4.
    private static decimal WithScale(decimal number, byte scale) =>
        Math.Round(number, scale, MidpointRounding.AwayFromZero) + new decimal(0, 0, 0, false, scale);

    private static string Format(HelperCall call)
    {
        var style = call.Text("format") ?? call.Text(1);
        var locale = (call.Text("locale") ?? call.Text(2)).Replace('_', '-');
        var culture = locale.Length == 0 ? CultureInfo.InvariantCulture : CultureInfo.GetCultureInfo(locale);
        var number = call.Number(0);
        return style switch
        {
            "" or "default" => number.ToString(Digits(call, fewest: 0, most: 3), culture),
            "integer" => Math.Round(number).ToString(Digits(call, fewest: 0, most: 0), culture),
            "percent" => number.ToString(Digits(call, fewest: 0, most: 0) + "%", culture),
            "currency" when locale.Length == 0 => number.ToString("$" + Digits(call, fewest: 2, most: 2), culture),
            "currency" => number.ToString("C", culture),
            _ => number.ToString(style, culture),
        };
    }

    private static string Digits(HelperCall call, int fewest, int most)
    {
        var whole = Count("minimumIntegerDigits", 1);
        var required = Count("minimumFractionDigits", fewest);
        var allowed = Count("maximumFractionDigits", Math.Max(most, required));
        var grouping = call.Flag("groupingUsed", otherwise: true) ? "#,##" : "#";
        return $"{grouping}{new string('0', whole)}.{new string('0', Math.Min(required, allowed)).PadRight(allowed, '#')}";

        int Count(string option, int usual) => (int)Math.Clamp(call.Number(option) ?? usual, 0, MaxDigits);
    }

    private static string FormatAll(HelperCall call)
    {
        var next = 0;
        return Regex.Replace(call.Text(0), @"%(?<flags>[-0,]*)(?<width>[0-9]{0,4})(\.(?<digits>[0-9]{1,2}))?(?<kind>.)", field =>
        {
            if (field.Value == "%%")
            {
                return "%";
            }

            next++;
            var text = FormatField(call, next, field.Groups);
            call.Run.Spend(text.Length);
            return text;
        });
    }

    private static string FormatField(HelperCall call, int index, GroupCollection field)
    {
        var flags = field["flags"].Value;
        var style = flags.Contains(',', StringComparison.Ordinal) ? "N" : "F";
        var digits = field["digits"].Success ? field["digits"].Value : "6";
        var text = field["kind"].Value switch
        {
            "s" => call.Text(index),
            "d" => call.Number(index).ToString(style + "0", CultureInfo.InvariantCulture),
            "f" => call.Number(index).ToString(style + digits, CultureInfo.InvariantCulture),
            var other => throw call.Error($"supports %s, %d and %f, but not %{other}"),
        };
        var width = int.Parse("0" + field["width"].Value, CultureInfo.InvariantCulture);
        var filler = flags.Contains('0', StringComparison.Ordinal) ? '0' : ' ';
        return flags.Contains('-', StringComparison.Ordinal) ? text.PadRight(width) : text.PadLeft(width, filler);
    }
}
