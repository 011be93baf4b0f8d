namespace SpecMock.Generator;

/// <summary>Finds what in a schema decides its C# type, looking past wrappers that only describe or restrict.</summary>
internal sealed class SchemaInspector
{
    private const int MaxComparedDepth = 8;

    private readonly Dictionary<Schema, Schema> cores = [];
    private readonly Dictionary<Schema, bool> structured = [];

    public static JsonTypes ValueTypes(Schema schema) => schema.AllowedTypes() & ~JsonTypes.Null;

    public static bool IsUntyped(Schema schema) => ValueTypes(schema) == (JsonTypes.Any & ~JsonTypes.Null);

    public static bool HasProperties(Schema schema) => schema.Parts().Exists(part => part.Properties.Count > 0);

    public static string? DeclaredFormat(Schema schema) => schema.Parts().Find(part => part.Format is not null)?.Format;

    public static IEnumerable<Schema> NonNullBranches(Schema schema) =>
        schema.OneOf.Concat(schema.AnyOf).Where(branch => ValueTypes(branch) != JsonTypes.None);

    /// <summary>
    /// The schema that gives this one its type: the target of a reference, or the one member of an allOf or a nullable union.
    /// </summary>
    public Schema Core(Schema schema)
    {
        if (cores.TryGetValue(schema, out var known))
        {
            return known;
        }

        var core = schema;
        var seen = new HashSet<Schema>();
        while (seen.Add(core) && Wrapped(core) is { } inner)
        {
            core = inner;
        }

        cores[schema] = core;
        return core;
    }

    /// <summary>The branches that make a schema a union. Those that only add rules, such as which keys are required, do not.</summary>
    public List<Schema> Branches(Schema core)
    {
        var all = new List<Schema>();
        foreach (var part in core.Parts())
        {
            var branches = NonNullBranches(part).ToList();
            if (!AreSiblingsOf(core, branches) && branches.Exists(branch => ChangesType(branch, core)))
            {
                all.AddRange(branches);
            }
        }

        return all;
    }

    /// <summary>True if the schema says more than a type: properties, items, values, or a union of such.</summary>
    public bool HasStructure(Schema schema)
    {
        if (!structured.TryGetValue(schema, out var hasStructure))
        {
            hasStructure = HasOwnStructure(schema) || SchemaQueries.PartsAndBranches([schema]).Exists(HasOwnStructure);
            structured[schema] = hasStructure;
        }

        return hasStructure;
    }

    /// <summary>True if the schema has a type or a structure, and so is more than rules for any value.</summary>
    public bool SaysWhatItIs(Schema schema) => !IsUntyped(schema) || HasStructure(schema);

    /// <summary>True for schemas that a document wrote out twice, once for each media type.</summary>
    public bool AreAlike(Schema first, Schema second, int depth = 0)
    {
        var a = Core(first);
        var b = Core(second);
        if (a == b)
        {
            return true;
        }

        var areInline = a.Name is null && b.Name is null;
        if (!areInline || depth >= MaxComparedDepth)
        {
            return false;
        }

        return a.AllowedTypes() == b.AllowedTypes()
            && FieldNames.DeclaredBy([a]).SetEquals(FieldNames.DeclaredBy([b]))
            && AreAlike(a.Items ?? Schema.Any, b.Items ?? Schema.Any, depth + 1);
    }

    // Cat may extend a Pet that lists Cat among its branches, and is no union for that.
    private static bool AreSiblingsOf(Schema core, List<Schema> branches)
    {
        var includeCore = branches.Exists(branch => branch.Parts().Contains(core));
        return includeCore && !core.OneOf.Concat(core.AnyOf).Any(branches.Contains);
    }

    private static bool HasOwnStructure(Schema schema) =>
        schema.Properties.Count > 0
        || schema.PatternProperties.Count > 0
        || schema.PrefixItems.Count > 0
        || schema.Enum is not null
        || schema.Items is not null
        || schema.Discriminator is { Mapping.Count: > 0 }
        || DescribesOtherKeys(schema);

    private static bool DescribesOtherKeys(Schema schema)
    {
        var others = schema.AdditionalProperties;
        if (others is null || others == Schema.Any)
        {
            return false;
        }

        var forbidsOthers = others.Types == JsonTypes.None;
        return !forbidsOthers && !IsBlank(others);
    }

    private static bool IsBlank(Schema schema)
    {
        var isComposed = schema.Ref is not null || schema.AllOf.Count > 0 || schema.OneOf.Count > 0 || schema.AnyOf.Count > 0;
        var hasContent = schema.Enum is not null || schema.Items is not null || schema.Properties.Count > 0;
        return schema.Types == JsonTypes.Any && !isComposed && !hasContent;
    }

    private bool ChangesType(Schema branch, Schema core) =>
        HasStructure(branch) || (!IsUntyped(branch) && ValueTypes(branch) != ValueTypes(core));

    /// <summary>The one schema that this one only wraps; null if it has a type of its own.</summary>
    private Schema? Wrapped(Schema schema)
    {
        if (HasOwnStructure(schema))
        {
            return null;
        }

        var branches = NonNullBranches(schema).ToList();
        var isUnion = branches.Count > 1 && branches.Exists(SaysWhatItIs);
        if (isUnion)
        {
            return null;
        }

        var children = new List<Schema>(schema.AllOf);
        if (schema.Ref is not null)
        {
            children.Add(schema.Ref.Target);
        }

        if (branches.Count == 1)
        {
            children.Add(branches[0]);
        }

        var isPlainWrapper = children.Count == 1 && schema.Format is null;
        var deciding = isPlainWrapper ? children : children.FindAll(HasStructure);
        if (deciding.Count != 1)
        {
            return null;
        }

        // A named schema that extends another keeps its name, even if it adds no property.
        var isNamedSubtype = schema.Name is not null && schema.AllOf.Count > 0 && HasProperties(deciding[0]);
        return isNamedSubtype ? null : deciding[0];
    }
}
