using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Saves an example that breaks its schema, by replacing only the members and items that are wrong.</summary>
internal sealed class ExampleRepair(Synthesizer synthesizer)
{
    private const int MaxShapes = 4;

    /// <summary>Null if nothing of the example is worth keeping, or if it stays invalid.</summary>
    public Candidate? Of(JsonElement example, ValueSlot slot)
    {
        var hasParts = example.ValueKind is JsonValueKind.Object or JsonValueKind.Array;
        if (!hasParts || synthesizer.IsExhausted)
        {
            return null;
        }

        synthesizer.Spend(JsonText.Source(example).Length);
        var shapes = Shape.Of(slot.Schemas).Resolve();
        var proposals =
            example.ValueKind == JsonValueKind.Object
                ? NearestFirst(shapes, example).Select(shape => RepairObject(example, shape))
                : shapes.Where(shape => shape.Allows(JsonTypes.Array)).Select(shape => RepairArray(example, shape, slot));
        return proposals
            .Take(MaxShapes)
            .OfType<string>()
            .Select(json => synthesizer.Judge(slot, json))
            .FirstOrDefault(candidate => candidate.Grade > Grade.Invalid);
    }

    private IEnumerable<Shape> NearestFirst(IEnumerable<Shape> shapes, JsonElement example)
    {
        var members = JsonText.MembersOf(example);
        bool Fits(Shape shape, string name) => members.TryGetValue(name, out var value) && IsValid(value, shape.SlotOfMember(name));

        return shapes
            .Where(shape => shape.Allows(JsonTypes.Object))
            .OrderByDescending(shape => shape.PropertyNames.Count(name => Fits(shape, name)));
    }

    private string? RepairObject(JsonElement example, Shape shape)
    {
        // As if at the top, so that a replaced object is not left empty.
        var madeUp = new ObjectMembers(synthesizer, shape, new ValueSlot([], "") { Depth = -1 });
        var isMap = !shape.PropertyNames.Any();
        var written = new List<(string Name, string Json)>();
        var keepsSomething = false;
        foreach (var member in example.EnumerateObject())
        {
            var name = JsonText.NameOf(member);
            if (!madeUp.IsSent(name))
            {
                continue;
            }

            if (Save(member.Value, shape.SlotOfMember(name)) is { } saved)
            {
                written.Add((name, saved));
                keepsSomething |= isMap || shape.PropertyNames.Contains(name);
                continue;
            }

            // By a null that the schema forbids, the author means that there is no value.
            var isMeantAbsent = member.Value.ValueKind == JsonValueKind.Null && !madeUp.Required.Contains(name);
            if (!isMeantAbsent && madeUp.ValueOf(name).Grade > Grade.Invalid)
            {
                written.Add((name, madeUp.ValueOf(name).Json));
            }
        }

        if (!keepsSomething)
        {
            return null;
        }

        var missing = madeUp.Required.Except(written.Select(member => member.Name)).ToList();
        written.AddRange(missing.Select(name => (name, madeUp.ValueOf(name).Json)));
        return "{" + string.Join(",", written.Select(member => JsonText.Quote(member.Name) + ":" + member.Json)) + "}";
    }

    private string? RepairArray(JsonElement example, Shape shape, ValueSlot slot)
    {
        var items = new List<string>();
        var keepsSomething = false;
        foreach (var item in example.EnumerateArray())
        {
            var itemSlot = new ValueSlot(shape.SchemasOfItem(items.Count), PlausibleValues.Singular(slot.Name)) { IsItem = true };
            var saved = Save(item, itemSlot);
            keepsSomething |= saved is not null;
            items.Add(saved ?? synthesizer.Fill(itemSlot).Json);
        }

        return keepsSomething ? "[" + string.Join(",", items) + "]" : null;
    }

    private string? Save(JsonElement value, ValueSlot slot) => IsValid(value, slot) ? JsonText.Source(value) : Of(value, slot)?.Json;

    private bool IsValid(JsonElement value, ValueSlot slot) => Grader.GradeOf(value, slot, synthesizer.Direction) > Grade.Invalid;
}
