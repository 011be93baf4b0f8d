using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Says in plain words what a schema expects. It never quotes the value, which may be a credential.</summary>
internal static class Expectations
{
    private const int MaxListed = 10;

    private static readonly (JsonTypes Type, string Words)[] TypeWords =
    [
        (JsonTypes.Object, "an object"),
        (JsonTypes.Array, "an array"),
        (JsonTypes.String, "a string"),
        (JsonTypes.Number, "a number"),
        (JsonTypes.Integer, "an integer"),
        (JsonTypes.Boolean, "a boolean"),
        (JsonTypes.Null, "null"),
    ];

    public static string Of(Schema schema, string rule, JsonElement value) =>
        rule switch
        {
            "type" when schema is { Types: JsonTypes.None, Nullable: false } => "is not allowed here",
            "type" when value.ValueKind == JsonValueKind.Number && JsonKinds.Admits(schema.Types, value) =>
                "must be an integer, written without a fraction or exponent",
            "type" => "must be " + Join(NamesOf(schema.Types | (schema.Nullable ? JsonTypes.Null : 0)), "or"),
            "enum" when schema.IsFlags => "must combine " + Join([.. schema.Enum!.Select(JsonPreview.Of)], "and"),
            "enum" => OfValues(schema.Enum!),
            "minimum" => $"must be at least {schema.Minimum}",
            "maximum" => $"must be at most {schema.Maximum}",
            "exclusiveMinimum" => $"must be greater than {schema.ExclusiveMinimum}",
            "exclusiveMaximum" => $"must be less than {schema.ExclusiveMaximum}",
            "multipleOf" => $"must be a multiple of {schema.MultipleOf}",
            "minLength" => schema.MinLength == 1 ? "must not be empty" : $"must have at least {Count(schema.MinLength, "character")}",
            "maxLength" => $"must have at most {Count(schema.MaxLength, "character")}",
            "pattern" => $"must match the pattern {schema.Pattern}",
            "format" when value.ValueKind == JsonValueKind.Number => $"must be {NumberFormats.Describe(schema.Format!)}",
            "format" => OfFormat(schema),
            "minItems" => $"must have at least {Count(schema.MinItems, "item")}",
            "maxItems" => $"must have at most {Count(schema.MaxItems, "item")}",
            "contains" or "minContains" =>
                $"must have at least {Count(schema.MinContains ?? 1, "item")} matching {Describe(schema.Contains!)}",
            "maxContains" => $"must have at most {Count(schema.MaxContains, "item")} matching {Describe(schema.Contains!)}",
            "minProperties" => $"must have at least {Count(schema.MinProperties, "property", "properties")}",
            "maxProperties" => $"must have at most {Count(schema.MaxProperties, "property", "properties")}",
            "not" => "must not be " + Describe(schema.Not!),
            "if" => OfAlternatives([schema.Then!, schema.Else!]),
            _ => throw new ArgumentOutOfRangeException(nameof(rule), rule, "The rule has no standard message."),
        };

    public static string OfValues(IReadOnlyList<JsonElement> values) =>
        values.Count switch
        {
            0 => "is not allowed here",
            1 => "must be " + JsonPreview.Of(values[0]),
            _ => "must be one of " + Join([.. values.Select(JsonPreview.Of)], "or"),
        };

    public static string OfAlternatives(IReadOnlyList<Schema> branches) =>
        "must be " + Join([.. branches.Select(Describe).Distinct()], "or");

    public static string OfOverlap(IReadOnlyList<Schema> branches, List<int> matching)
    {
        var matched = matching.Select(index => $"{index + 1} ({Describe(branches[index])})");
        return "must match exactly one alternative, but matches " + Join([.. matched], "and");
    }

    private static string OfFormat(Schema schema)
    {
        var sample = StringFormats.SampleFor(schema);
        return sample is null ? $"must have the format {schema.Format}" : $"must have the format {schema.Format}, such as \"{sample}\"";
    }

    private static string Describe(Schema schema) => Describe(schema, looksInside: true);

    private static string Describe(Schema schema, bool looksInside)
    {
        var parts = SchemaParts.Of(schema);
        var types = SchemaParts.TypesOf(parts);
        if (parts.Find(part => part.Enum is { Count: > 0 }) is { Enum: { } values })
        {
            return Join([.. values.Select(JsonPreview.Of)], "or");
        }

        if ((types & JsonTypes.Object) != 0 && parts.Find(part => part.Name is not null) is { Name: { } name })
        {
            return name;
        }

        if (
            (types & JsonTypes.Object) != 0
            && parts.SelectMany(part => part.Required).Distinct().Select(required => $"'{required}'").ToList() is [_, ..] names
        )
        {
            return "an object with " + Join(names, "and");
        }

        if (looksInside && parts.SelectMany(part => part.OneOf.Concat(part.AnyOf)).ToList() is [_, ..] branches)
        {
            return Join([.. branches.Select(branch => Describe(branch, looksInside: false)).Distinct()], "or");
        }

        var limits = parts.SelectMany(part => LimitsOf(part, looksInside)).ToList();
        return (types == JsonTypes.Any ? "a value" : Join(NamesOf(types), "or"))
            + (limits.Count > 0 ? $" ({string.Join(", ", limits)})" : "");
    }

    private static IEnumerable<string> LimitsOf(Schema schema, bool looksInside) =>
        new[]
        {
            schema.Format,
            schema.Pattern is null ? null : $"matching {schema.Pattern}",
            schema.Minimum is null ? null : $"at least {schema.Minimum}",
            schema.ExclusiveMinimum is null ? null : $"greater than {schema.ExclusiveMinimum}",
            schema.Maximum is null ? null : $"at most {schema.Maximum}",
            schema.ExclusiveMaximum is null ? null : $"less than {schema.ExclusiveMaximum}",
            schema.MultipleOf is null ? null : $"a multiple of {schema.MultipleOf}",
            schema.MinLength is null ? null : $"at least {Count(schema.MinLength, "character")}",
            schema.MaxLength is null ? null : $"at most {Count(schema.MaxLength, "character")}",
            schema.MinItems is null ? null : $"at least {Count(schema.MinItems, "item")}",
            schema.MaxItems is null ? null : $"at most {Count(schema.MaxItems, "item")}",
            schema.Items is null || !looksInside ? null : $"each item {Describe(schema.Items, looksInside: false)}",
            schema.Properties.Count == 0
                ? null
                : "declaring " + Join([.. schema.Properties.Select(property => $"'{property.Name}'")], "and"),
        }.OfType<string>();

    private static List<string> NamesOf(JsonTypes types)
    {
        var names = new List<string>();
        foreach (var (type, words) in TypeWords)
        {
            if ((types & type) == type)
            {
                names.Add(words);
                types &= ~type;
            }
        }

        return names;
    }

    private static string Count(int? count, string noun, string? plural = null) => $"{count} {(count == 1 ? noun : plural ?? noun + "s")}";

    private static string Join(List<string> words, string conjunction) =>
        words.Count switch
        {
            0 => "nothing",
            1 => words[0],
            > MaxListed + 1 => $"{string.Join(", ", words.Take(MaxListed))} {conjunction} {words.Count - MaxListed} more",
            _ => $"{string.Join(", ", words.Take(words.Count - 1))} {conjunction} {words[words.Count - 1]}",
        };
}
