using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace SpecMock.Contracts;

/// <summary>Reads a scalar as .NET's parsers do: System.Text.Json's for JSON, and each type's own for other text.</summary>
internal static class ScalarBinding
{
    private const string LocalMoment = "yyyy-MM-ddTHH:mm:ss.FFFFFFF";
    private const NumberStyles Fractional = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static readonly Regex DigitsBelowATick = new(@"(?<=\.\d{7})\d+");
    private static readonly Regex IsoLocalMoment = new(@"\A\d{4}-\d\d-\d\dT[\d:.]+\z");

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>The value as JSON in its declared spelling; null to keep it as it was sent.</summary>
    public static string? Translate(JsonElement value, BindingShape shape, Habits habits, bool isFromText)
    {
        if (value.ValueKind is not (JsonValueKind.String or JsonValueKind.Number))
        {
            return null;
        }

        var mayBeEnum = habits.Has(Habits.EnumsByNameOrNumber) && shape.Enum is not null;
        if (mayBeEnum && EnumBinding.Translate(value, shape.Enum!, isFromText) is { } listed)
        {
            return listed;
        }

        if (value.ValueKind == JsonValueKind.Number)
        {
            return null;
        }

        var text = JsonText.Of(value);
        if (isFromText && shape.Is(JsonTypes.Boolean) && bool.TryParse(text, out var flag))
        {
            return flag ? "true" : "false";
        }

        if (shape.IsNumber)
        {
            var mayBeQuoted = habits.Has(Habits.NumbersMayBeQuoted) && shape.Enum is null;
            if (isFromText)
            {
                return ToNumber(text.Trim(), shape, Fractional | NumberStyles.AllowThousands);
            }

            return mayBeQuoted ? ToNumber(text, shape, Fractional) : null;
        }

        if (!habits.Has(Habits.DotNetFormats) || shape.Format is null)
        {
            return null;
        }

        var spelling = isFromText ? RespellText(text, shape.Format) : RespellJson(value, text, shape.Format);
        return spelling is null ? null : JsonText.Quote(spelling);
    }

    private static string? ToNumber(string text, BindingShape shape, NumberStyles fractionStyles)
    {
        var takesFraction = (shape.Types & JsonTypes.Number) == JsonTypes.Number;
        if (decimal.TryParse(text, takesFraction ? fractionStyles : NumberStyles.AllowLeadingSign, Invariant, out var exact))
        {
            return exact.ToString(Invariant);
        }

        var isHuge = double.TryParse(text, Fractional, Invariant, out var huge) && Math.Abs(huge) is > 1e28 and <= double.MaxValue;
        return isHuge ? huge.ToString("R", Invariant) : null;
    }

    private static string? RespellJson(JsonElement value, string text, string format) =>
        format switch
        {
            "date-time" when IsWellSpelt(text, format) => DigitsBelowATick.Replace(text, ""),
            "date-time" when text.Length > 0 && IsJsonDate(value) => ToMoment(text),
            "time" when text.Contains(':') && DotNetFormats.TryReadTimeSpan(text, out var time) => ToTimeOfDay(text, time),
            "duration" or "date-span" or "time-span" when DotNetFormats.TryReadTimeSpan(text, out var span) => ToTimeSpan(text, span),
            _ => null,
        };

    private static string? RespellText(string text, string format) =>
        format switch
        {
            "duration" or "date-span" or "time-span" when TimeSpan.TryParse(text, Invariant, out var span) => ToTimeSpan(text, span),
            "date-time" or "date" or "time" or "uuid" or "guid" when IsWellSpelt(text, format) => null,
            "date-time" => ToMoment(text),
            "date" => ToDate(text),
            "time" when text.Contains(':') && TimeSpan.TryParse(text, Invariant, out var time) => ToTimeOfDay(text, time),
            "time" => ToTwentyFourHours(text),
            "uuid" or "guid" when Guid.TryParse(text, out var guid) => guid.ToString(),
            _ => null,
        };

    private static bool IsWellSpelt(string text, string format)
    {
        var hasFormat = DotNetFormats.Find(format, Direction.Request) ?? StringFormats.Find(format)!;
        return hasFormat(text);
    }

    private static bool IsJsonDate(JsonElement value)
    {
        try
        {
            return value.TryGetDateTime(out _);
        }
        catch (InvalidOperationException)
        {
            // Half a surrogate pair.
            return false;
        }
    }

    private static string? ToMoment(string text)
    {
        if (!DateTime.TryParse(text, Invariant, DateTimeStyles.AdjustToUniversal, out var moment))
        {
            return null;
        }

        return moment.ToString(moment.Kind == DateTimeKind.Utc ? LocalMoment + "'Z'" : LocalMoment, Invariant);
    }

    // DateOnly reads no time, except that of an ISO date-time with no offset.
    private static string? ToDate(string text)
    {
        var isRead = DateTime.TryParse(text, Invariant, DateTimeStyles.AdjustToUniversal, out var date);
        var hasOtherTime = text.Contains(':') && !IsoLocalMoment.IsMatch(text);
        return isRead && !hasOtherTime ? date.ToString("yyyy-MM-dd", Invariant) : null;
    }

    // TimeOnly reads 9:30 PM, and no date except that of an ISO date-time with no offset.
    private static string? ToTwentyFourHours(string text)
    {
        var isRead = DateTime.TryParse(text, Invariant, DateTimeStyles.NoCurrentDateDefault, out var moment);
        var isTimeAlone = moment.Date == DateTime.MinValue && moment.Kind == DateTimeKind.Unspecified;
        return isRead && (isTimeAlone || IsoLocalMoment.IsMatch(text)) ? moment.TimeOfDay.ToString("c", Invariant) : null;
    }

    private static string? ToTimeOfDay(string text, TimeSpan time) =>
        time >= TimeSpan.Zero && time < TimeSpan.FromDays(1) ? ToTimeSpan(text, time) : null;

    // A fraction keeps the digits that it was sent with, so that a matcher can quote them.
    private static string? ToTimeSpan(string text, TimeSpan span)
    {
        var whole = TimeSpan.FromTicks(span.Ticks - (span.Ticks % TimeSpan.TicksPerSecond)).ToString("c", Invariant);
        return text.StartsWith(whole + ".", StringComparison.Ordinal) ? null : span.ToString("c", Invariant);
    }
}
