using System.Globalization;

namespace SpecMock.Contracts;

/// <summary>
/// Documents call headers such as Last-Modified a date-time, though HTTP writes them in a form of its own (RFC 9110, section 5.6.7).
/// </summary>
internal static class HttpDates
{
    private static readonly string[] Headers =
    [
        "Date",
        "Expires",
        "Last-Modified",
        "If-Modified-Since",
        "If-Unmodified-Since",
        "Retry-After",
        "Sunset",
    ];

    /// <summary>An HTTP date as the date-time that the header's schema asks for; any other text as it is.</summary>
    public static string ToDateTime(string text, Parameter header)
    {
        var isHttpDate = DateTimeOffset.TryParseExact(text, "R", CultureInfo.InvariantCulture, DateTimeStyles.None, out var time);
        return isHttpDate && IsDateTime(header) ? time.ToString("yyyy-MM-ddTHH:mm:ss'Z'", CultureInfo.InvariantCulture) : text;
    }

    public static string FromDateTime(string text, Parameter header)
    {
        if (!Headers.Contains(header.Name, StringComparer.OrdinalIgnoreCase) || !IsDateTime(header))
        {
            return text;
        }

        var isDate = DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time);
        return isDate ? time.ToString("R", CultureInfo.InvariantCulture) : text;
    }

    private static bool IsDateTime(Parameter header) => header.Schema.Parts().Exists(part => part.Format == "date-time");
}
