using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>
/// Fills a slot by proposing values in order of preference until the validator accepts one.
/// Proposals therefore need only be likely, and no rule of validation is written twice.
/// </summary>
internal sealed partial class Synthesizer
{
    public const int MaxShapes = 64;

    // Optional properties go as many levels deep as fit in this many characters, and always one.
    private const int PreferredLength = 3000;
    private const int MaxReach = 4;
    private const int MaxNesting = 48;
    private const int MaxProposalsOfType = 48;

    private readonly Direction direction;

    /// <summary>Objects this deep or deeper get only what they require.</summary>
    private readonly int reach;

    /// <summary>The first schema of each slot being filled, to notice recursion.</summary>
    private readonly List<Schema> filling = [];

    /// <summary>Bounds the search on schemas that nothing meets. Counted in characters judged, so that the result never depends on time.</summary>
    private long effortLeft = 4_000_000;
    private bool leftSomethingOut;

    private Synthesizer(Direction direction, int reach) => (this.direction, this.reach) = (direction, reach);

    private bool IsExhausted => effortLeft <= 0;

    /// <summary>The value as JSON text.</summary>
    public static string Create(Slot slot, IEnumerable<JsonElement> examples, Direction direction)
    {
        var synthesizer = new Synthesizer(direction, 1);
        var best = synthesizer.FirstValid(slot, examples) ?? synthesizer.Fill(slot);
        while (synthesizer is { leftSomethingOut: true, IsExhausted: false, reach: < MaxReach } && best.Json.Length < PreferredLength)
        {
            synthesizer = new Synthesizer(direction, synthesizer.reach + 1);
            var deeper = synthesizer.Fill(slot);
            if (deeper.Json.Length > PreferredLength || deeper.Grade < best.Grade)
            {
                break;
            }

            best = deeper;
        }

        return best.Json;
    }

    private Candidate Fill(Slot slot)
    {
        var identity = slot.Schemas.Count > 0 ? slot.Schemas[0] : Schema.Any;
        if (filling.Count >= MaxNesting || filling.Count(outer => outer == identity) > 1 || IsExhausted)
        {
            return Judge(slot, "null");
        }

        filling.Add(identity);
        var best = Search(slot);
        filling.RemoveAt(filling.Count - 1);

        // The schemas have no type in common. A value for one of them is of more use than none.
        if (best is null && slot.Schemas.Count > 1 && slot.Schemas.FirstOrDefault(schema => schema.Types != JsonTypes.None) is { } first)
        {
            best = Judge(slot, Fill(slot with { Schemas = [first] }).Json);
        }

        return best is { Grade: > Grade.Invalid } ? best : Candidate.Better(best, Judge(slot, "null"));
    }

    private Candidate? Search(Slot slot)
    {
        var whole = Shape.Of(slot.Schemas);
        if (FirstValid(slot, slot.Tags.SelectMany(ReadingsOfTag).Concat(whole.DocumentedValues())) is { } documented)
        {
            return documented;
        }

        Candidate? best = null;
        var shapes = whole.Resolve().Take(MaxShapes).ToList();

        // A branch that leads back to an object around this one comes last, which keeps recursive values small.
        foreach (var shape in shapes.OrderBy(IsRecursive))
        {
            if (shape != whole && FirstValid(slot, shape.DocumentedValues()) is { } ofBranch)
            {
                best = Candidate.Better(best, ofBranch);
            }

            best =
                best?.Grade == Grade.Valid
                    ? best
                    : Improve(best, slot, shape.Enum is null ? Propose(shape, slot) : Rotate(shape.Enum, slot.Variant));
            if (best?.Grade == Grade.Valid || IsExhausted)
            {
                return best;
            }
        }

        // Only now is it worth spoiling a value to set it apart from the branches that it overlaps.
        foreach (var shape in shapes.Where(shape => (shape.Types & JsonTypes.Object) != 0 && shape.Rivals.Count > 0))
        {
            best =
                best?.Grade > Grade.Invalid || IsExhausted
                    ? best
                    : Improve(best, slot, ProposeSpoiledObjects(shape, slot).Take(MaxProposalsOfType));
        }

        return best;
    }

    private Candidate? Improve(Candidate? best, Slot slot, IEnumerable<string> proposals)
    {
        foreach (var json in proposals)
        {
            var candidate = Judge(slot, json);
            best = Candidate.Better(best, candidate);
            if (candidate.Grade >= Grade.OneWay || IsExhausted)
            {
                break;
            }
        }

        return best;
    }

    private IEnumerable<string> Propose(Shape shape, Slot slot) =>
        shape
            .TypesToTry()
            .SelectMany(type =>
                (
                    type switch
                    {
                        JsonTypes.Object => ProposeObjects(shape, slot),
                        JsonTypes.Array => ProposeArrays(shape, slot),
                        JsonTypes.String => StringProposals.For(shape, slot).Select(JsonText.Quote),
                        JsonTypes.Number => NumberProposals.For(shape, slot),
                        _ => PlausibleValues.Boolean(slot.Name) ? ["true", "false"] : ["false", "true"],
                    }
                ).Take(MaxProposalsOfType)
            );

    private static IEnumerable<string> Rotate(IReadOnlyList<JsonElement> values, int start) =>
        Enumerable
            .Range(start, values.Count)
            .Select(index => values[index % values.Count])
            .Where(value => value.ValueKind != JsonValueKind.Null)
            .Select(JsonText.Source);

    /// <summary>A mapping's keys are strings even where the tag is a number or a boolean.</summary>
    private static IEnumerable<JsonElement> ReadingsOfTag(string tag)
    {
        yield return JsonText.Parse(JsonText.Quote(tag));
        if (tag is "true" or "false" or "0" || (tag is [not '0', ..] && AsciiChars.CountDigits(tag.AsSpan()) == tag.Length))
        {
            yield return JsonText.Parse(tag);
        }
    }

    private Candidate? FirstValid(Slot slot, IEnumerable<JsonElement> values) =>
        values
            .Where(value => value.ValueKind is not (JsonValueKind.Null or JsonValueKind.Undefined))
            .Select(value => new Candidate(JsonText.Source(value), GradeOf(slot, value)))
            .FirstOrDefault(candidate => candidate.Grade > Grade.Invalid);

    private Candidate Judge(Slot slot, string json)
    {
        effortLeft -= json.Length + 100;
        return new Candidate(json, GradeOf(slot, JsonText.Parse(json)));
    }

    private Grade GradeOf(Slot slot, JsonElement value)
    {
        var options = new ValidationOptions(direction == Direction.Request ? Direction.Request : Direction.Response);
        bool Holds(ValidationOptions how) => slot.Schemas.All(schema => SchemaValidator.IsValid(schema, value, how));

        // The finer grades concern objects, and are not worth two more passes over a long list of numbers.
        return slot.Taken?.Contains(value) == true || !Holds(options) ? Grade.Invalid
            : !HoldsObjects(value) ? Grade.Valid
            : !Holds(options with { IgnoreDiscriminators = true }) ? Grade.Ambiguous
            : direction == Direction.Either && !Holds(new ValidationOptions(Direction.Request)) ? Grade.OneWay
            : Grade.Valid;
    }

    private static bool HoldsObjects(JsonElement value) =>
        value.ValueKind == JsonValueKind.Object
        || (
            value.ValueKind == JsonValueKind.Array
            && value.EnumerateArray().Any(item => item.ValueKind is JsonValueKind.Object or JsonValueKind.Array)
        );
}
