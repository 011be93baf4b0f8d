namespace SpecMock.Reading.Schemas;

/// <summary>What a schema says once references and combinations are looked through. It is an estimate, and validates nothing.</summary>
internal sealed class SchemaShapes
{
    // Bounds the work for one schema however tangled the document is. Real ones have a handful of parts.
    private const int MostParts = 64;

    private readonly Dictionary<Schema, JsonTypes> types = [];
    private readonly Dictionary<Schema, JsonTypes> ownTypes = [];
    private readonly Dictionary<Schema, Dictionary<string, Schema>> properties = [];
    private readonly Dictionary<Schema, List<Schema>> partsAndBranches = [];

    /// <summary>
    /// The schema and those that apply with it, nearest first; with <paramref name="withBranches"/>, also those that may.
    /// </summary>
    public static List<Schema> PartsOf(Schema schema, bool withBranches = false)
    {
        var parts = new List<Schema> { schema };
        for (var i = 0; i < parts.Count && parts.Count < MostParts; i++)
        {
            var part = parts[i];
            Add(part.Ref is null ? [] : [part.Ref.Target]);
            Add(part.AllOf);
            Add(withBranches ? part.OneOf : []);
            Add(withBranches ? part.AnyOf : []);
        }

        return parts;

        void Add(IReadOnlyList<Schema> further)
        {
            for (var i = 0; i < further.Count && i < MostParts && parts.Count < MostParts; i++)
            {
                if (!parts.Contains(further[i]))
                {
                    parts.Add(further[i]);
                }
            }
        }
    }

    public static bool IsBinary(Schema schema) => PartsOf(schema).Exists(part => part.Format == "binary");

    public static bool IsStructured(Schema schema) =>
        PartsOf(schema, withBranches: true).Exists(part => (part.Types & ~JsonTypes.Null) == JsonTypes.Object || part.Properties.Count > 0);

    public JsonTypes TypesOf(Schema schema)
    {
        if (!types.TryGetValue(schema, out var allowed))
        {
            allowed = JsonTypes.Any;
            foreach (var part in PartsOf(schema))
            {
                allowed &= OwnTypesOf(part);
            }

            types[schema] = allowed;
        }

        return allowed;
    }

    /// <summary>A property that this very schema lists.</summary>
    public Schema? OwnProperty(Schema schema, string name)
    {
        if (schema.Properties.Count == 0)
        {
            return null;
        }

        if (!properties.TryGetValue(schema, out var byName))
        {
            byName = schema.Properties.ToDictionary(property => property.Name, property => property.Schema, StringComparer.Ordinal);
            properties[schema] = byName;
        }

        return byName.TryGetValue(name, out var found) ? found : null;
    }

    public Schema? PropertyOf(Schema schema, string name) =>
        Agreed(schema, part => OwnProperty(part, name)) ?? Agreed(schema, part => part.AdditionalProperties);

    public Schema? ItemOf(Schema schema, int index) =>
        Agreed(schema, part => index < part.PrefixItems.Count ? part.PrefixItems[index] : part.Items);

    /// <summary>The nearest answer of the schema's parts, unless another branch expects other types there.</summary>
    private Schema? Agreed(Schema schema, Func<Schema, Schema?> select)
    {
        if (!partsAndBranches.TryGetValue(schema, out var parts))
        {
            parts = PartsOf(schema, withBranches: true);
            partsAndBranches[schema] = parts;
        }

        Schema? nearest = null;
        foreach (var part in parts)
        {
            if (select(part) is not { } candidate)
            {
                continue;
            }

            if (nearest is null || TypesOf(nearest) == JsonTypes.Any)
            {
                nearest = candidate;
            }
            else if (Disagree(TypesOf(nearest), TypesOf(candidate)))
            {
                return Schema.Any;
            }
        }

        return nearest;
    }

    private static bool Disagree(JsonTypes nearest, JsonTypes other) =>
        other != JsonTypes.Any && (other | JsonTypes.Null) != (nearest | JsonTypes.Null);

    private JsonTypes OwnTypesOf(Schema part)
    {
        if (!ownTypes.TryGetValue(part, out var allowed))
        {
            allowed = part.Types & TypesOfAny(part.OneOf) & TypesOfAny(part.AnyOf);
            ownTypes[part] = allowed;
        }

        return allowed;
    }

    private static JsonTypes TypesOfAny(IReadOnlyList<Schema> branches)
    {
        if (branches.Count is 0 or > MostParts)
        {
            return JsonTypes.Any;
        }

        return branches.Aggregate(JsonTypes.None, (union, branch) => union | TypesOfAll(PartsOf(branch)));
    }

    private static JsonTypes TypesOfAll(List<Schema> parts) => parts.Aggregate(JsonTypes.Any, (common, part) => common & part.Types);
}
