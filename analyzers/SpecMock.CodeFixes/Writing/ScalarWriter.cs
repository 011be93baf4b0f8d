using System.Globalization;

namespace SpecMock.CodeFixes;

/// <summary>Writes a known JSON scalar as C# of a given type. Each method gives null for a value that the type cannot hold.</summary>
internal static class ScalarWriter
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string? Write(SourceValue value, ITypeSymbol type, string typeName, GeneratedTypes types)
    {
        if (type.TypeKind == TypeKind.Enum)
        {
            return EnumMember(value, type, typeName, types.WireValuesOf(type) ?? []);
        }

        return value.Types switch
        {
            JsonTypes.Boolean when type.SystemName() == "Boolean" => value.Json,
            JsonTypes.Number => Number(value.Json!, type),
            JsonTypes.String => Text(SourceValueText.StringOf(value)!, type, typeName),
            _ => null,
        };
    }

    private static string? Number(string json, ITypeSymbol type) =>
        type.SystemName() switch
        {
            "Int32" when int.TryParse(json, NumberStyles.AllowLeadingSign, Invariant, out _) => json,
            "Int64" when long.TryParse(json, NumberStyles.AllowLeadingSign, Invariant, out _) => json,
            "UInt64" when ulong.TryParse(json, NumberStyles.None, Invariant, out _) => json,
            "Decimal" when decimal.TryParse(json, NumberStyles.Float, Invariant, out _) => json + "m",
            "Double" => json + "d",
            "Single" => json + "f",
            _ => null,
        };

    private static string? Text(string text, ITypeSymbol type, string typeName)
    {
        var literal = Literals.Quote(text);
        return type.SystemName() switch
        {
            "String" => literal,
            "Guid" when Guid.TryParse(text, out _) => $"{typeName}.Parse({literal})",
            "DateOnly" or "DateTimeOffset" when IsDate(text) => $"{typeName}.Parse({literal})",
            "Uri" when Uri.TryCreate(text, UriKind.Absolute, out _) => $"new {typeName}({literal})",
            _ when type.IsBytes() => $"System.Convert.FromBase64String({literal})",
            _ => null,
        };
    }

    private static bool IsDate(string text) => DateTimeOffset.TryParse(text, Invariant, DateTimeStyles.None, out _);

    private static string? EnumMember(SourceValue value, ITypeSymbol type, string typeName, string[] wireValues)
    {
        var text = SourceValueText.StringOf(value);
        var isText = text is not null;
        var takesText = wireValues.Length > 0;
        if (isText != takesText)
        {
            return null;
        }

        var number = isText ? NumberOf(text!, type, wireValues)?.ToString(Invariant) : value.Json;
        var member = Literals.EnumMember(type, number);
        if (member is not null)
        {
            return $"{typeName}.{Literals.Identifier(member.Name)}";
        }

        return type.IsFlags() && long.TryParse(number, NumberStyles.None, Invariant, out var bits)
            ? Combination(bits, type, typeName)
            : null;
    }

    private static long? NumberOf(string text, ITypeSymbol type, string[] wireValues) =>
        type.IsFlags() ? FlagsEnums.BitsOf(text, wireValues) : Array.IndexOf(wireValues, text);

    private static string? Combination(long bits, ITypeSymbol type, string typeName)
    {
        const int BitCount = 63;
        var flags = Enumerable
            .Range(0, BitCount)
            .Select(position => 1L << position)
            .Where(bit => (bits & bit) != 0)
            .Select(bit => Literals.EnumMember(type, bit.ToString(Invariant)))
            .ToList();
        var isSpelt = flags.Count > 0 && flags.TrueForAll(flag => flag is not null);
        return isSpelt ? string.Join(" | ", flags.Select(flag => $"{typeName}.{Literals.Identifier(flag!.Name)}")) : null;
    }
}
