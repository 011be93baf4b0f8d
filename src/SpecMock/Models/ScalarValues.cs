using System.Globalization;

namespace SpecMock;

/// <summary>Reads JSON scalars. A number or a boolean may stand in a string, as it does in a URL.</summary>
internal static class ScalarValues
{
    private static readonly Dictionary<Type, Func<string, object?>> Readers = new()
    {
        [typeof(string)] = text => text,
        [typeof(long)] = ReadInteger<long>,
        [typeof(int)] = ReadInteger<int>,
        [typeof(ulong)] = ReadInteger<ulong>,
        [typeof(bool)] = text => bool.TryParse(text, out var flag) ? flag : null,
        [typeof(decimal)] = text => ReadDecimal(text),
        [typeof(double)] = Read<double>,
        [typeof(float)] = Read<float>,
        [typeof(Guid)] = Read<Guid>,
        [typeof(DateOnly)] = text => DateOnly.TryParseExact(text, "O", Invariant, DateTimeStyles.None, out var date) ? date : null,
        [typeof(DateTimeOffset)] = text => ReadTime(text),
        [typeof(byte[])] = ReadBase64,
        [typeof(FilePart)] = text => new FilePart(BodyPart.FromText("", text)),
    };

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>False for a type that is not a scalar; true with null for a value that does not fit the type.</summary>
    public static bool TryRead(JsonNode node, Type type, out object? value)
    {
        var isScalar = Readers.TryGetValue(type, out var read);
        value = read?.Invoke(WireJson.ToPlainText(node));
        return isScalar;
    }

    /// <summary>Null unless the text starts like an RFC 3339 date and time.</summary>
    public static DateTimeOffset? ReadTime(string text)
    {
        var startsWithDate = text is [_, _, _, _, '-', _, _, '-', _, _, 'T' or 't' or ' ', ..];
        return startsWithDate && DateTimeOffset.TryParse(text, Invariant, DateTimeStyles.AssumeUniversal, out var time) ? time : null;
    }

    // With NumberStyles.Float, 1.0 and 1e3 are integers as JSON Schema has it, and 1.5 is still refused.
    private static object? ReadInteger<T>(string text)
        where T : System.Numerics.INumberBase<T> => T.TryParse(text, NumberStyles.Float, Invariant, out var number) ? number : null;

    // Parsing rounds a very small number to zero without complaint.
    private static decimal? ReadDecimal(string text)
    {
        if (!decimal.TryParse(text, NumberStyles.Float, Invariant, out var number))
        {
            return null;
        }

        var wasRoundedToZero = number == 0 && double.Parse(text, NumberStyles.Float, Invariant) != 0;
        return wasRoundedToZero ? null : number;
    }

    private static object? Read<T>(string text)
        where T : IParsable<T> => T.TryParse(text, Invariant, out var value) ? value : null;

    // In the standard alphabet or that for URLs, padded or not.
    private static byte[] ReadBase64(string text)
    {
        var paddedLength = (text.Length + 3) / 4 * 4;
        return Convert.FromBase64String(text.Replace('-', '+').Replace('_', '/').PadRight(paddedLength, '='));
    }
}
