namespace SpecMock;

/// <summary>Stores the items that a test or a file gives. They stay as given, and gain only their place and what is required.</summary>
internal sealed class ItemArranger(MockOptions options, WaiverTable waivers)
{
    /// <summary>The collection that a path names. A parent that the path leaves open is read from the item.</summary>
    /// <exception cref="FakeRefusal">The item does not show it either.</exception>
    public static ItemHome HomeOf(JsonObject item, FakeResource resource, string?[] parents)
    {
        return new ItemHome(resource, [.. parents.Select((given, index) => ItemIds.Of(given ?? Shown(index)))]);

        string Shown(int index)
        {
            var value = resource.Managed.Parents[index]?.Get(item);
            var advice = $"The item does not show its {{{resource.Path.Parameters[index]}}}. Write that into the path {resource.Path}.";
            return ItemIds.IsGiven(value) ? WireJson.ToPlainText(value) : throw new FakeRefusal(400, advice);
        }
    }

    /// <exception cref="FakeRefusal">The item is invalid, its id is taken, or its parent is missing.</exception>
    public (FakeContents Contents, StoredItem Item) Add(FakeContents contents, ItemHome home, JsonObject item, string? givenId)
    {
        contents.RequireParents(home);
        var (id, counter) = ItemStamps.ChooseId(contents, home, givenId ?? ItemStamps.IdIn(item, home.Resource));
        return Put(contents.WithCounter(home.Resource, counter), home, item, id);
    }

    /// <exception cref="FakeRefusal">The item is invalid.</exception>
    public (FakeContents Contents, StoredItem Item) Put(FakeContents contents, ItemHome home, JsonObject item, string id)
    {
        var shape = home.Resource.Item;
        ItemStamps.SetPlace(item, home, id);
        var kind = new ValueFitter(waivers.OfMock).KindsFor(item, shape).First();
        var json = WireJson.ToElement(ValueFitter.Complete(item, kind));
        if (options.CheckReplies && shape.Check(json, waivers.OfMock).FirstOrDefault() is { } violation)
        {
            var place = violation.Pointer.Length == 0 ? "it" : violation.Pointer;
            throw new FakeRefusal(422, $"The item '{id}' of {home} breaks the document: {place} {violation.Message} ({violation.Rule}).");
        }

        var changed = contents.With(home, id, json);
        return (changed, changed.Require(home, id));
    }
}
