using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Schemas that hold together for one value, read as one. Choosing a branch of a union gives a narrower shape.</summary>
internal sealed class Shape
{
    private const int MaxChoices = 32;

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

    private Shape(List<Schema> parts, List<object> decided, List<Schema> rivals) =>
        (Parts, this.decided, Rivals) = (parts, decided, rivals);

    public List<Schema> Parts { get; }

    /// <summary>Schemas that the value must not match: the other branches of a <c>oneOf</c>, and the subjects of <c>not</c>.</summary>
    public List<Schema> Rivals { get; }

    public JsonTypes Types => Parts.Aggregate(JsonTypes.Any, (types, part) => types & part.Types);

    public string? Format => Parts.Find(part => part.Format is not null)?.Format;

    public IReadOnlyList<JsonElement>? Enum =>
        Parts.Select(part => part.Enum).Where(values => values is not null).OrderBy(values => values!.Count).FirstOrDefault();

    public IEnumerable<string> PropertyNames => Parts.SelectMany(part => part.Properties).Select(property => property.Name).Distinct();

    /// <summary>The tag of a discriminator counts as required, since clients cannot read the object without it.</summary>
    public IEnumerable<string> Required =>
        Parts
            .SelectMany(part => part.Required)
            .Union(Parts.Select(part => part.Discriminator?.Property).OfType<string>().Where(name => TagsFor(name).Any()));

    public static Shape Of(IEnumerable<Schema> schemas) => new Shape([], [], []).With(schemas, null, []);

    /// <summary>Every way to choose among the branches, in the document's order, leaving out those that no type fits.</summary>
    public IEnumerable<Shape> Resolve()
    {
        var pending = new Stack<Shape>([this]);
        for (var steps = 0; pending.Count > 0 && steps < Synthesizer.MaxShapes * MaxChoices; steps++)
        {
            var shape = pending.Pop();
            if (shape.Types == JsonTypes.None)
            {
                continue;
            }

            if (shape.decided.Count >= MaxChoices || shape.NextChoice() is not { } options)
            {
                yield return shape;
                continue;
            }

            foreach (var option in options.Take(Synthesizer.MaxShapes).Reverse())
            {
                pending.Push(option);
            }
        }
    }

    /// <summary>The types to try apart from null: first those that the keywords speak of.</summary>
    public IEnumerable<JsonTypes> TypesToTry() =>
        TypesByPreference
            .Where(type => (Types & type) != 0)
            .OrderBy(type => !Parts.Exists(part => SpeaksOf(part, type)))
            .ThenBy(type =>
                !(type == JsonTypes.Number && Types != JsonTypes.Any)
                && !(type == JsonTypes.Object && Types == JsonTypes.Any && Format is null)
            );

    public int Least(Func<Schema, int?> lowerBound) => Parts.Max(lowerBound) ?? 0;

    public int Most(Func<Schema, int?> upperBound) => Parts.Min(upperBound) ?? int.MaxValue;

    public Slot SlotOfMember(string name)
    {
        var schemas = new List<Schema>();
        foreach (var part in Parts)
        {
            var own = PreparedSchema.Of(part).SchemasOfMember(name).ToList();
            schemas.AddRange(own.Count == 0 && part.AdditionalProperties is { } additional ? [additional] : own);
        }

        return new Slot(schemas.Count > 0 ? schemas : [.. Parts.Select(part => part.UnevaluatedProperties).OfType<Schema>()], name)
        {
            Tags = [.. TagsFor(name)],
        };
    }

    public List<Schema> SchemasOfItem(int position)
    {
        var schemas = Parts
            .Select(part => position < part.PrefixItems.Count ? part.PrefixItems[position] : part.Items)
            .OfType<Schema>()
            .ToList();
        return schemas.Count > 0
            ? schemas
            : [.. Parts.Where(part => part.Contains is null).Select(part => part.UnevaluatedItems).OfType<Schema>()];
    }

