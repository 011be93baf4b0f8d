using System.Runtime.CompilerServices;
using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>
/// What the schemas at one place suggest, whatever value is there. Making up values is slow, so each is made once,
/// on first use. Racing threads compute equal values.
/// </summary>
internal sealed class ChangeSlot(IReadOnlyList<Schema> schemas, string name)
{
    private static readonly ConditionalWeakTable<Schema, ChangeSlot> Roots = new();

    private readonly Lazy<Replacement?> present = new(() => MakePresent(schemas, name));
    private readonly Lazy<List<ChangeBranch>> branches = new(() => ChangeBranch.AllOf(schemas, name));

    public IReadOnlyList<Schema> Schemas => schemas;

    public SourcePosition Position => FirstPosition(schemas);

    /// <summary>Each way to choose among the unions, subtypes and types here, apart from null.</summary>
    public List<ChangeBranch> Branches => branches.Value;

    /// <summary>An example, for where the body has no value; null if the document describes none.</summary>
    public Replacement? Present => present.Value;

    /// <summary>Null, and the values of enums, known and unknown.</summary>
    public List<Replacement> Literals => field ??= [.. NullIfAllowed(), .. EnumChanges.Of(Branches)];

    /// <summary>Set where the service sends null though no schema here says so.</summary>
    public bool IsNullByHabit { get; set; }

    public bool MayBeNull => IsNullByHabit || Parts.Exists(NamesNull);

    private List<Schema> Parts => field ??= SchemaQueries.PartsAndBranches(schemas);

    private List<Discriminator> Discriminators =>
        field ??= [
            .. Branches.SelectMany(branch => branch.Shape.Parts).Select(part => part.Discriminator).OfType<Discriminator>().Distinct(),
        ];

    public static ChangeSlot Of(Schema body) => Roots.GetValue(body, static schema => new ChangeSlot([schema], ""));

    /// <summary>A compiled mock keeps no position for a bare reference, so its target's stands in.</summary>
    public static SourcePosition FirstPosition(IEnumerable<Schema> schemas) =>
        schemas.SelectMany(SchemaParts.Of).Select(part => part.Position).FirstOrDefault(position => position.File is not null);

    /// <summary>A value that is likely to meet all these schemas, as JSON text.</summary>
    public static string Example(IEnumerable<Schema> schemas, string name)
    {
        // As a member, so that its name can hint at what is plausible.
        var owner = new Schema { Properties = [new NamedSchema(name, new Schema { AllOf = [.. schemas] })] };
        return WireJson.ToText(ExampleFactory.ForProperty(owner, name, Direction.Response));
    }

    /// <summary>The branch that a value belongs to; null if it fits none.</summary>
    public ChangeBranch? BranchOf(JsonElement value)
    {
        var fitting = Branches.FindAll(branch => branch.Fits(value));
        if (value.ValueKind != JsonValueKind.Object || fitting.Count < 2)
        {
            return fitting.FirstOrDefault();
        }

        var named = Discriminators.Select(discriminator => Tags.FindMapped(discriminator, value)?.Target).OfType<Schema>().ToList();
        return fitting
            .OrderByDescending(branch => named.Count(branch.Shape.Parts.Contains))
            .ThenByDescending(branch => value.EnumerateObject().Count(member => branch.Declares(JsonText.NameOf(member))))
            .ThenBy(branch => branch.Shape.Parts.Count)
            .First();
    }

    /// <summary>True for a discriminator, and for a constant by which the branches of a union differ.</summary>
    public bool IsTag(ChangeBranch branch, ChangeMember member)
    {
        if (Discriminators.Exists(discriminator => discriminator.Property == member.Name))
        {
            return true;
        }

        if (Branches.Count < 2 || member.Constant is not { ValueKind: JsonValueKind.String } own)
        {
            return false;
        }

        var namesakes = Branches
            .Where(other => other != branch)
            .SelectMany(other => other.Members)
            .Where(other => other.Name == member.Name);
        return namesakes.Any(other => other.Constant is { } theirs && !JsonEquality.Equal(own, theirs));
    }

    private static Replacement? MakePresent(IReadOnlyList<Schema> schemas, string name)
    {
        if (schemas.Count == 0)
        {
            return null;
        }

        var json = Example(schemas, name);
        return json == "null" ? null : new Replacement(ChangeKind.Present, json, "set to " + Preview(json), FirstPosition(schemas));
    }

    private static string Preview(string json) =>
        json[0] switch
        {
            '{' => "an object",
            '[' => "a list",
            _ => JsonPreview.Of(JsonText.Parse(json)),
        };

    // A schema with no type admits null too, but its author hardly meant that.
    private static bool NamesNull(Schema part)
    {
        var isAmongTypes = part.Types != JsonTypes.Any && (part.Types & JsonTypes.Null) != 0;
        var isAmongValues = part.Enum?.Any(value => value.ValueKind == JsonValueKind.Null) == true;
        return part.Nullable || isAmongTypes || isAmongValues;
    }

    private IEnumerable<Replacement> NullIfAllowed() =>
        MayBeNull ? [new Replacement(ChangeKind.Null, "null", "null", Parts.Find(NamesNull)?.Position ?? Position)] : [];
}
