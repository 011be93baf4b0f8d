using System.Globalization;
using System.Text.Json;

namespace SpecMock.Reading.Schemas;

/// <summary>Reads the keywords that limit a value. A flawed one is dropped alone, and the schema keeps its shape.</summary>
internal sealed class ConstraintReader(SchemaReader reader)
{
    public void Read(Node node, Schema schema)
    {
        foreach (var member in node.Members)
        {
            if (!member.IsNull)
            {
                ReadKeyword(member, schema);
            }
        }

        // Draft 4 makes a bound exclusive with a flag beside it.
        if (node["exclusiveMinimum"].IsTrue())
        {
            schema.ExclusiveMinimum = schema.Minimum;
            schema.Minimum = null;
        }

        if (node["exclusiveMaximum"].IsTrue())
        {
            schema.ExclusiveMaximum = schema.Maximum;
            schema.Maximum = null;
        }
    }

    private void ReadKeyword(Node member, Schema schema)
    {
        switch (member.Key)
        {
            case "minimum":
                schema.Minimum = Number(member);
                break;
            case "maximum":
                schema.Maximum = Number(member);
                break;
            case "exclusiveMinimum" when member.AsBoolean() is null:
                schema.ExclusiveMinimum = Number(member);
                break;
            case "exclusiveMaximum" when member.AsBoolean() is null:
                schema.ExclusiveMaximum = Number(member);
                break;
            case "multipleOf":
                schema.MultipleOf = IsPositive(member) ? Number(member) : Drop<JsonElement?>(member, "a number above zero");
                break;
            case "minLength":
                schema.MinLength = Count(member);
                break;
            case "maxLength":
                schema.MaxLength = Count(member);
                break;
            case "minItems":
                schema.MinItems = Count(member);
                break;
            case "maxItems":
                schema.MaxItems = Count(member);
                break;
            case "minContains":
                schema.MinContains = Count(member);
                break;
            case "maxContains":
                schema.MaxContains = Count(member);
                break;
            case "minProperties":
                schema.MinProperties = Count(member);
                break;
            case "maxProperties":
                schema.MaxProperties = Count(member);
                break;
            case "uniqueItems":
                schema.UniqueItems = member.AsBoolean() ?? Drop<bool>(member, "true or false");
                break;
            case "pattern":
                schema.Pattern = Pattern(member);
                break;
        }
    }

    private static string? DigitsOf(Node member) => member.Text is null ? null : Scalars.ToJsonNumber(member.Text);

    private static bool IsPositive(Node member)
    {
        if (DigitsOf(member) is not { } digits || digits.StartsWith("-", StringComparison.Ordinal))
        {
            return false;
        }

        var mantissa = digits.Split('e', 'E')[0];
        return mantissa.Any(character => character is >= '1' and <= '9');
    }

    private JsonElement? Number(Node member)
    {
        if (DigitsOf(member) is { } digits)
        {
            return reader.Values.Number(digits);
        }

        // An infinite bound is none, so nothing is lost.
        var isInfinite = member.Text?.TrimStart('-', '+').ToLowerInvariant() is ".inf" or "infinity";
        return isInfinite ? null : Drop<JsonElement?>(member, "a number");
    }

    private string? Pattern(Node member) =>
        member.Text switch
        {
            null => Drop<string>(member, "a string, in quotes if it starts with a bracket"),
            var text when PatternParser.Parse(text) is null => Drop<string>(member, "a regular expression in JavaScript's syntax"),
            var text => text,
        };

    private int? Count(Node member)
    {
        var isNumber = double.TryParse(DigitsOf(member), NumberStyles.Float, CultureInfo.InvariantCulture, out var count);
        var isCount = isNumber && count >= 0 && count == Math.Floor(count);
        return isCount ? (int)Math.Min(count, int.MaxValue) : Drop<int?>(member, "a whole number, zero or more");
    }

    private T? Drop<T>(Node member, string expected)
    {
        reader.Ignore(member, expected);
        return default;
    }
}
