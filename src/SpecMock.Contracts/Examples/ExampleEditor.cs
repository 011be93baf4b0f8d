using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>Changes the example of a reply in place, and takes back each change that leaves it invalid.</summary>
internal sealed class ExampleEditor(JsonNode? root, Schema schema)
{
    /// <summary>Each object and array, outermost first, with the name of the member that holds it. It may be edited meanwhile.</summary>
    public IEnumerable<(JsonNode Container, string Name)> Containers() => ContainersIn(root, "");

    public bool TryRemove(JsonArray items, JsonNode item)
    {
        var index = items.IndexOf(item);
        items.RemoveAt(index);
        return KeepIfValid(undo: () => items.Insert(index, item));
    }

    public bool TryRemove(JsonObject owner, string name)
    {
        var before = owner.ToList();
        owner.Remove(name);
        return KeepIfValid(undo: () =>
        {
            owner.Clear();
            before.ForEach(owner.Add);
        });
    }

    public bool TryReplace(JsonObject owner, string name, JsonNode? replacement)
    {
        var before = owner[name];
        owner[name] = replacement;
        return KeepIfValid(undo: () => owner[name] = before);
    }

    private static IEnumerable<(JsonNode Container, string Name)> ContainersIn(JsonNode? value, string name)
    {
        if (value is not (JsonObject or JsonArray))
        {
            yield break;
        }

        yield return (value, name);

        var inner = value is JsonObject owner
            ? owner.SelectMany(member => ContainersIn(member.Value, member.Key))
            : value.AsArray().SelectMany(item => ContainersIn(item, name));
        foreach (var container in inner)
        {
            yield return container;
        }
    }

    private bool KeepIfValid(Action undo)
    {
        var isValid = SchemaValidator.IsValid(schema, WireJson.ToElement(root), Direction.Response);
        if (!isValid)
        {
            undo();
        }

        return isValid;
    }
}
