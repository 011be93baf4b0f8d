namespace SpecMock.Generator;

/// <summary>Works out the branches of a model that is a union.</summary>
internal sealed class ModelBranches(TypeMapper types, SchemaInspector inspector, SchemaMerger merger)
{
    private readonly BranchLabels labels = new(inspector);

    // The branches that were given their union's properties. A union among them must not hand those down again.
    private readonly HashSet<Schema> completed = [];

    /// <summary>The schemas that extend a base schema with a discriminator, which is a union of them.</summary>
    public static List<Schema> SubtypesOf(Schema core)
    {
        var mapping = core.Discriminator?.Mapping ?? [];
        return [.. mapping.Select(entry => entry.Link.Target).Distinct().Where(subtype => subtype != core)];
    }

    public void Add(ModelSpec model, List<Schema> branches)
    {
        foreach (var (branch, label) in labels.Assign(branches, model.Schema))
        {
            var spec = Branch(model, branch, label);
            model.Branches.Add(spec);
            if (spec is { Discriminator: { } discriminator, Type: DeclaredRef { Spec: ModelSpec tagged } })
            {
                tagged.TaggingUnions.Add((model.Schema, discriminator));
            }
        }
    }

    /// <summary>Adds the branch for one type of a schema such as <c>type: [string, object]</c>.</summary>
    public void AddForType(ModelSpec model, JsonTypes type)
    {
        var schema = type == JsonTypes.Object ? AsObjectOnly(model.Schema) : model.Schema;
        var label = type.ToString();
        var branchType = types.MapAs(type, schema, model.Stem + label);
        model.Branches.Add(new BranchSpec(label, branchType, Test: new Schema { Types = type }));
    }

    // Without its own name and other types, so that it does not lead back to the union.
    private Schema AsObjectOnly(Schema union)
    {
        var parts = union.Parts();
        return new Schema
        {
            Types = JsonTypes.Object,
            Position = union.Position,
            Properties = [.. parts.SelectMany(part => part.Properties)],
            Required = [.. parts.SelectMany(part => part.Required)],
            AdditionalProperties = merger.OtherKeysSchema(parts),
        };
    }

    private BranchSpec Branch(ModelSpec model, Schema branch, string label)
    {
        var type = types.Map(WithSharedProperties(branch, model.Schema), model.Stem + label);

        var core = inspector.Core(branch);
        var parts = model.Schema.Parts().Concat(core.Parts());
        var discriminator = parts.FirstOrDefault(part => part.Discriminator is not null)?.Discriminator;
        var tag = discriminator?.Mapping.FirstOrDefault(entry => inspector.Core(entry.Link.Target) == core)?.Name;
        return tag is null ? new BranchSpec(label, type, branch) : new BranchSpec(label, type, branch, discriminator!.Property, tag);
    }

    // An inline branch is no use without the properties that stand beside the union.
    private Schema WithSharedProperties(Schema branch, Schema union)
    {
        var isInline = inspector.Core(branch).Name is null;
        var mayBeObject = (SchemaInspector.ValueTypes(branch) & JsonTypes.Object) != 0;
        if (!isInline || !mayBeObject || completed.Contains(union))
        {
            return branch;
        }

        var sharedParts = union.Parts().FindAll(part => part.Properties.Count > 0);
        if (sharedParts.Count == 0)
        {
            return branch;
        }

        var ownProperties = branch.Parts().SelectMany(part => part.Properties).Where(property => inspector.SaysWhatItIs(property.Schema));
        var ownKeys = new HashSet<string>(ownProperties.Select(property => property.Name));
        var sharedProperties = sharedParts.SelectMany(part => part.Properties).FirstOfEach(property => property.Name);
        var whole = new Schema
        {
            Types = JsonTypes.Object,
            Position = branch.Position,
            Description = branch.Description,
            Properties = [.. sharedProperties.Where(property => !ownKeys.Contains(property.Name))],
            Required = [.. sharedParts.SelectMany(part => part.Required).Distinct()],
            AllOf = [branch],
        };
        completed.Add(whole);
        return whole;
    }
}
