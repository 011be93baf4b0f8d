using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>Gives a piece of text from a URL, header or form the JSON type that its schema asks for.</summary>
internal static class TextValues
{
    /// <summary>Text that fits no allowed type stays a string, so that validation can name the fault.</summary>
    public static JsonNode? Read(string text, IReadOnlyList<Schema> schemas)
    {
        var types = TypesOf(schemas);
        if ((types & JsonTypes.Array) != 0 && schemas.Count > 0 && schemas[0].Delimiter is { } delimiter)
        {
            return ReadItems(text.Split(delimiter), SchemaQueries.ItemSchemas(schemas, 0));
        }

        if (types == JsonTypes.Any || !TryReadAs(text, types, schemas, out var typed))
        {
            return text;
        }

        var mayStayText = (types & JsonTypes.String) != 0 && !SchemaQueries.PartsAndBranches(schemas).Exists(IsNumeral);
        return mayStayText && !Fits(typed, schemas) && Fits(text, schemas) ? text : typed;
    }

    public static JsonTypes TypesOf(IReadOnlyList<Schema> schemas)
    {
        var types = JsonTypes.None;
        for (var i = 0; i < schemas.Count; i++)
        {
            var allowed = schemas[i].AllowedTypes();
            types |= allowed == JsonTypes.Any ? ImpliedTypes(schemas[i]) : allowed;
        }

        return schemas.Count == 0 ? JsonTypes.Any : types;
    }

    /// <summary>A number that may also be written as a string. Its limits hold for both spellings.</summary>
    public static bool IsNumeral(Schema schema)
    {
        var types = schema.Types & ~JsonTypes.Null;
        var isEither = types is (JsonTypes.Integer | JsonTypes.String) or (JsonTypes.Number | JsonTypes.String);
        return isEither && (PreparedSchema.Of(schema).HasNumberRules || NumberFormats.IsOfNumber(schema.Format));
    }

    public static bool Fits(JsonNode? value, IReadOnlyList<Schema> schemas) =>
        schemas.Any(schema => SchemaValidator.IsValid(schema, WireJson.ToElement(value), Direction.Either));

    /// <summary>True for the digits that a JSON integer is written with: no plus sign, no leading zero.</summary>
    public static bool IsPlainInteger(ReadOnlySpan<char> text)
    {
        var digits = text.Length > 1 && text[0] == '-' ? text.Slice(1) : text;
        foreach (var c in digits)
        {
            if (c is < '0' or > '9')
            {
                return false;
            }
        }

        return digits.Length > 0 && (digits[0] != '0' || text.Length == 1);
    }

    private static JsonArray ReadItems(string[] items, List<Schema> schemas) => new([.. items.Select(item => Read(item, schemas))]);

    // Authors often leave out "type" beside "properties" or "items".
    private static JsonTypes ImpliedTypes(Schema schema)
    {
        var parts = schema.Parts();
        if (parts.Exists(part => part.Items is not null))
        {
            return JsonTypes.Array;
        }

        return parts.Exists(part => part.Properties.Count > 0) ? JsonTypes.Object : JsonTypes.Any;
    }

    private static bool TryReadAs(string text, JsonTypes types, IReadOnlyList<Schema> schemas, out JsonNode? value)
    {
        value = null;
        var mayBeString = (types & JsonTypes.String) != 0;
        if (text is "" or "null")
        {
            return (types & JsonTypes.Null) != 0 && !mayBeString && CanStandForNull(text, types, schemas[0].Habits);
        }

        // .NET clients write True and False.
        var mayBeBoolean = (types & JsonTypes.Boolean) != 0;
        if (mayBeBoolean && bool.TryParse(text, out var flag))
        {
            value = flag;
            return true;
        }

        var looksLikeNumber = text[0] is '-' or (>= '0' and <= '9') && char.IsDigit(text[text.Length - 1]);
        if ((types & JsonTypes.Number) != 0 && looksLikeNumber)
        {
            return WireJson.TryParseNode(mayBeString ? text : WithoutLeadingZeros(text), out value);
        }

        // Go's clients, such as Docker's, write 1 and 0.
        if (mayBeBoolean && !mayBeString && text is "1" or "0" && !schemas[0].Habits.Has(Habits.BooleansAreWords))
        {
            value = text == "1";
            return true;
        }

        return false;
    }

    // .NET's parsers do not know the word null, and to them a blank in a list is an item.
    private static bool CanStandForNull(string text, JsonTypes types, Habits habits) =>
        !habits.Has(Habits.DotNetFormats) || (text.Length == 0 && (types & JsonTypes.Array) == 0);

    private static string WithoutLeadingZeros(string number)
    {
        var sign = number[0] == '-' ? 1 : 0;
        var first = sign;
        while (first + 1 < number.Length && number[first] == '0' && char.IsDigit(number[first + 1]))
        {
            first++;
        }

        return number.Remove(sign, first - sign);
    }
}
