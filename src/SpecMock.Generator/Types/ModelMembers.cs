namespace SpecMock.Generator;

/// <summary>Fills in a model: its properties, from everything that <c>allOf</c> brings together, and then its branches.</summary>
internal sealed class ModelMembers(TypeMapper types, SchemaInspector inspector, SchemaMerger merger)
{
    private readonly ModelBranches branches = new(types, inspector, merger);

    public void Fill(ModelSpec model)
    {
        var core = model.Schema;
        var unionBranches = inspector.Branches(core);
        if (unionBranches.Count > 0)
        {
            AddListedProperties(model, required: []);
            branches.Add(model, unionBranches);
            return;
        }

        var valueTypes = ScalarTypes.Split(SchemaInspector.ValueTypes(core));
        if (valueTypes.Count > 1 && !SchemaInspector.IsUntyped(core))
        {
            valueTypes.ForEach(type => branches.AddForType(model, type));
            return;
        }

        FillObject(model);
    }

    /// <summary>For each part, the name that inline types in it are named after. For an inherited part that is the base's.</summary>
    private static Dictionary<Schema, string> OwnersOfParts(ModelSpec model)
    {
        var owners = new Dictionary<Schema, string> { [model.Schema] = model.Stem };
        foreach (var part in model.Schema.Parts())
        {
            var children = part.AllOf.Append(part.Ref?.Target).OfType<Schema>();
            foreach (var child in children.Where(child => !owners.ContainsKey(child)))
            {
                owners[child] = child.Name is { } name ? Identifiers.Pascal(name) : owners[part];
            }
        }

        return owners;
    }

    private static void AddUnlistedProperties(ModelSpec model, HashSet<string> required)
    {
        var unlisted = required.Except(model.Properties.Select(property => property.Key)).Sorted().ToList();
        var anyJson = TypeRef.Json with { IsNullable = true };
        model.Properties.AddRange(unlisted.Select(key => new PropertySpec(key, anyJson, IsRequired: true, Schema.Any)));
    }

    private static bool IsOneWay(Schema schema) => schema.Parts().Exists(part => part.ReadOnly || part.WriteOnly);

    private void FillObject(ModelSpec model)
    {
        var parts = model.Schema.Parts();
        var required = new HashSet<string>(parts.SelectMany(part => part.Required));
        AddListedProperties(model, required);
        AddUnlistedProperties(model, required);
        model.FixedKeys.AddRange(FixedMembers.Of(parts));
        if (merger.OtherKeysSchema(parts) is { } values)
        {
            model.OtherKeys = types.Map(values, model.Stem + "Value");
        }

        branches.Add(model, ModelBranches.SubtypesOf(model.Schema));
    }

    // Mapped in sorted order, for the names of inline types, and added in the document's.
    private void AddListedProperties(ModelSpec model, HashSet<string> required)
    {
        var owners = OwnersOfParts(model);
        var keys = model
            .Schema.Parts()
            .SelectMany(part => part.Properties.Select(property => new Declaration(property.Name, property.Schema, owners[part])))
            .GroupBy(declaration => declaration.Key)
            .ToList();
        var properties = keys.OrderBy(same => same.Key, StringComparer.Ordinal)
            .ToDictionary(same => same.Key, same => Property(model, [.. same], required.Contains(same.Key)));
        model.Properties.AddRange(keys.Select(same => properties[same.Key]));
    }

    private PropertySpec Property(ModelSpec model, List<Declaration> declarations, bool isListedAsRequired)
    {
        var first = declarations[0];
        var schema = merger.Merge(declarations.ConvertAll(declaration => declaration.Schema));
        var owner = declarations.Find(declaration => declaration.Schema == schema)?.Owner ?? model.Stem;
        var type = types.Map(schema, owner + Identifiers.Continuation(first.Key));

        // One model serves both directions, so what only one of them needs cannot be required in C#.
        var isRequired = isListedAsRequired && !declarations.Exists(declaration => IsOneWay(declaration.Schema));
        return new PropertySpec(first.Key, type, isRequired, first.Schema);
    }

    /// <summary>What one part of a model says about a key.</summary>
    private sealed record Declaration(string Key, Schema Schema, string Owner);
}
