namespace SpecMock.Generator;

/// <summary>Works out a model's properties and branches, merging everything that <c>allOf</c> brings together.</summary>
internal sealed class ModelMembers(TypeMapper types, SchemaShapes shapes)
{
    private readonly Dictionary<Schema, int> numbers = [];
    private readonly Dictionary<string, Schema> merged = [];
    private readonly HashSet<Schema> narrowed = [];

    public void Fill(ModelSpec model)
    {
        var core = model.Schema;
        var branches = shapes.Branches(core);
        var valueTypes = ScalarTypes.Split(SchemaShapes.ValueTypes(core));
        if (branches.Count == 0 && valueTypes.Count > 1 && !SchemaShapes.IsUntyped(core))
        {
            model.Branches.AddRange(valueTypes.Select(type => TypeBranch(model, type)));
            return;
        }

        AddProperties(model, canRequire: branches.Count == 0);
        model.OtherKeys =
            branches.Count == 0 && OtherKeysSchema(core.Parts()) is { } values ? types.Map(values, model.Stem + "Value") : null;

        // A base schema with a discriminator is a union of the schemas that extend it.
        var kinds =
            branches.Count > 0
                ? branches
                : [.. (core.Discriminator?.Mapping ?? []).Select(entry => entry.Link.Target).Distinct().Where(kind => kind != core)];
        var labelled = kinds
            .GroupBy(branch => LabelOf(branch, core))
            .SelectMany(alike =>
                alike.Select(branch => (Branch: branch, Label: alike.Key + (alike.Count() == 1 ? "" : TieBreaker(branch, alike))))
            )
            .OrderBy(pair => pair.Label, StringComparer.Ordinal)
            .ThenBy(pair => Fingerprint(pair.Branch), StringComparer.Ordinal);
        var labels = new NameScope();
        foreach (var (branch, label) in labelled)
        {
            model.Branches.Add(Branch(model, branch, labels.Take(label)));
        }
    }

    public Schema ItemSchema(List<Schema> parts)
    {
        var items = Merge([.. parts.Select(part => part.Items).OfType<Schema>()]);
        var tuple = parts.Find(part => part.PrefixItems.Count > 0)?.PrefixItems ?? [];
        return tuple.Count == 0
            ? items
            : Union([.. tuple, .. SchemaShapes.IsUntyped(items) && !shapes.HasStructure(items) ? [] : (Schema[])[items]]);
    }

    /// <summary>The schema of the keys that are not listed; null when it says nothing about them.</summary>
    public Schema? OtherKeysSchema(List<Schema> parts)
    {
        var schemas = parts
            .SelectMany(part =>
                part.PatternProperties.Select(pattern => pattern.Schema)
                    .Append(part.AdditionalProperties)
                    .Append(part.UnevaluatedProperties)
            )
            .OfType<Schema>()
            .Where(schema =>
                SchemaShapes.ValueTypes(schema) != JsonTypes.None && (shapes.HasStructure(schema) || !SchemaShapes.IsUntyped(schema))
            )
            .ToList();
        return schemas.Count == 0 ? null : Union(schemas);
    }

    // By content and not by number, so that a new branch cannot take over an old one's name.
    private static string TieBreaker(Schema branch, IEnumerable<Schema> alike)
    {
        var others = alike.Where(other => other != branch).ToList();
        var ownKey = KeysOf(branch).Except(others.SelectMany(KeysOf)).FirstOrDefault();
        return branch.Title is { } title && !others.Exists(other => other.Title == title) ? Identifiers.Suffix(title)
            : ownKey is not null ? "With" + Identifiers.Suffix(ownKey)
            : branch.Items is { } items
                ? "Of" + Identifiers.Suffix(items.Ref?.Target.Name ?? string.Concat(ScalarTypes.Split(items.AllowedTypes())))
            : "";

        static IEnumerable<string> KeysOf(Schema schema) =>
            schema
                .Parts()
                .SelectMany(part => part.Required)
                .OrderBy(key => key, StringComparer.Ordinal)
                .Concat(FormFields.DeclaredNames([schema]).OrderBy(key => key, StringComparer.Ordinal));
    }

