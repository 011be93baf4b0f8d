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

        var number = isText ? Array.IndexOf(wireValues, text).ToString(Invariant) : value.Json;
        var member = Literals.EnumMember(type, number);
        return member is null ? null : $"{typeName}.{Literals.Identifier(member.Name)}";
    }
}
