using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Questions about a schema whose answers may lie behind references and combinators.</summary>
internal static class SchemaQueries
{
    /// <summary>The JSON types that a valid value can have.</summary>
    public static JsonTypes AllowedTypes(this Schema schema)
    {
        if (schema.AllowedTypesCache == JsonTypes.None)
        {
            schema.AllowedTypesCache = FindTypes(schema, null);
        }

        return schema.AllowedTypesCache;
    }

    /// <summary>The schema and all that apply with it through <c>$ref</c> and <c>allOf</c>, nearest first.</summary>
    public static List<Schema> Parts(this Schema schema) => SchemaParts.Of(schema);

    /// <summary>Like <see cref="Parts"/>, with the branches of <c>oneOf</c> and <c>anyOf</c> too.</summary>
    public static List<Schema> PartsAndBranches(IEnumerable<Schema> schemas)
    {
        var parts = new List<Schema>(schemas);
        var seen = new HashSet<Schema>(parts);
        for (var i = 0; i < parts.Count; i++)
        {
            var part = parts[i];
            if (part.Ref is { } link && seen.Add(link.Target))
            {
                parts.Add(link.Target);
            }

            if (part.AllOf.Count + part.OneOf.Count + part.AnyOf.Count > 0)
            {
                parts.AddRange(part.AllOf.Concat(part.OneOf).Concat(part.AnyOf).Where(seen.Add));
            }
        }

        return parts;
    }

    /// <summary>Every schema that some part or branch gives the property.</summary>
    public static List<Schema> PropertySchemas(IEnumerable<Schema> owners, string name)
    {
        var parts = PartsAndBranches(owners);
        var found = parts
            .SelectMany(part => part.Properties)
            .Where(property => property.Name == name)
            .Select(property => property.Schema)
            .ToList();
        return found.Count > 0 ? found : [.. parts.SelectMany(OtherPropertySchemas)];
    }

    public static List<Schema> ItemSchemas(IEnumerable<Schema> owners, int index) =>
        [
            .. PartsAndBranches(owners)
                .Select(part => index < part.PrefixItems.Count ? part.PrefixItems[index] : part.Items)
                .OfType<Schema>(),
        ];

    public static JsonTypes TypeOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => JsonTypes.Object,
            JsonValueKind.Array => JsonTypes.Array,
            JsonValueKind.String => JsonTypes.String,
            JsonValueKind.Number => value.TryGetInt64(out _) ? JsonTypes.Integer : JsonTypes.Number,
            JsonValueKind.True or JsonValueKind.False => JsonTypes.Boolean,
            _ => JsonTypes.Null,
        };

    /// <summary>The schemas of the members that the part does not list by name.</summary>
    public static IEnumerable<Schema> OtherPropertySchemas(Schema part) =>
        part.PatternProperties.Select(property => property.Schema).Append(part.AdditionalProperties).OfType<Schema>();

    private static JsonTypes FindTypes(Schema schema, Dictionary<Schema, JsonTypes>? known, int depth = 0)
    {
        var parts = schema.Parts();
        var types = JsonTypes.Any;
        var nullable = JsonTypes.None;
        foreach (var part in parts)
        {
            types &= part.Types & EnumTypes(part);
            nullable |= part.Nullable ? JsonTypes.Null : JsonTypes.None;
            if (part.OneOf.Count + part.AnyOf.Count > 0)
            {
                known ??= [];
                types &= BranchTypes(part.OneOf, known, depth) & BranchTypes(part.AnyOf, known, depth);
            }
        }

        return types | nullable;
    }

    private static JsonTypes BranchTypes(IReadOnlyList<Schema> branches, Dictionary<Schema, JsonTypes> known, int depth)
    {
        const int MaxDepth = 64;
        if (depth >= MaxDepth)
        {
            return JsonTypes.Any;
        }

        var union = JsonTypes.None;
        foreach (var branch in branches)
        {
            if (!known.TryGetValue(branch, out var types))
            {
                // A branch that leads back here adds no type of its own.
                known[branch] = JsonTypes.None;
                types = FindTypes(branch, known, depth + 1);
                known[branch] = types;
            }

            union |= types;
        }

        return union == JsonTypes.None ? JsonTypes.Any : union;
    }

    private static JsonTypes EnumTypes(Schema schema) =>
        schema.Enum is { Count: > 0 } values ? values.Aggregate(JsonTypes.None, (types, value) => types | TypeOf(value)) : JsonTypes.Any;
}
