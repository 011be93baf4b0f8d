using System.Globalization;
using System.Reflection;

namespace SpecMock;

/// <summary>The wire values of generated enums.</summary>
internal static class WireEnums
{
    private static readonly ConditionalWeakTable<Type, WireValuesAttribute?> Known = [];

    public static bool IsGenerated(Type type) => ValuesOf(type) is not null;

    public static bool TryWrite(Enum member, out JsonNode? wire)
    {
        wire = null;
        if (ValuesOf(member.GetType()) is not { } values)
        {
            return false;
        }

        // A number cast to the enum stays a number, and the reply check then names it.
        var number = Convert.ToInt64(member, CultureInfo.InvariantCulture);
        var name = number >= 0 && number < values.Length ? values[number] : null;
        wire = (IsFlags(member.GetType()) ? FlagsEnums.NamesOf(number, values) : name) ?? (JsonNode)number;
        return true;
    }

    public static object? Read(string text, Type type)
    {
        var values = ValuesOf(type)!;
        var isOfIntegers = values.Length == 0;
        if (isOfIntegers)
        {
            return long.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                ? Enum.ToObject(type, number)
                : null;
        }

        if (IsFlags(type))
        {
            return FlagsEnums.BitsOf(text, values) is { } bits ? Enum.ToObject(type, bits) : null;
        }

        var index = Array.IndexOf(values, text);
        return index >= 0 ? Enum.ToObject(type, index) : null;
    }

    private static bool IsFlags(Type type) => type.IsDefined(typeof(FlagsAttribute), inherit: false);

    private static string[]? ValuesOf(Type type) =>
        Known.GetValue(type, static type => type.GetCustomAttribute<WireValuesAttribute>())?.Values;
}