    private static string Fingerprint(Schema branch) =>
        string.Join(" ", FormFields.DeclaredNames([branch]).Concat(branch.Required).OrderBy(name => name, StringComparer.Ordinal))
        + branch.Items?.AllowedTypes();

    /// <summary>Each part with the name that inline types in it are named after, which for an inherited part is the base's.</summary>
    private static List<(Schema Part, string Owner)> PartsWithOwners(ModelSpec model)
    {
        var owners = new Dictionary<Schema, string> { [model.Schema] = model.Stem };
        var parts = model.Schema.Parts();
        foreach (var part in parts)
        {
            foreach (var child in part.AllOf.Append(part.Ref?.Target).OfType<Schema>().Where(child => !owners.ContainsKey(child)))
            {
                owners[child] = child.Name is { } name ? Identifiers.Pascal(name) : owners[part];
            }
        }

        return parts.ConvertAll(part => (part, owners[part]));
    }

    private void AddProperties(ModelSpec model, bool canRequire)
    {
        var parts = PartsWithOwners(model);
        var required = new HashSet<string>(parts.SelectMany(pair => pair.Part.Required));
        var groups = parts
            .SelectMany(pair => pair.Part.Properties.Select(property => (property.Name, property.Schema, pair.Owner)))
            .GroupBy(entry => entry.Name)
            .ToList();
        var byKey = new Dictionary<string, PropertySpec>();
        foreach (var group in groups.OrderBy(group => group.Key, StringComparer.Ordinal))
        {
            var schema = Merge([.. group.Select(entry => entry.Schema)]);
            var owner = group.Where(entry => entry.Schema == schema).Select(entry => entry.Owner).FirstOrDefault() ?? model.Stem;

            // One model serves both directions, so what only one of them needs cannot be required in C#.
            var isOneWay = group.Any(entry => entry.Schema.Parts().Exists(part => part.ReadOnly || part.WriteOnly));
            var type = types.Map(schema, owner + Identifiers.Pascal(group.Key).TrimStart('_'));
            byKey[group.Key] = new PropertySpec(
                group.Key,
                type,
                canRequire && required.Contains(group.Key) && !isOneWay,
                group.First().Schema
            );
        }

        model.Properties.AddRange(groups.Select(group => byKey[group.Key]));
        if (canRequire)
        {
            var unlisted = required.Where(key => !byKey.ContainsKey(key)).OrderBy(key => key, StringComparer.Ordinal);
            model.Properties.AddRange(
                unlisted.Select(key => new PropertySpec(key, TypeRef.Json with { IsNullable = true }, IsRequired: true, Schema.Any))
            );
        }
    }

    private BranchSpec TypeBranch(ModelSpec model, JsonTypes type)
    {
        // Without its own name and other types, so that it does not lead back to this union.
        var parts = model.Schema.Parts();
        var only =
            type != JsonTypes.Object
                ? model.Schema
                : new Schema
                {
                    Types = type,
                    Position = model.Schema.Position,
                    Properties = [.. parts.SelectMany(part => part.Properties)],
                    Required = [.. parts.SelectMany(part => part.Required)],
                    AdditionalProperties = OtherKeysSchema(parts),
                };
        var label = type.ToString();
        return new BranchSpec(label, types.MapAs(type, only, model.Stem + label), new Schema { Types = type });
    }

    private BranchSpec Branch(ModelSpec model, Schema branch, string label)
    {
        var core = shapes.Core(branch);
        var parts = model.Schema.Parts();

        // An inline branch is no use without the properties that stand beside the union.
        var shared =
            core.Name is null && (SchemaShapes.ValueTypes(branch) & JsonTypes.Object) != 0 && !narrowed.Contains(model.Schema)
                ? parts.FindAll(part => part.Properties.Count > 0)
                : [];
        var own = new HashSet<string>(
            branch
                .Parts()
                .SelectMany(part => part.Properties)
                .Where(property => shapes.HasStructure(property.Schema) || !SchemaShapes.IsUntyped(property.Schema))
                .Select(property => property.Name)
        );
        var whole =
            shared.Count == 0
                ? branch
                : new Schema
                {
                    Types = JsonTypes.Object,
                    Position = branch.Position,
                    Description = branch.Description,
                    Properties =
                    [
                        .. shared
                            .SelectMany(part => part.Properties)
                            .GroupBy(property => property.Name)
                            .Select(same => same.First())
                            .Where(property => !own.Contains(property.Name)),
                    ],
                    Required = [.. shared.SelectMany(part => part.Required).Distinct()],
                    AllOf = [branch],
                };
        if (whole != branch)
        {
            narrowed.Add(whole);
        }

        var discriminator = parts.Concat(core.Parts()).FirstOrDefault(part => part.Discriminator is not null)?.Discriminator;
        var tag = discriminator?.Mapping.FirstOrDefault(entry => shapes.Core(entry.Link.Target) == core)?.Name;
        return new BranchSpec(label, types.Map(whole, model.Stem + label), branch, tag is null ? null : discriminator!.Property, tag);
    }

