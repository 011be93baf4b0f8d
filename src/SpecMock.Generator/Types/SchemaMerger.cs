using static SpecMock.Generator.SchemaInspector;

namespace SpecMock.Generator;

/// <summary>Makes one schema for a value that several parts of a schema describe.</summary>
internal sealed class SchemaMerger(SchemaInspector inspector)
{
    private readonly Dictionary<Schema, int> ids = [];
    private readonly Dictionary<string, Schema> combined = [];

    public Schema ItemSchema(List<Schema> parts)
    {
        var items = Merge([.. parts.Select(part => part.Items).OfType<Schema>()]);
        var tuple = parts.Find(part => part.PrefixItems.Count > 0);
        if (tuple is null)
        {
            return items;
        }

        var kinds = tuple.PrefixItems.ToList();
        if (inspector.SaysWhatItIs(items))
        {
            kinds.Add(items);
        }

        return Union(kinds);
    }

    /// <summary>The schema of the keys that are not listed; null when it says nothing about them.</summary>
    public Schema? OtherKeysSchema(List<Schema> parts)
    {
        var schemas = parts
            .SelectMany(SchemasOfOtherKeys)
            .Where(schema => ValueTypes(schema) != JsonTypes.None && inspector.SaysWhatItIs(schema))
            .ToList();
        return schemas.Count == 0 ? null : Union(schemas);
    }

    /// <summary>The schema that says most, or for objects one that has the properties of all.</summary>
    public Schema Merge(List<Schema> schemas)
    {
        if (schemas.Count <= 1)
        {
            return schemas.FirstOrDefault() ?? Schema.Any;
        }

        var structured = schemas.Where(inspector.HasStructure).FirstOfEach(inspector.Core).ToList();
        var objects = structured.FindAll(HasProperties);
        if (objects.Count > 1)
        {
            var widest = objects.Find(schema => ExtendsAll(schema, objects));
            return widest ?? Combine("allOf", objects, all => new Schema { AllOf = all });
        }

        return structured.Find(HoldsStructuredValues)
            ?? structured.FirstOrDefault()
            ?? schemas.Find(schema => DeclaredFormat(schema) is not null)
            ?? schemas.Find(schema => !IsUntyped(schema))
            ?? schemas[0];
    }

    private static IEnumerable<Schema> SchemasOfOtherKeys(Schema part) =>
        part
            .PatternProperties.Select(pattern => pattern.Schema)
            .Append(part.AdditionalProperties)
            .Append(part.UnevaluatedProperties)
            .OfType<Schema>();

    private bool ExtendsAll(Schema schema, List<Schema> others) =>
        others.TrueForAll(other => schema.Parts().Contains(inspector.Core(other)));

    private bool HoldsStructuredValues(Schema collection) =>
        collection.Parts().Select(part => part.Items ?? part.AdditionalProperties).OfType<Schema>().Any(inspector.HasStructure);

    private Schema Union(List<Schema> schemas)
    {
        var distinct = schemas.FirstOfEach(inspector.Core).ToList();
        return distinct.Count == 1 ? distinct[0] : Combine("anyOf", distinct, all => new Schema { AnyOf = all });
    }

    // The same members give the same instance, which is what ends a recursive merge.
    private Schema Combine(string keyword, List<Schema> schemas, Func<List<Schema>, Schema> create)
    {
        var memberIds = schemas.Select(inspector.Core).Select(IdOf).OrderBy(id => id);
        var key = keyword + string.Join(",", memberIds);
        if (!combined.TryGetValue(key, out var schema))
        {
            schema = create(schemas);
            combined[key] = schema;
        }

        return schema;
    }

    private int IdOf(Schema core)
    {
        if (!ids.TryGetValue(core, out var id))
        {
            id = ids.Count;
            ids[core] = id;
        }

        return id;
    }
}
