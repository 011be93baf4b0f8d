using System.Globalization;
using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Translates between the names and the numbers of an enum, of which a document lists only one kind.</summary>
internal static class EnumBinding
{
    /// <summary>A type of the service's own, and not a constant or a list of allowed values.</summary>
    public static bool IsEnumType(Schema schema)
    {
        if (schema.Name is null)
        {
            return false;
        }

        // Microsoft.AspNetCore.OpenApi lists no values of an integer enum, and gives every other integer a format.
        var isBareInteger = (schema.Types & ~JsonTypes.Null) == JsonTypes.Integer && schema.Format is null;
        return schema.Enum is { Count: > 0 } || isBareInteger;
    }

    public static bool HasUnknownNames(Schema schema) =>
        IsEnumType(schema) && (schema.Types & ~JsonTypes.Null) == JsonTypes.Integer && schema.EnumNames is null;

    /// <summary>Whether the text could name a member, or several flags.</summary>
    public static bool IsName(string text) => FlagsEnums.NamesIn(text).All(IsIdentifier);

    /// <summary>The listed value as JSON; null if the sent one stands for none.</summary>
    public static string? Translate(JsonElement sent, Schema schema, bool isFromText)
    {
        var values = schema.Enum ?? [];
        var names = values.Where(value => value.ValueKind == JsonValueKind.String).Select(JsonText.Of).ToList();
        var text = sent.ValueKind == JsonValueKind.String ? JsonText.Of(sent) : JsonText.Source(sent);
        if (names.Count > 0)
        {
            return ToName(text, names, schema.IsFlags) is { } name ? JsonText.Quote(name) : null;
        }

        return isFromText && schema.EnumNames is { } labels ? ToNumber(text, labels, values) : null;
    }

    private static bool IsIdentifier(string text) =>
        text.Length > 0 && !char.IsDigit(text[0]) && text.All(character => char.IsLetterOrDigit(character) || character == '_');

    private static string? ToName(string text, List<string> names, bool isFlags)
    {
        if (Spelling(text, names) is { } name)
        {
            return name;
        }

        if (isFlags)
        {
            var flags = FlagsEnums.NamesIn(text).Select(flag => Spelling(flag, names)).ToList();
            return flags.Contains(null) ? null : string.Join(", ", flags);
        }

        // The document does not give the numbers. They count from zero unless the service says otherwise.
        var isNumber = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var position);
        return isNumber && position < names.Count ? names[position] : null;
    }

    private static string? ToNumber(string text, IReadOnlyList<string> labels, IReadOnlyList<JsonElement> values)
    {
        var names = labels.ToList();
        var bits = 0L;
        foreach (var flag in FlagsEnums.NamesIn(text))
        {
            var value = Spelling(flag, names) is { } name ? values[names.IndexOf(name)] : default;
            if (value.ValueKind != JsonValueKind.Number || !value.TryGetInt64(out var number))
            {
                return null;
            }

            bits |= number;
        }

        return bits.ToString(CultureInfo.InvariantCulture);
    }

    private static string? Spelling(string text, List<string> names) =>
        names.Contains(text) ? text : names.Find(name => name.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase));
}
