using System.Globalization;

namespace SpecMock;

/// <summary>Applies a JSON Patch (RFC 6902) to an item.</summary>
internal sealed class JsonPatch
{
    private const int Conflict = 409;
    private const int Unprocessable = 422;

    private readonly ValueShape shape;
    private JsonNode? root;

    private JsonPatch(JsonObject item, ValueShape shape)
    {
        root = item;
        this.shape = shape;
    }

    /// <exception cref="FakeRefusal">A step cannot be carried out, or a test fails.</exception>
    public static JsonObject Apply(JsonArray steps, JsonObject item, ValueShape shape)
    {
        var patch = new JsonPatch(item, shape);
        foreach (var step in steps)
        {
            patch.Apply(step as JsonObject ?? throw new FakeRefusal(Unprocessable, "Each step of a JSON Patch must be an object."));
        }

        return patch.root as JsonObject ?? throw new FakeRefusal(Unprocessable, "The patch leaves no object.");
    }

    private static FakeRefusal NothingAt(string pointer) =>
        new(Unprocessable, $"The patch names '{pointer}', which the item does not have.");

    private static string PointerIn(JsonObject step, string name)
    {
        var pointer = WireJson.ToPlainText(step[name]);
        return pointer is "" or ['/', ..] ? pointer : throw new FakeRefusal(Unprocessable, $"A step's '{name}' must be a JSON pointer.");
    }

    private static int IndexIn(string step, int count, string pointer)
    {
        var isIndex = int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out var index);
        return isIndex && TextValues.IsPlainInteger(step) && index < count ? index : throw NothingAt(pointer);
    }

    private void Apply(JsonObject step)
    {
        var path = PointerIn(step, "path");
        var value = step["value"]?.DeepClone();
        switch (WireJson.ToPlainText(step["op"]))
        {
            case "add":
                Add(path, value);
                break;
            case "remove":
                Remove(path);
                break;
            case "replace":
                Remove(path);
                Add(path, value);
                break;
            case "move":
                Add(path, Remove(PointerIn(step, "from")));
                break;
            case "copy":
                Add(path, Read(PointerIn(step, "from"))?.DeepClone());
                break;
            case "test" when JsonEquality.Equal(WireJson.ToElement(Read(path)), WireJson.ToElement(value)):
                break;
            case "test":
                throw new FakeRefusal(Conflict, $"The patch's test of '{path}' failed.");
            default:
                throw new FakeRefusal(Unprocessable, "A step's 'op' must be add, remove, replace, move, copy or test.");
        }
    }

    private JsonNode? Read(string pointer) => pointer.Length == 0 ? root : Locate(pointer).Value(pointer);

    private void Add(string pointer, JsonNode? value)
    {
        if (pointer.Length == 0)
        {
            root = value;
            return;
        }

        var place = Locate(pointer);
        if (place.Holder is JsonArray list)
        {
            list.Insert(place.Step == "-" ? list.Count : IndexIn(place.Step, list.Count + 1, pointer), value);
            return;
        }

        place.Holder[place.Step] = value;
    }

    private JsonNode? Remove(string pointer)
    {
        var value = Read(pointer);
        if (pointer.Length == 0)
        {
            root = null;
            return value;
        }

        var place = Locate(pointer);
        (place.Holder as JsonObject)?.Remove(place.Step);
        (place.Holder as JsonArray)?.RemoveAt(IndexIn(place.Step, int.MaxValue, pointer));
        return value;
    }

    private Place Locate(string pointer)
    {
        Place? place = null;
        var holderShape = shape;
        foreach (var step in JsonPointer.Steps(pointer))
        {
            var holder = place is null ? root : place.Value(pointer);
            if (holder is not (JsonObject or JsonArray))
            {
                throw NothingAt(pointer);
            }

            var member = holder is JsonArray ? null : holderShape?.Member(step);
            place = new Place(holder, member?.Name ?? step, IsDeclared: member is not null);
            holderShape = holder is JsonArray ? holderShape?.Element : member;
        }

        return place!;
    }

    private sealed record Place(JsonNode Holder, string Step, bool IsDeclared)
    {
        // A service has every declared member, if only as null, where the fake has just those that were written.
        public JsonNode? Value(string pointer) =>
            Holder switch
            {
                JsonArray list => list[IndexIn(Step, list.Count, pointer)],
                JsonObject members when IsDeclared || members.ContainsKey(Step) => members[Step],
                _ => throw NothingAt(pointer),
            };
    }
}