    /// <summary>The examples, then the defaults. An object from a base schema is passed over, since it lacks what the rest adds.</summary>
    public IEnumerable<JsonElement> DocumentedValues()
    {
        var sources = Parts.FindAll(part => part.Examples.Count > 0 || part.Default is not null);
        sources.RemoveAll(source =>
            SchemaParts.Of(source) is var covered && Parts.Exists(part => part.Properties.Count > 0 && !covered.Contains(part))
        );
        return sources
            .SelectMany(part => part.Examples)
            .Concat(sources.Select(part => part.Default).OfType<JsonElement>().Where(value => !IsEmpty(value)));
    }

    /// <summary>Generators give every property an empty default, which shows nothing of what it holds.</summary>
    private static bool IsEmpty(JsonElement value) => JsonPreview.Of(value) is "{}" or "[]" or "\"\"";

    private static bool SpeaksOf(Schema schema, JsonTypes type) =>
        type switch
        {
            JsonTypes.Object => PreparedSchema.Of(schema).HasObjectRules,
            JsonTypes.Array => PreparedSchema.Of(schema).HasArrayRules,

            // ASP.NET Core describes a number as a number or a string with a pattern.
            JsonTypes.Number => PreparedSchema.Of(schema).HasNumberRules
                || (schema.Types != JsonTypes.Any && (schema.Types & JsonTypes.Number) != 0),
            JsonTypes.String => PreparedSchema.Of(schema).HasStringRules
                && (schema.Types == JsonTypes.Any || (schema.Types & JsonTypes.Number) == 0),
            _ => false,
        };

    /// <summary>The discriminator values that map to a part of this shape, those of the most derived part first.</summary>
    private IEnumerable<string> TagsFor(string property) =>
        Parts
            .Where(part => part.Discriminator?.Property == property)
            .SelectMany(part => part.Discriminator!.Mapping)
            .Where(entry => Parts.Contains(entry.Link.Target))
            .OrderByDescending(entry => SchemaParts.Of(entry.Link.Target).Count)
            .ThenBy(entry => entry.Name == entry.Link.Target.Name)
            .Select(entry => entry.Name);

    private IEnumerable<Shape>? NextChoice()
    {
        foreach (var part in Parts)
        {
            if (IsOpen(part.OneOf))
            {
                return Choices(part.OneOf).Select(branch => With([branch], part.OneOf, part.OneOf.Where(other => other != branch)));
            }

            if (IsOpen(part.AnyOf))
            {
                return Choices(part.AnyOf).Select(branch => With([branch], part.AnyOf, []));
            }

            if (part.If is { } condition && !decided.Contains(part))
            {
                return [With([condition, part.Then ?? Schema.Any], part, []), With([part.Else ?? Schema.Any], part, [condition])];
            }

            if (
                part is { Discriminator: { Mapping.Count: > 0 } subtypes, OneOf.Count: 0, AnyOf.Count: 0 }
                && !decided.Contains(subtypes)
                && !TagsFor(subtypes.Property).Any()
            )
            {
                return subtypes.Mapping.Select(entry => entry.Link.Target).Append(part).Select(subtype => With([subtype], subtypes, []));
            }

            if (
                part.Dependencies.FirstOrDefault(dependency => !decided.Contains(dependency) && Required.Contains(dependency.Name)) is
                { } triggered
            )
            {
                return [With([triggered.Schema], triggered, [])];
            }
        }

        return null;
    }

    private bool IsOpen(IReadOnlyList<Schema> branches) => branches.Count > 0 && !decided.Contains(branches);

    /// <summary>A subtype whose base lists it as a branch has made the choice already.</summary>
    private IEnumerable<Schema> Choices(IReadOnlyList<Schema> branches) =>
        branches.FirstOrDefault(branch => branch.Ref is { } link && Parts.Contains(link.Target)) is { } own ? [own] : branches;

    private Shape With(IEnumerable<Schema> schemas, object? decision, IEnumerable<Schema> rivals)
    {
        List<Schema> parts = [.. Parts];
        foreach (var schema in schemas)
        {
            SchemaParts.Include(parts, schema);
        }

        var forbidden = parts.Skip(Parts.Count).Select(part => part.Not).OfType<Schema>();
        return new Shape(parts, decision is null ? decided : [.. decided, decision], [.. Rivals, .. rivals, .. forbidden]);
    }
}
