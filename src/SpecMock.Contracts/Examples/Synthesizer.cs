using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>
/// Fills a slot by proposing values in order of preference until the validator accepts one.
/// Proposals therefore need only be likely, and no rule of validation is written twice.
/// </summary>
internal sealed class Synthesizer
{
    // Optional properties go as many levels deep as fit in this many characters, and always one.
    private const int PreferredLength = 3000;
    private const int MaxReach = 4;
    private const int MaxNesting = 48;
    private const int MaxProposalsOfType = 48;
    private const int EffortPerProposal = 100;

    /// <summary>The first schema of each slot being filled, to notice recursion.</summary>
    private readonly List<Schema> filling = [];

    /// <summary>The objects being built, outermost first.</summary>
    private readonly List<Shape> building = [];

    /// <summary>Bounds the search on schemas that nothing meets. It counts characters, so that the result never depends on time.</summary>
    private long effortLeft = 4_000_000;
    private bool leftSomethingOut;

    private Synthesizer(Direction direction, bool isSuccess, int reach)
    {
        Direction = direction;
        IsSuccess = isSuccess;
        Reach = reach;
    }

    public Direction Direction { get; }

    /// <summary>The value is for a reply that tells of success.</summary>
    public bool IsSuccess { get; }

    /// <summary>Objects this deep or deeper get only what they require.</summary>
    public int Reach { get; }

    public bool IsExhausted => effortLeft <= 0;

    private bool IsForReply => Direction != Direction.Request;

    private bool CouldReachFurther => leftSomethingOut && !IsExhausted && Reach < MaxReach;

    /// <summary>The value as JSON text.</summary>
    public static string Create(ValueSlot place, IEnumerable<JsonElement> examples, Direction direction, bool isSuccess = false)
    {
        var slot = place with { Examples = [.. examples] };
        var synthesizer = new Synthesizer(direction, isSuccess, reach: 1);
        var best = synthesizer.FirstValid(slot, slot.Examples) ?? synthesizer.Fill(slot);
        while (synthesizer.CouldReachFurther && best.Json.Length < PreferredLength)
        {
            synthesizer = new Synthesizer(direction, isSuccess, synthesizer.Reach + 1);
            var deeper = synthesizer.Fill(slot);
            if (deeper.Json.Length > PreferredLength || deeper.Grade < best.Grade)
            {
                break;
            }

            best = deeper;
        }

        return best.Json;
    }

    public Candidate Fill(ValueSlot slot)
    {
        var identity = slot.Schemas.Count > 0 ? slot.Schemas[0] : Schema.Any;
        if (IsExhausted || IsNestedTooDeeply(identity))
        {
            return Judge(slot, "null");
        }

        filling.Add(identity);
        var best = Search(slot);
        filling.RemoveAt(filling.Count - 1);

        best ??= FillForOneSchema(slot);
        if (best?.Grade > Grade.Invalid)
        {
            return best;
        }

        return Candidate.Better(best, Judge(slot, "null"));
    }

    public Candidate FillMember(Shape owner, ValueSlot member)
    {
        building.Add(owner);
        var value = Fill(member);
        building.RemoveAt(building.Count - 1);
        return value;
    }

    /// <summary>Whether an object being built already has every part that gives this shape a property.</summary>
    public bool IsRecursive(Shape shape)
    {
        bool Repeats(Shape outer) => shape.Parts.TrueForAll(part => part.Properties.Count == 0 || outer.Parts.Contains(part));

        return shape.PropertyNames.Any() && building.Exists(Repeats);
    }

    public void Spend(int effort) => effortLeft -= effort;

    /// <summary>Records that a greater <see cref="Reach"/> would give a fuller value.</summary>
    public void NoteOutOfReach() => leftSomethingOut = true;

    private bool IsNestedTooDeeply(Schema identity) => filling.Count >= MaxNesting || filling.Count(outer => outer == identity) > 1;

    /// <summary>Where the schemas have no type in common, a value for one of them is of more use than none.</summary>
    private Candidate? FillForOneSchema(ValueSlot slot)
    {
        var first = slot.Schemas.FirstOrDefault(schema => schema.Types != JsonTypes.None);
        if (first is null || slot.Schemas.Count == 1)
        {
            return null;
        }

        var value = Fill(slot with { Schemas = [first] });
        return Judge(slot, value.Json);
    }

    private Candidate? Search(ValueSlot slot)
    {
        var whole = Shape.Of(slot.Schemas);
        if (FromDocument(slot, whole) is { } documented)
        {
            return documented;
        }

        Candidate? best = null;
        var shapes = whole.Resolve().ToList();
        var wantsObject = IsForReply && MixedTypes.WantsObject(shapes);
        slot = slot with { WantsNumeral = MixedTypes.WantsNumeral(shapes) };

        // A branch that leads back to an object around this one comes last, which keeps recursive values small.
        foreach (var shape in shapes.OrderBy(IsRecursive).ThenByDescending(shape => wantsObject && MixedTypes.IsDescribedObject(shape)))
        {
            if (shape != whole && FirstValid(slot, shape.DocumentedValues()) is { } ofBranch)
            {
                best = Candidate.Better(best, ofBranch);
            }

            if (best?.Grade != Grade.Valid)
            {
                best = Improve(best, slot, Propose(shape, slot));
            }

            if (best?.Grade == Grade.Valid || IsExhausted)
            {
                return best;
            }
        }

        return SetApartFromRivals(best, slot, shapes);
    }

