using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>One way to choose among the unions, subtypes and types at a place, with the places inside it.</summary>
internal sealed class ChangeBranch
{
    private static readonly JsonTypes[] ValueTypes =
    [
        JsonTypes.Object,
        JsonTypes.Array,
        JsonTypes.String,
        JsonTypes.Number,
        JsonTypes.Boolean,
    ];

    private readonly ConcurrentDictionary<Schema, ChangeSlot> entries = new();
    private readonly List<Schema> chosen;
    private readonly Lazy<Replacement?> asReplacement;
    private readonly string name;

    private ChangeBranch(Shape shape, List<Schema> chosen, JsonTypes types, string name, int number)
    {
        this.chosen = chosen;
        this.name = name;
        Shape = shape;
        Types = types;
        asReplacement = new(() => MakeReplacement(number));
    }

    public Shape Shape { get; }

    public JsonTypes Types { get; }

    /// <summary>An example, to stand in for a value of another branch; null for an enum, whose values are each tried.</summary>
    public Replacement? AsReplacement => asReplacement.Value;

    public List<Replacement> Bounds => field ??= Shape.Enum is null ? [.. NumberBounds.Of(this), .. SizeBounds.Of(this)] : [];

    /// <summary>The declared members that a reply can have.</summary>
    public List<ChangeMember> Members =>
        field ??= [
            .. Shape.PropertyNames.Union(Shape.Required).Select(member => new ChangeMember(Shape, member)).Where(member => member.IsSent),
        ];

    public ChangeSlot FirstItem => field ??= new ChangeSlot(Shape.SchemasOfItem(0), name);

    /// <summary>Null for a map or a free-form object, where a new key is no news.</summary>
    public Replacement? UnknownMember => IsRecord ? field ??= UnknownValues.Member(PositionOf(part => part.Properties.Count > 0)) : null;

    private HashSet<string> DeclaredNames => field ??= [.. Shape.PropertyNames, .. Shape.Required];

    private bool IsRecord =>
        DeclaredNames.Count > 0
        && Shape.Parts.TrueForAll(part => part.AdditionalProperties?.AllowedTypes() is null or JsonTypes.None or JsonTypes.Any);

    public static List<ChangeBranch> AllOf(IReadOnlyList<Schema> schemas, string name)
    {
        var whole = Shape.Of(schemas);
        var branches = new List<ChangeBranch>();
        foreach (var shape in whole.Resolve())
        {
            var chosen = shape.Parts.Except(whole.Parts).ToList();
            foreach (var types in TypesSent(shape))
            {
                branches.Add(new ChangeBranch(shape, chosen, types, name, number: branches.Count + 1));
            }
        }

        return branches;
    }

    public bool Declares(string member) => DeclaredNames.Contains(member);

    /// <summary>The place of a map's entry; null if the document does not describe it.</summary>
    public ChangeSlot? EntryOf(string key)
    {
        var schemas = Shape.SlotOfMember(key).Schemas;
        return schemas.Count == 0 ? null : entries.GetOrAdd(schemas[0], first => new ChangeSlot([first], ""));
    }

    public bool Fits(JsonElement value)
    {
        var hasType = (SchemaQueries.TypeOf(value) & Types) != 0;
        return hasType && chosen.TrueForAll(part => SchemaValidator.IsValid(part, value, Direction.Response));
    }

    /// <summary>An example of this branch that also meets a further rule, as JSON text.</summary>
    public string ExampleWith(Schema rule) => ChangeSlot.Example([.. Shape.Parts, new Schema { Types = Types }, rule], name);

    public SourcePosition PositionOf(Func<Schema, bool> hasRule) =>
        ChangeSlot.FirstPosition(Shape.Parts.Where(hasRule).Concat(Shape.Parts));

    private static IEnumerable<JsonTypes> TypesSent(Shape shape)
    {
        if (shape.Types == JsonTypes.Any)
        {
            return [JsonTypes.Any];
        }

        var types = shape.Types;
        if (shape.Allows(JsonTypes.Number) && SendingHabits.QuotesNoNumbers(shape))
        {
            types &= ~JsonTypes.String;
        }

        return ValueTypes.Select(type => type & types).Where(type => type != JsonTypes.None);
    }

    private Replacement? MakeReplacement(int number)
    {
        var json = Shape.Enum is null ? ExampleWith(Schema.Any) : "null";
        if (json == "null")
        {
            return null;
        }

        var label = number.ToString(CultureInfo.InvariantCulture);
        var type = Types == JsonTypes.Any ? null : Types.ToString().ToLowerInvariant();
        var title = chosen.Find(part => part.Name is not null)?.Name ?? type;
        var words = title is null ? $"as branch {label}" : $"as branch {label} ({title})";
        return new Replacement(ChangeKind.UnionBranch, json, words, PositionOf(chosen.Contains), label);
    }
}
