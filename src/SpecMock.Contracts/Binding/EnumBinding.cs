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
        return schema.Enum is { Count: > 0 } || isBareInteger || IsUnlistedFlags(schema);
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
            return ToName(text, names, schema) is { } name ? JsonText.Quote(name) : null;
        }

        if (IsUnlistedFlags(schema))
        {
            return JsonText.Quote(text);
        }

        return isFromText && schema.EnumNames is { } labels ? ToNumber(text, labels, values) : null;
    }

    /// <summary>Microsoft.AspNetCore.OpenApi lists no names of flags, and makes a component of no other plain string.</summary>
    public static bool IsUnlistedFlags(Schema schema) =>
        schema is { Name: not null, Types: JsonTypes.String, Enum: null, Format: null, Pattern: null, MinLength: null, MaxLength: null };

    private static bool IsIdentifier(string text) =>
        text.Length > 0 && !char.IsDigit(text[0]) && text.All(character => char.IsLetterOrDigit(character) || character == '_');

    private static string? ToName(string text, List<string> names, Schema schema)
    {
        if (Spelling(text, names) is { } name)
        {
            return name;
        }

        if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            var flags = FlagsEnums.NamesIn(text).Select(flag => Spelling(flag, names)).ToList();
            return flags.Contains(null) ? null : string.Join(", ", flags);
        }

        // The document does not give the numbers. Mostly they count from zero, and flags double.
        return schema.IsFlags ? FlagsEnums.NamesOf(number, [.. names]) : names.ElementAtOrDefault(number);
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
