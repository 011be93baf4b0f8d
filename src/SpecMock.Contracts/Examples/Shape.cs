using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Schemas that hold together for one value, read as one. Choosing a branch of a union gives a narrower shape.</summary>
internal sealed partial class Shape
{
    private static readonly JsonTypes[] TypesByPreference =
    [
        JsonTypes.String,
        JsonTypes.Number,
        JsonTypes.Boolean,
        JsonTypes.Object,
        JsonTypes.Array,
    ];

    // The lists of branches, conditions and discriminators that need no further choice.
    private readonly List<object> decided;

    private Shape(List<Schema> parts, List<object> decided, List<Schema> rivals)
    {
        Parts = parts;
        this.decided = decided;
        Rivals = rivals;
    }

    public List<Schema> Parts { get; }

    /// <summary>Schemas that the value must not match: the other branches of a <c>oneOf</c>, and the subjects of <c>not</c>.</summary>
    public List<Schema> Rivals { get; }

    public JsonTypes Types => Parts.Aggregate(JsonTypes.Any, (types, part) => types & part.Types);

    public string? Format => Parts.Find(part => part.Format is not null)?.Format;

    /// <summary>The shortest of the parts' lists of values.</summary>
    public IReadOnlyList<JsonElement>? Enum =>
        Parts.Select(part => part.Enum).OfType<IReadOnlyList<JsonElement>>().OrderBy(values => values.Count).FirstOrDefault();

    public IEnumerable<string> PropertyNames => Parts.SelectMany(part => part.Properties).Select(property => property.Name).Distinct();

    /// <summary>The tag of a discriminator counts as required, since clients cannot read the object without it.</summary>
    public IEnumerable<string> Required => Parts.SelectMany(part => part.Required).Union(TagProperties);

    private IEnumerable<string> TagProperties =>
        Parts.Select(part => part.Discriminator?.Property).OfType<string>().Where(name => TagsFor(name).Any());

    public static Shape Of(IEnumerable<Schema> schemas) => new Shape([], [], []).With(schemas, decision: null, rivals: []);

    public bool Allows(JsonTypes type) => (Types & type) != 0;

    /// <summary>The types to try apart from null: first those that the keywords speak of.</summary>
    public IEnumerable<JsonTypes> TypesToTry() =>
        TypesByPreference.Where(Allows).OrderByDescending(type => Parts.Exists(part => SpeaksOf(part, type))).ThenByDescending(IsFavoured);

    public int Least(Func<Schema, int?> lowerBound) => Parts.Max(lowerBound) ?? 0;

    public int Most(Func<Schema, int?> upperBound) => Parts.Min(upperBound) ?? int.MaxValue;

    public ValueSlot SlotOfMember(string name)
    {
        var schemas = new List<Schema>();
        foreach (var part in Parts)
        {
            var own = PreparedSchema.Of(part).SchemasOfMember(name).ToList();
            schemas.AddRange(own);
            if (own.Count == 0 && part.AdditionalProperties is not null)
            {
                schemas.Add(part.AdditionalProperties);
            }
        }

        if (schemas.Count == 0)
        {
            schemas.AddRange(Parts.Select(part => part.UnevaluatedProperties).OfType<Schema>());
        }

        return new ValueSlot(schemas, name) { Tags = [.. TagsFor(name)] };
    }

    public List<Schema> SchemasOfItem(int position)
    {
        Schema? ItemOf(Schema part) => position < part.PrefixItems.Count ? part.PrefixItems[position] : part.Items;

        var schemas = Parts.Select(ItemOf).OfType<Schema>().ToList();
        if (schemas.Count == 0)
        {
            schemas.AddRange(Parts.Where(part => part.Contains is null).Select(part => part.UnevaluatedItems).OfType<Schema>());
        }

        return schemas;
    }

    /// <summary>The examples, then the defaults. An object from a base schema is passed over, since it lacks what the rest adds.</summary>
    public IEnumerable<JsonElement> DocumentedValues()
    {
        var sources = Parts.FindAll(part => DocumentsValue(part) && CoversEveryProperty(part));
        var examples = sources.SelectMany(part => part.Examples);
        var defaults = sources.Select(part => part.Default).OfType<JsonElement>().Where(value => !IsEmpty(value));
        return examples.Concat(defaults);
    }

    private static bool DocumentsValue(Schema schema) => schema.Examples.Count > 0 || schema.Default is not null;

    /// <summary>Generators give every property an empty default, which shows nothing of what it holds.</summary>
    private static bool IsEmpty(JsonElement value) => JsonPreview.Of(value) is "{}" or "[]" or "\"\"";

    private static bool SpeaksOf(Schema schema, JsonTypes type)
    {
        // ASP.NET Core describes a number as a number or a string with a pattern.
        var namesNumber = schema.Types != JsonTypes.Any && (schema.Types & JsonTypes.Number) != 0;
        return type switch
        {
            JsonTypes.Object => PreparedSchema.Of(schema).HasObjectRules,
            JsonTypes.Array => PreparedSchema.Of(schema).HasArrayRules,
            JsonTypes.Number => PreparedSchema.Of(schema).HasNumberRules || namesNumber,
            JsonTypes.String => PreparedSchema.Of(schema).HasStringRules && !namesNumber,
            _ => false,
        };
    }

    /// <summary>Breaks a tie: a number where the types are listed, and an object where nothing at all is said.</summary>
    private bool IsFavoured(JsonTypes type) =>
        type switch
        {
            JsonTypes.Number => Types != JsonTypes.Any,
            JsonTypes.Object => Types == JsonTypes.Any && Format is null,
            _ => false,
        };

    private bool CoversEveryProperty(Schema source)
    {
        var covered = SchemaParts.Of(source);
        return Parts.TrueForAll(part => part.Properties.Count == 0 || covered.Contains(part));
    }

    /// <summary>The discriminator values that map to a part of this shape, those of the most derived part first.</summary>
    private IEnumerable<string> TagsFor(string property) =>
        Parts
            .Where(part => part.Discriminator?.Property == property)
            .SelectMany(part => part.Discriminator!.Mapping)
            .Where(entry => Parts.Contains(entry.Link.Target))
            .OrderByDescending(entry => SchemaParts.Of(entry.Link.Target).Count)
            .ThenBy(IsImpliedByName)
            .Select(entry => entry.Name);

    private static bool IsImpliedByName(NamedLink entry) => entry.Name == entry.Link.Target.Name;
}
