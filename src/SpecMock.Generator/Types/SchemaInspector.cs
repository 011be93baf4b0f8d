using System.Text.Json;

namespace SpecMock.Generator;

/// <summary>Finds what in a schema decides its C# type, looking past wrappers that only describe or restrict.</summary>
internal sealed class SchemaShapes
{
    private readonly Dictionary<Schema, Schema> cores = [];
    private readonly Dictionary<Schema, bool> structured = [];

    public static JsonTypes ValueTypes(Schema schema) => schema.AllowedTypes() & ~JsonTypes.Null;

    public static bool IsUntyped(Schema schema) =>
        schema.AllowedTypes() == JsonTypes.Any || ValueTypes(schema) == (JsonTypes.Any & ~JsonTypes.Null);

    /// <summary>The values of an enum, or of a union whose branches are all enums; null for anything else.</summary>
    public static List<EnumMember>? EnumMembers(Schema schema, int depth = 0)
    {
        const int MaxDepth = 8;
        var parts = schema.Parts();
        if (parts.FindAll(part => part.Enum is not null) is [var first, ..] lists)
        {
            return
            [
                .. first
                    .Enum!.Select(
                        (value, i) => new EnumMember(value, first.EnumNames?.Count == first.Enum!.Count ? first.EnumNames[i] : null, null)
                    )
                    .Where(member =>
                        member.Value.ValueKind != JsonValueKind.Null
                        && lists.Skip(1).All(other => other.Enum!.Any(value => JsonEquality.Equal(value, member.Value)))
                    ),
            ];
        }

        var members = new List<EnumMember>();
        foreach (var branch in parts.SelectMany(NonNullBranches))
        {
            if (depth == MaxDepth || EnumMembers(branch, depth + 1) is not { } found)
            {
                return null;
            }

            members.AddRange(
                found is [{ Value.ValueKind: JsonValueKind.Number } one]
                    ? [one with { Label = branch.Title, Description = branch.Description }]
                    : found
            );
        }

        return members.Count > 0 ? members : null;
    }

    /// <summary>The schema that gives this one its type: the target of a reference, or the one member of an allOf or a nullable union.</summary>
    public Schema Core(Schema schema)
    {
        if (cores.TryGetValue(schema, out var known))
        {
            return known;
        }

        var core = schema;
        for (var seen = new HashSet<Schema>(); seen.Add(core) && Inner(core) is { } inner; )
        {
            core = inner;
        }

        return cores[schema] = core;
    }

    /// <summary>The branches that make a schema a union. Those that only add rules, such as which keys are required, do not.</summary>
    public List<Schema> Branches(Schema core)
    {
        var parts = core.Parts();
        var branches = new List<Schema>();
        foreach (var own in parts.Select(part => NonNullBranches(part).ToList()))
        {
            // Cat may extend a Pet that lists Cat among its branches, and is no union for that.
            var isOwnKin = own.Exists(branch => branch.Parts().Contains(core)) && !own.Exists(core.OneOf.Concat(core.AnyOf).Contains);
            if (!isOwnKin && own.Exists(branch => HasStructure(branch) || (!IsUntyped(branch) && ValueTypes(branch) != ValueTypes(core))))
            {
                branches.AddRange(own);
            }
        }

        return branches;
    }

    /// <summary>True if the schema says more than a type: properties, items, values, or a union of such.</summary>
    public bool HasStructure(Schema schema) =>
        structured.TryGetValue(schema, out var known)
            ? known
            : structured[schema] = HasOwnStructure(schema) || SchemaQueries.PartsAndBranches([schema]).Exists(HasOwnStructure);

    /// <summary>True for schemas that a document wrote out twice, once for each media type.</summary>
    public bool AreAlike(Schema first, Schema second, int depth = 0)
    {
        var (a, b) = (Core(first), Core(second));
        return a == b
            || (
                a.Name is null
                && b.Name is null
                && a.AllowedTypes() == b.AllowedTypes()
                && depth < 8
                && FormFields.DeclaredNames([a]).SetEquals(FormFields.DeclaredNames([b]))
                && AreAlike(a.Items ?? Schema.Any, b.Items ?? Schema.Any, depth + 1)
            );
    }

    private static IEnumerable<Schema> NonNullBranches(Schema schema) =>
        schema.OneOf.Concat(schema.AnyOf).Where(branch => ValueTypes(branch) != JsonTypes.None);

    private static bool HasOwnStructure(Schema schema) =>
        schema.Properties.Count + schema.PatternProperties.Count + schema.PrefixItems.Count > 0
        || schema.Enum is not null
        || schema.Items is not null
        || schema.Discriminator is { Mapping.Count: > 0 }
        || schema.AdditionalProperties is { Types: not JsonTypes.None } others && others != Schema.Any && !IsBlank(others);

    private static bool IsBlank(Schema schema) =>
        schema
            is {
                Types: JsonTypes.Any,
                Ref: null,
                Enum: null,
                Items: null,
                Properties.Count: 0,
                AllOf.Count: 0,
                OneOf.Count: 0,
                AnyOf.Count: 0
            };

    private Schema? Inner(Schema schema)
    {
        var branches = NonNullBranches(schema).ToList();
        if (HasOwnStructure(schema) || (branches.Count > 1 && !branches.TrueForAll(IsUntypedRule)))
        {
            return null;
        }

        List<Schema> children =
        [
            .. schema.Ref is null ? [] : (Schema[])[schema.Ref.Target],
            .. schema.AllOf,
            .. branches.Count == 1 ? branches : [],
        ];
        var deciding = children.Count == 1 && schema.Format is null ? children : children.FindAll(HasStructure);

        // A named schema that extends another keeps its name, even if it adds no property.
        return
            deciding is [var only]
            && !(schema.Name is not null && schema.AllOf.Count > 0 && only.Parts().Exists(part => part.Properties.Count > 0))
            ? only
            : null;
    }

    private bool IsUntypedRule(Schema branch) => IsUntyped(branch) && !HasStructure(branch);
}
