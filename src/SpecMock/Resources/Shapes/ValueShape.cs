namespace SpecMock;

/// <summary>What a body, a parameter or a member may hold, seen through references and unions. It is worked out on first use.</summary>
internal sealed class ValueShape
{
    private readonly ValueSlot slot;
    private readonly Lazy<JsonElement> example;

    public ValueShape(ValueSlot slot, IReadOnlyList<Example> examples)
    {
        this.slot = slot;
        PlainName = Spelling.Plain(slot.Name);
        example = new(() => JsonText.Parse(Synthesizer.Create(slot, examples.Select(given => given.Value), Direction.Response)));
    }

    /// <summary>The name of the member or parameter; empty for a body.</summary>
    public string Name => slot.Name;

    public string PlainName { get; }

    public IReadOnlyList<Schema> Schemas => slot.Schemas;

    /// <summary>For a discriminator, the values that select the object around it.</summary>
    public IReadOnlyList<string> Tags => slot.Tags;

    public JsonTypes Types => Schemas.Aggregate(JsonTypes.Any, (types, schema) => types & TextValues.TypesOf([schema]));

    public bool IsScalar => Allows(JsonTypes.String | JsonTypes.Number | JsonTypes.Boolean);

    /// <summary>True for a number, even one that may be written in quotes.</summary>
    public bool IsNumber => Types != JsonTypes.Any && Allows(JsonTypes.Number);

    public bool IsList => Types != JsonTypes.Any && Allows(JsonTypes.Array);

    public bool IsReadOnly => Whole.Parts.Exists(part => part.ReadOnly);

    public bool IsWriteOnly => Whole.Parts.Exists(part => part.WriteOnly);

    /// <summary>True if only one value is listed, as for the tag of a union's branch.</summary>
    public bool IsConstant => Whole.Enum?.Count == 1;

    public bool IsTime => Format?.StartsWith("date", StringComparison.Ordinal) == true;

    public string? Format => Alternatives.Select(shape => shape.Format).FirstOrDefault(format => format is not null);

    public JsonElement? Default => Whole.Parts.Find(part => part.Default is not null)?.Default;

    public long? Minimum => Bound(part => part.Minimum);

    public long? Maximum => Bound(part => part.Maximum);

    public JsonElement Example => example.Value;

    /// <summary>The kinds of object that it may be, in the document's order.</summary>
    public IReadOnlyList<ObjectShape> Objects =>
        field ??= [.. Alternatives.Where(shape => shape.Allows(JsonTypes.Object)).Select(shape => new ObjectShape(shape, this))];

    /// <summary>The members that any kind of object declares.</summary>
    public IReadOnlyList<ValueShape> Members =>
        field ??= IsList ? [] : [.. Objects.SelectMany(shape => shape.Members).DistinctBy(member => member.Name)];

    /// <summary>The items, if it is a list.</summary>
    public ValueShape Element => field ??= new(new ValueSlot(SchemasOfElement(), Name), []);

    private Shape Whole => field ??= Shape.Of(Schemas);

    private Shape[] Alternatives => field ??= [.. Whole.Resolve()];

    /// <summary>The schemas that say something of an object, without the references and wrappers that lead to them.</summary>
    private HashSet<Schema> Substance => field ??= [.. Whole.Parts.Where(SpeaksOfObjects)];

    public static ValueShape Of(MediaType media) => new(new ValueSlot([media.Schema], ""), media.Examples);

    public static ValueShape Of(Parameter parameter) => new(new ValueSlot([parameter.Schema], parameter.Name), parameter.Examples);

    public static ValueShape Of(Schema schema) => new(new ValueSlot([schema], ""), []);

    public bool Allows(JsonTypes types) => (Types & types) != 0;

    /// <summary>The declared member of this name, in any style.</summary>
    public ValueShape? Member(string name)
    {
        var plain = Spelling.Plain(name);
        return Members.FirstOrDefault(member => member.Name == name) ?? Members.FirstOrDefault(member => member.PlainName == plain);
    }

    public bool IsSameAs(ValueShape other) => Substance.Count > 0 && Substance.SetEquals(other.Substance);

    /// <summary>True if the other is this, or one branch of it.</summary>
    public bool Includes(ValueShape other) =>
        other.Substance.Count > 0 && Alternatives.Any(shape => other.Substance.IsSubsetOf(shape.Parts));

    public bool Lists(string value) =>
        Alternatives.Any(shape => shape.Enum?.Any(listed => listed.ValueKind == JsonValueKind.String && listed.ValueEquals(value)) == true);

    public bool Accepts(JsonNode? value, Leniency? leniency = null)
    {
        var element = WireJson.ToElement(value);
        return Schemas.All(schema => SchemaValidator.IsValid(schema, element, OptionsWith(leniency)));
    }

    public IEnumerable<Violation> Check(JsonElement value, Leniency leniency) =>
        Schemas.SelectMany(schema => SchemaValidator.Validate(schema, value, OptionsWith(leniency)));

    /// <summary>A made-up value that mostly differs from those of other variants.</summary>
    public JsonNode? Variant(int variant) =>
        WireJson.ParseNode(Synthesizer.Create(slot with { Variant = variant }, [], Direction.Response));

    private static ValidationOptions OptionsWith(Leniency? leniency) =>
        new(Direction.Response) { Leniency = leniency, Part = MessagePart.Body };

    private static bool SpeaksOfObjects(Schema part) =>
        part.Properties.Count + part.Required.Count + part.OneOf.Count + part.AnyOf.Count > 0;

    private List<Schema> SchemasOfElement() =>
        Alternatives.Select(shape => shape.SchemasOfItem(0)).FirstOrDefault(all => all.Count > 0) ?? [];

    private long? Bound(Func<Schema, JsonElement?> keyword)
    {
        var written = Alternatives.SelectMany(shape => shape.Parts).Select(keyword).FirstOrDefault(bound => bound is not null);
        return written is { } number && number.TryGetDouble(out var value) ? (long)Math.Clamp(value, -1e18, 1e18) : null;
    }
}
