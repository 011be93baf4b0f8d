using System.Globalization;

namespace SpecMock;

/// <summary>Reads JSON scalars. A number or a boolean may stand in a string, as it does in a URL.</summary>
internal static class ScalarValues
{
    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>False for a type that is not a scalar; true with null for a value that does not fit the type.</summary>
    public static bool TryRead(JsonNode node, Type type, out object? value)
    {
        var text = WireJson.ToPlainText(node);
        value =
            type == typeof(string) ? text
            : type == typeof(long) ? ReadInteger<long>(text)
            : type == typeof(int) ? ReadInteger<int>(text)
            : type == typeof(ulong) ? ReadInteger<ulong>(text)
            : type == typeof(bool) ? (bool.TryParse(text, out var flag) ? flag : null)
            : type == typeof(decimal) ? ReadDecimal(text)
            : type == typeof(double) ? Read<double>(text)
            : type == typeof(float) ? Read<float>(text)
            : type == typeof(Guid) ? Read<Guid>(text)
            : type == typeof(DateOnly) ? (DateOnly.TryParseExact(text, "O", Invariant, DateTimeStyles.None, out var date) ? date : null)
            : type == typeof(DateTimeOffset) ? ReadTime(text)
            : type == typeof(byte[]) ? ReadBase64(text)
            : type == typeof(FilePart) ? new FilePart(BodyPart.FromText("", text))
            : typeof(ScalarValues);
        return value is not Type;
    }

    /// <summary>Null unless the text starts like an RFC 3339 date and time.</summary>
    public static DateTimeOffset? ReadTime(string text) =>
        text is [_, _, _, _, '-', _, _, '-', _, _, 'T' or 't' or ' ', ..]
        && DateTimeOffset.TryParse(text, Invariant, DateTimeStyles.AssumeUniversal, out var time)
            ? time
            : null;

    // With NumberStyles.Float, 1.0 and 1e3 are integers as JSON Schema has it, and 1.5 is still refused.
    private static object? ReadInteger<T>(string text)
        where T : System.Numerics.INumberBase<T> => T.TryParse(text, NumberStyles.Float, Invariant, out var number) ? number : null;

    // Parsing rounds a very small number to zero without complaint.
    private static decimal? ReadDecimal(string text) =>
        decimal.TryParse(text, NumberStyles.Float, Invariant, out var number)
        && (number != 0 || double.Parse(text, NumberStyles.Float, Invariant) == 0)
            ? number
            : null;

    private static object? Read<T>(string text)
        where T : IParsable<T> => T.TryParse(text, Invariant, out var value) ? value : null;

    private static byte[] ReadBase64(string text) =>
        Convert.FromBase64String(text.Replace('-', '+').Replace('_', '/').PadRight((text.Length + 3) / 4 * 4, '='));
}
