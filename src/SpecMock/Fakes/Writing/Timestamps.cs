using System.Globalization;

namespace SpecMock;

/// <summary>Writes a time as a member's schema wants it.</summary>
internal static class Timestamps
{
    // As seconds this is the year 5138, and as milliseconds 1973.
    private const double LeastMilliseconds = 1e11;

    public static JsonNode For(DateTimeOffset time, ValueShape member)
    {
        if (member.IsNumber)
        {
            var isInMilliseconds = member.Example.ValueKind == JsonValueKind.Number && member.Example.GetDouble() > LeastMilliseconds;
            return isInMilliseconds ? time.ToUnixTimeMilliseconds() : time.ToUnixTimeSeconds();
        }

        var format = member.Format switch
        {
            "date" => "yyyy-MM-dd",
            "http-date" or "date-time-rfc1123" => "R",
            { } other when other.EndsWith("822", StringComparison.Ordinal) => "ddd, dd MMM yyyy HH:mm:ss +0000",
            _ => "yyyy-MM-ddTHH:mm:ss.FFF'Z'",
        };
        return time.UtcDateTime.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>False for what a client's model holds when it has set no time.</summary>
    public static bool IsGiven(JsonNode? value) =>
        ItemIds.IsGiven(value) && !WireJson.ToPlainText(value).StartsWith("0001-01-01", StringComparison.Ordinal);
}
