namespace SpecMock.Contracts;

/// <summary>What binding needs to know of the schemas that may apply to one value, worked out once.</summary>
internal sealed class BindingShape
{
    private readonly List<Schema> parts;
    private readonly Dictionary<string, Lazy<BindingShape>> members = [];
    private readonly Dictionary<string, string> namesInAnyCase = new(StringComparer.OrdinalIgnoreCase);

    private BindingShape(IReadOnlyList<Schema> schemas)
    {
        parts = SchemaQueries.PartsAndBranches(schemas);
        Types = TextValues.TypesOf(schemas);
        Required = [.. schemas.SelectMany(SchemaQueries.Parts).SelectMany(part => part.Required)];

        // Branches of a union may each mean something else by a string.
        var formats = parts.Select(DotNetFormats.FormatOf).OfType<string>().Distinct().ToList();
        Format = formats.Count == 1 ? formats[0] : null;
        var enums = parts.FindAll(EnumBinding.IsEnumType);
        Enum = enums.Count == 1 ? enums[0] : null;
        IsNumber = (Types & JsonTypes.Number) != 0 && ((Types & JsonTypes.String) == 0 || parts.Exists(TextValues.IsNumeral));
        AddMembers(schemas);
    }

    public JsonTypes Types { get; }

    public string? Format { get; }

    public Schema? Enum { get; }

    /// <summary>A number, even if the document also allows it to be written in quotes.</summary>
    public bool IsNumber { get; }

    public HashSet<string> Required { get; }

    public BindingShape Items => field ??= Of(SchemaQueries.ItemSchemas(parts, int.MaxValue));

    private BindingShape OtherMembers => field ??= Of([.. parts.Select(part => part.AdditionalProperties).OfType<Schema>()]);

    /// <summary>A lone reference shares the shape of its target, so that a recursive schema has a finite one.</summary>
    public static BindingShape Of(IReadOnlyList<Schema> schemas)
    {
        if (schemas.Count != 1)
        {
            return new BindingShape(schemas);
        }

        var schema = PreparedSchema.Of(schemas[0]).IsAlias ? schemas[0].Ref!.Target : schemas[0];
        schema.BindingCache ??= new BindingShape([schema]);
        return (BindingShape)schema.BindingCache;
    }

    public bool Is(JsonTypes type) => (Types & ~JsonTypes.Null) == type;

    /// <summary>The declared spelling of a name that was sent in any case.</summary>
    public string DeclaredName(string sent) =>
        !members.ContainsKey(sent) && namesInAnyCase.TryGetValue(sent, out var declared) ? declared : sent;

    public BindingShape Member(string name) => members.TryGetValue(name, out var member) ? member.Value : OtherMembers;

    public bool Declares(string name) => members.ContainsKey(name);

    private void AddMembers(IReadOnlyList<Schema> schemas)
    {
        // A base's subtypes bring members of their own. The tag that selects one is read in its exact case.
        var discriminators = parts.Select(part => part.Discriminator).OfType<Discriminator>().ToList();
        var subtypes = discriminators.SelectMany(discriminator => discriminator.Mapping).Select(entry => entry.Link.Target);
        var properties = SchemaQueries.PartsAndBranches(schemas.Union(subtypes)).SelectMany(part => part.Properties);
        foreach (var property in properties.GroupBy(property => property.Name, property => property.Schema))
        {
            members[property.Key] = new Lazy<BindingShape>(() => Of([.. property]));
            var isTag = discriminators.Exists(discriminator => discriminator.Property == property.Key);
            if (!isTag && !namesInAnyCase.ContainsKey(property.Key))
            {
                namesInAnyCase[property.Key] = property.Key;
            }
        }
    }
}
