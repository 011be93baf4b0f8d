using System.Text.Json;

namespace SpecMock.Reading.Schemas;

/// <summary>Works out which value of a discriminator stands for which schema.</summary>
internal sealed class DiscriminatorReader(SchemaReader reader)
{
    private readonly List<Draft> drafts = [];

    /// <summary>Links to every schema that a value may select, so that they are read with the rest.</summary>
    public void Begin(Node node, Schema schema)
    {
        // Swagger 2.0 gives only the property's name.
        var keyword = node["discriminator"];
        var property = keyword?.Text ?? keyword?["propertyName"]?.Text ?? "";
        if (keyword is null || keyword.Kind == NodeKind.Boolean || property.Length == 0)
        {
            return;
        }

        var draft = new Draft(schema, property);
        foreach (var entry in keyword["mapping"]?.Members ?? [])
        {
            if (FindTarget(entry) is { } target)
            {
                draft.Mapping[entry.Key] = reader.LinkTo(target);
            }
            else
            {
                reader.Context.Warn(
                    ProblemKind.DegradedSchema,
                    entry,
                    $"The discriminator maps {Excerpt.Quote(entry.Key)} to {Excerpt.Describe(entry)}, which was not found, "
                        + "so that value selects no schema. Name a schema or a local file."
                );
            }
        }

        if (schema.OneOf.Count + schema.AnyOf.Count == 0)
        {
            AddExtenders(node, draft);
        }

        drafts.Add(draft);
    }

    /// <summary>Adds the implied values, which needs the selected schemas to be complete.</summary>
    public void Finish()
    {
        foreach (var draft in drafts)
        {
            var mapped = new HashSet<Schema>(draft.Mapping.Values.Select(link => link.Target));
            var branches = draft.Schema.OneOf.Concat(draft.Schema.AnyOf).Select(branch => branch.Ref?.Target ?? branch);
            var claims =
                from candidate in branches.Concat(draft.Extenders).Distinct()
                where !mapped.Contains(candidate)
                from value in ImpliedValues(candidate, draft.Property)
                group candidate by value;

            // A value that two schemas claim selects neither. Only a named schema can be linked to.
            foreach (var claim in claims)
            {
                var claimant = claim.First();
                if (claim.Count() == 1 && claimant.Name is not null && !draft.Mapping.ContainsKey(claim.Key))
                {
                    draft.Mapping[claim.Key] = new SchemaLink(() => claimant);
                }
            }

            draft.Schema.Discriminator = new Discriminator(
                draft.Property,
                [.. draft.Mapping.Select(entry => new NamedLink(entry.Key, entry.Value))]
            );
        }

        drafts.Clear();
    }

    private Node? FindTarget(Node entry)
    {
        if (entry.Text is not { Length: > 0 } nameOrReference)
        {
            return null;
        }

        return reader.Components.Find(nameOrReference) ?? reader.Resolver.TryFind(entry);
    }

    private void AddExtenders(Node node, Draft draft)
    {
        var seen = new HashSet<Node> { node };
        var bases = new Queue<Node>(seen);

        // The discriminator may sit in an inline part of the schema that the others extend.
        if (node.Parent is { Key: "allOf", Parent: { } whole } && seen.Add(whole))
        {
            bases.Enqueue(whole);
        }

        while (bases.Count > 0)
        {
            foreach (var extender in reader.Components.ExtendersOf(bases.Dequeue()).Where(seen.Add))
            {
                reader.Context.Spend(node);
                bases.Enqueue(extender);
                var link = reader.LinkTo(extender);
                draft.Extenders.Add(link.Target);
                var stated = extender["x-discriminator-value"] ?? extender["x-ms-discriminator-value"];
                if (stated?.Text is { } value && !draft.Mapping.ContainsKey(value))
                {
                    draft.Mapping[value] = link;
                }
            }
        }
    }

    /// <summary>A schema's name, unless the schema itself forbids that value: then what it allows instead.</summary>
    private List<string> ImpliedValues(Schema candidate, string property)
    {
        var allowed = SchemaShapes
            .PartsOf(candidate)
            .Select(part => reader.Shapes.OwnProperty(part, property))
            .OfType<Schema>()
            .SelectMany(schema => SchemaShapes.PartsOf(schema))
            .Select(part => part.Enum)
            .Where(values => values is not null)
            .OrderBy(values => values!.Count)
            .FirstOrDefault();
        if (allowed is null)
        {
            return candidate.Name is null ? [] : [candidate.Name];
        }

        var texts = allowed
            .Select(value => value.ValueKind == JsonValueKind.String ? value.GetString()! : value.GetRawText())
            .Distinct()
            .ToList();
        var ownName = texts.Find(text => text == candidate.Name)
            ?? texts.Find(text => text.Equals(candidate.Name, StringComparison.OrdinalIgnoreCase));
        return ownName is null ? texts : [ownName];
    }

    private sealed class Draft(Schema schema, string property)
    {
        public Schema Schema { get; } = schema;

        public string Property { get; } = property;

        public SortedDictionary<string, SchemaLink> Mapping { get; } = new(StringComparer.Ordinal);

        public List<Schema> Extenders { get; } = [];
    }
}