    /// <summary>The branch's name, the constant that marks it, or else its kind.</summary>
    private string LabelOf(Schema branch, Schema union)
    {
        var core = shapes.Core(branch);
        var marks = core.Parts()
            .SelectMany(part => part.Properties)
            .Where(property => property.Schema.Enum is [{ ValueKind: System.Text.Json.JsonValueKind.String }])
            .OrderBy(property => property.Name != union.Discriminator?.Property)
            .ThenBy(property => property.Name, StringComparer.Ordinal);
        var mark = marks.Select(property => JsonText.Of(property.Schema.Enum![0])).FirstOrDefault();
        if (Identifiers.Suffix((branch.Ref?.Target ?? core).Name ?? core.Name ?? mark ?? "") is { Length: > 0 } name)
        {
            return name;
        }

        var kinds = ScalarTypes.Split(SchemaShapes.ValueTypes(core));
        return kinds is not [var kind] ? (core.Parts().Exists(part => part.Properties.Count + part.Required.Count > 0) ? "Object" : "Other")
            : kind is JsonTypes.Object or JsonTypes.Array ? kind.ToString()
            : SchemaShapes.EnumMembers(core) is { } values && kind != JsonTypes.Boolean ? (values is [{ Text: "" }] ? "Empty" : "Enum")
            : ScalarTypes.Of(kind, core.Format).Word;
    }

    /// <summary>One schema for a value that several parts describe: the one that says most, or for objects all of them.</summary>
    private Schema Merge(List<Schema> schemas)
    {
        if (schemas.Count <= 1)
        {
            return schemas.Count == 0 ? Schema.Any : schemas[0];
        }

        var structured = schemas.Where(shapes.HasStructure).GroupBy(shapes.Core).Select(same => same.First()).ToList();
        var objects = structured.FindAll(schema => schema.Parts().Exists(part => part.Properties.Count > 0));
        var widest = objects.Find(schema => objects.TrueForAll(other => schema.Parts().Contains(shapes.Core(other))));
        return objects.Count > 1
            ? widest ?? Combine("allOf", objects, all => new Schema { AllOf = all })
            : structured.Find(HoldsStructure)
                ?? structured.FirstOrDefault()
                ?? schemas.Find(schema => schema.Parts().Exists(part => part.Format is not null))
                ?? schemas.Find(schema => !SchemaShapes.IsUntyped(schema))
                ?? schemas[0];

        bool HoldsStructure(Schema collection) =>
            collection.Parts().Exists(part => (part.Items ?? part.AdditionalProperties) is { } inner && shapes.HasStructure(inner));
    }

    private Schema Union(List<Schema> schemas) =>
        schemas.GroupBy(shapes.Core).Select(same => same.First()).ToList() is { Count: > 1 } distinct
            ? Combine("anyOf", distinct, all => new Schema { AnyOf = all })
            : schemas[0];

    // The same members give the same instance, which is what ends a recursive merge.
    private Schema Combine(string keyword, List<Schema> schemas, Func<List<Schema>, Schema> create)
    {
        var key =
            keyword
            + string.Join(
                ",",
                schemas
                    .Select(shapes.Core)
                    .Select(core => numbers.TryGetValue(core, out var number) ? number : numbers[core] = numbers.Count)
                    .OrderBy(number => number)
            );
        return merged.TryGetValue(key, out var known) ? known : merged[key] = create(schemas);
    }
}
