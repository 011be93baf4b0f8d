using System.Collections.Concurrent;

namespace SpecMock.Contracts;

/// <summary>The schemas at one place in a body: those that certainly apply, and those that a union may bring in.</summary>
internal sealed class SchemaScope
{
    private readonly Lazy<List<Schema>> certain;
    private readonly Lazy<List<Schema>> candidates;
    private readonly SchemaScope? parent;
    private readonly ConcurrentDictionary<string, SchemaScope> members = new();

    public SchemaScope(Schema schema)
        : this(null, () => [schema], () => [schema]) { }

    private SchemaScope(SchemaScope? parent, Func<List<Schema>> certain, Func<List<Schema>> candidates)
    {
        this.parent = parent;
        this.certain = new(certain);
        this.candidates = new(candidates);
    }

    public IReadOnlyList<Schema> Certain => certain.Value;

    /// <summary>Every property name that some part, branch or subtype mentions.</summary>
    public HashSet<string> Names => field ??= [.. Possible.SelectMany(NamesIn).OfType<string>()];

    /// <summary>True when the document lists no names here, or gives a schema for the others, or has a branch that does either.</summary>
    public bool TakesAnyName =>
        HasFreeFormBranch || !Possible.Exists(part => part.Properties.Count > 0) || Possible.Exists(DescribesOtherKeys);

    /// <summary>True when the document says in so many words that other members are welcome.</summary>
    public bool InvitesOtherNames => Possible.SelectMany(OtherKeys).Any(other => other.AllowedTypes() != JsonTypes.None);

    public bool ForbidsOtherNames => Possible.SelectMany(OtherKeys).Any(other => other.AllowedTypes() == JsonTypes.None);

    /// <summary>The name of the component that stands here, if one does.</summary>
    public string? Name => Certain.SelectMany(schema => schema.Parts()).Select(part => part.Name).FirstOrDefault(name => name is not null);

    public SourcePosition Position =>
        candidates.Value.SelectMany(schema => schema.Parts()).FirstOrDefault(part => part.Properties.Count > 0)?.Position
        ?? candidates.Value.FirstOrDefault()?.Position
        ?? default;

    /// <summary>The scope of any item. Tuples are left to the validator.</summary>
    public SchemaScope Items => field ??= new(this, CertainItems, PossibleItems);

    private List<Schema> Possible => field ??= Expand(candidates.Value);

    private bool HasFreeFormBranch =>
        parent?.HasFreeFormBranch == true
        || candidates.Value.Concat(Possible.SelectMany(part => part.OneOf.Concat(part.AnyOf))).Any(IsFreeForm);

    public SchemaScope Member(string name) => members.TryGetValue(name, out var known) ? known : members.GetOrAdd(name, NewMember);

    /// <summary>The scope at a JSON pointer below this one.</summary>
    public SchemaScope At(string pointer)
    {
        var scope = this;
        foreach (var token in JsonPointer.Steps(pointer))
        {
            scope = scope.Admits(JsonTypes.Object) ? scope.Member(token) : scope.Items;
        }

        return scope;
    }

    public bool Admits(JsonTypes types) => Certain.All(schema => (schema.AllowedTypes() & types) != 0);

    /// <summary>
    /// True when a model is the schema here, or one of its branches or subtypes. A schema that it merely extends is neither.
    /// </summary>
    public bool IsMeantFor(Schema model)
    {
        var parts = Certain.SelectMany(schema => schema.Parts()).ToList();
        if (!parts.Contains(model))
        {
            return Possible.Contains(model);
        }

        var isExtended = parts.Except(model.Parts()).Any(ListsNames);
        return !isExtended;
    }

    private static bool ListsNames(Schema part) => part.Properties.Count > 0 || part.Required.Count > 0;

    private static IEnumerable<string?> NamesIn(Schema part) =>
        part.Properties.Select(property => property.Name).Concat(part.Required).Append(part.Discriminator?.Property);

    private static bool DescribesOtherKeys(Schema part) =>
        part.PatternProperties.Count > 0 || OtherKeys(part).Any(other => other.AllowedTypes() is not (JsonTypes.None or JsonTypes.Any));

    private static IEnumerable<Schema> OtherKeys(Schema part) =>
        new[] { part.AdditionalProperties, part.UnevaluatedProperties }.OfType<Schema>();

    /// <summary>Null where a pattern may decide, or the part has no schema for the key.</summary>
    private static Schema? CertainSchemaOf(Schema part, string key)
    {
        if (part.Properties.FirstOrDefault(property => property.Name == key) is { } declared)
        {
            return declared.Schema;
        }

        var forbidsOthers = part.AdditionalProperties?.Types == JsonTypes.None;
        return part.PatternProperties.Count > 0 || forbidsOthers ? null : part.AdditionalProperties;
    }

    private static bool IsFreeForm(Schema schema)
    {
        var mayBeObject = (schema.AllowedTypes() & JsonTypes.Object) != 0;
        return mayBeObject && !SchemaQueries.PartsAndBranches([schema]).Exists(ListsNames);
    }

    private static List<Schema> Expand(List<Schema> roots)
    {
        var parts = SchemaQueries.PartsAndBranches(roots);
        var more = parts.SelectMany(Conditional).Except(parts).ToList();
        while (more.Count > 0)
        {
            parts = SchemaQueries.PartsAndBranches(parts.Concat(more));
            more = [.. parts.SelectMany(Conditional).Except(parts)];
        }

        return parts;

        static IEnumerable<Schema> Conditional(Schema part) =>
            new[] { part.If, part.Then, part.Else }
                .OfType<Schema>()
                .Concat(part.Dependencies.Select(dependency => dependency.Schema))
                .Concat(part.Discriminator?.Mapping.Select(entry => entry.Link.Target) ?? []);
    }

    private SchemaScope NewMember(string name) =>
        new(
            this,
            certain: () => [.. CertainParts(JsonTypes.Object).Select(part => CertainSchemaOf(part, name)).OfType<Schema>()],
            candidates: () => SchemaQueries.PropertySchemas(Possible, name)
        );

    private List<Schema> CertainItems()
    {
        var parts = CertainParts(JsonTypes.Array);
        var isTuple = parts.Exists(part => part.PrefixItems.Count > 0);
        return isTuple ? [] : [.. parts.Select(part => part.Items).OfType<Schema>()];
    }

    private List<Schema> PossibleItems() => [.. Possible.SelectMany(part => part.PrefixItems.Append(part.Items)).OfType<Schema>()];

    /// <summary>A branch is certain too when no other one admits the value's type, as in "this or null".</summary>
    private List<Schema> CertainParts(JsonTypes type)
    {
        var parts = new List<Schema>();
        certain.Value.ForEach(schema => SchemaParts.Include(parts, schema));
        for (var i = 0; i < parts.Count; i++)
        {
            var admitting = parts[i].OneOf.Concat(parts[i].AnyOf).Where(branch => (branch.AllowedTypes() & type) != 0).ToList();
            if (admitting.Count == 1)
            {
                SchemaParts.Include(parts, admitting[0]);
            }
        }

        return parts;
    }
}