    /// <summary>A valid value that the schemas give, else an invalid example with its wrong parts replaced.</summary>
    private Candidate? FromDocument(ValueSlot slot, Shape whole)
    {
        var values = whole.DocumentedValues().Where(value => !(IsForReply && MixedTypes.UsesShorthand(value, whole))).ToList();
        if (FirstValid(slot, slot.Tags.SelectMany(ReadingsOfTag).Concat(values)) is { } valid)
        {
            return valid;
        }

        var repair = new ExampleRepair(this);
        var examples = slot.Examples.Concat(values).OrderBy(IsEmptyPage);
        return examples.Select(example => repair.Of(example, slot)).FirstOrDefault(repaired => repaired is not null);
    }

    /// <summary>Authors often show a list with no items before one that has some.</summary>
    private static bool IsEmptyPage(JsonElement example)
    {
        if (example.ValueKind != JsonValueKind.Object)
        {
            return false;
        }

        var lists = example
            .EnumerateObject()
            .Select(member => member.Value)
            .Where(value => value.ValueKind == JsonValueKind.Array)
            .ToList();
        return lists.Count > 0 && lists.TrueForAll(list => list.GetArrayLength() == 0);
    }

    /// <summary>The last resort: spoils an object so that the branches that it overlaps reject it.</summary>
    private Candidate? SetApartFromRivals(Candidate? best, ValueSlot slot, List<Shape> shapes)
    {
        foreach (var shape in shapes.Where(shape => shape.Allows(JsonTypes.Object) && shape.Rivals.Count > 0))
        {
            if (best?.Grade > Grade.Invalid || IsExhausted)
            {
                break;
            }

            best = Improve(best, slot, new ObjectProposals(this, shape, slot).Spoiled());
        }

        return best;
    }

    private Candidate? Improve(Candidate? best, ValueSlot slot, IEnumerable<string> proposals)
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

    private IEnumerable<string> Propose(Shape shape, ValueSlot slot)
    {
        if (shape.Enum is { } values)
        {
            return Rotate(values, slot.Variant);
        }

        return shape.TypesToTry().SelectMany(type => ProposeOfType(type, shape, slot).Take(MaxProposalsOfType));
    }

    private IEnumerable<string> ProposeOfType(JsonTypes type, Shape shape, ValueSlot slot) =>
        type switch
        {
            JsonTypes.Object => new ObjectProposals(this, shape, slot).Ordinary(),
            JsonTypes.Array => new ArrayProposals(this, shape, slot).All(),
            JsonTypes.String => EmbeddedJson(shape, slot).Concat(StringProposals.For(shape, slot)).Select(JsonText.Quote),
            JsonTypes.Number => NumberProposals.For(shape, slot),
            _ => PlausibleValues.Boolean(slot.Name) ? ["true", "false"] : ["false", "true"],
        };

    /// <summary>A client parses a string that has a <c>contentSchema</c>, such as the data of an event.</summary>
    private IEnumerable<string> EmbeddedJson(Shape shape, ValueSlot slot)
    {
        foreach (var content in shape.Parts.Select(part => part.ContentSchema).OfType<Schema>())
        {
            var value = WireJson.ParseNode(Fill(new ValueSlot([content], slot.Name)).Json);
            yield return WireJson.ToText(TagOrder.Apply(value, content));
        }
    }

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
        if (tag is "true" or "false" || IsWholeNumber(tag))
        {
            yield return JsonText.Parse(tag);
        }
    }

    private static bool IsWholeNumber(string text)
    {
        var isDigits = text.Length > 0 && AsciiChars.CountDigits(text.AsSpan()) == text.Length;
        var hasLeadingZero = text.Length > 1 && text[0] == '0';
        return isDigits && !hasLeadingZero;
    }

    private Candidate? FirstValid(ValueSlot slot, IEnumerable<JsonElement> values) =>
        values
            .Where(value => value.ValueKind is not (JsonValueKind.Null or JsonValueKind.Undefined))
            .Select(value => new Candidate(JsonText.Source(value), Grader.GradeOf(value, slot, Direction)))
            .FirstOrDefault(candidate => candidate.Grade > Grade.Invalid);

    public Candidate Judge(ValueSlot slot, string json)
    {
        Spend(json.Length + EffortPerProposal);
        return new Candidate(json, Grader.GradeOf(JsonText.Parse(json), slot, Direction));
    }
}
