using System.Buffers.Text;
using System.Globalization;
using System.Text;

namespace SpecMock.Contracts;

/// <summary>The formats that .NET's types give another meaning than RFC 3339 and RFC 3986 do.</summary>
internal static class DotNetFormats
{
    /// <summary>How Microsoft.AspNetCore.OpenApi describes a <see cref="TimeSpan"/>, for which it names no format.</summary>
    public const string TimeSpanPattern = @"^-?(\d+\.)?\d{2}:\d{2}:\d{2}(\.\d{1,7})?$";

    /// <summary>
    /// Null where the standard check holds. A request must have .NET's spelling, since the service reads no other.
    /// A reply may have either.
    /// </summary>
    public static Func<string, bool>? Find(string format, Direction direction) =>
        (format, direction) switch
        {
            ("date-time", Direction.Request) => static text => IsDateTimeWithAnyOffset(text) && IsReadableMoment(text),
            ("date-time", _) => IsDateTimeWithAnyOffset,
            ("date", Direction.Request) => static text => TimeFormats.IsDate(text) && IsReadableMoment(text),
            ("time", Direction.Request) => static text => IsTimeWithoutOffset(text) && IsTimeSpan(text),
            ("time", _) => IsTimeWithAnyOffset,
            ("duration" or "date-span" or "time-span", Direction.Request) => IsTimeSpan,
            ("duration", _) => static text => IsTimeSpan(text) || TimeFormats.IsDuration(text),
            ("guid", Direction.Request) => StringFormats.Find("uuid"),
            ("uri", _) => static text => Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out _),
            ("email", _) => HasOneInnerAt,
            _ => null,
        };

    public static string? FormatOf(Schema schema) => schema.Format ?? (schema.Pattern == TimeSpanPattern ? "time-span" : null);

    public static bool IsTimeSpanSchema(Schema schema) =>
        schema.Format is "date-span" or "time-span"
        || schema.Pattern == TimeSpanPattern
        || (schema.Format == "duration" && schema.Habits.Has(Habits.DotNetFormats));

    public static bool IsTimeWithAnyOffset(string text) => TimeFormats.IsTime(text) || IsTimeWithoutOffset(text);

    /// <summary>As System.Text.Json reads a <see cref="TimeSpan"/> or a time of day.</summary>
    public static bool TryReadTimeSpan(string text, out TimeSpan span)
    {
        var utf8 = Encoding.UTF8.GetBytes(text);
        return Utf8Parser.TryParse(utf8, out span, out var length, 'c') && length == utf8.Length && text[0] is '-' or (>= '0' and <= '9');
    }

    private static bool IsDateTimeWithAnyOffset(string text) => TimeFormats.IsDateTime(text) || TimeFormats.IsDateTime(text + "Z");

    // RFC 3339 also allows small letters, leap seconds, the year 0 and offsets beyond 14 hours.
    private static bool IsReadableMoment(string text) =>
        !text.Any(char.IsLower) && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out _);

    private static bool IsTimeWithoutOffset(string text) => TimeFormats.IsTime(text + "Z");

    private static bool IsTimeSpan(string text) => TryReadTimeSpan(text, out _);

    // All that [EmailAddress] asks.
    private static bool HasOneInnerAt(string text)
    {
        var at = text.IndexOf('@');
        return at > 0 && at < text.Length - 1 && at == text.LastIndexOf('@');
    }
}
