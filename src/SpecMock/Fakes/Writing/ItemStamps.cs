namespace SpecMock;

/// <summary>Sets the members that a service sets itself: ids, parents and times.</summary>
internal static class ItemStamps
{
    private const int AttemptsBeyondTaken = 100;

    /// <summary>The id of a new item, which is the given one if there is one, and the resource's counter after it.</summary>
    /// <exception cref="FakeRefusal">The given id is taken, or the schema allows no more.</exception>
    public static (string Id, long Counter) ChooseId(FakeContents contents, ItemHome home, string? given)
    {
        var resource = home.Resource;
        var list = contents[home];
        var last = contents.CounterOf(resource);
        ValueShape[] shapes = [.. new[] { resource.Id?.Shape, resource.IdParameter }.OfType<ValueShape>()];
        if (given is not null)
        {
            // Later ids count on from a given number, so that they do not meet it.
            var number = IdMaker.NumberOf(given, shapes);
            var countsOn = number > 0 && IdMaker.Make(number + 1, resource.Path.Key, shapes) is not null;
            return list.Find(given) is null
                ? (given, countsOn ? number : last + 1)
                : throw new FakeRefusal(409, $"{home} has an item '{given}' already.");
        }

        for (var number = last + 1; number <= last + list.InOrder.Count + AttemptsBeyondTaken; number++)
        {
            if (IdMaker.Make(number, resource.Path.Key, shapes) is { } id && list.Find(ItemIds.Of(id)) is null)
            {
                return (ItemIds.Of(id), number);
            }
        }

        throw new FakeRefusal(FakeRefusal.Full, $"The fake finds no further id that the schema of {resource.Path} allows.");
    }

    /// <summary>The id that an item shows, if it has one yet.</summary>
    public static string? IdIn(JsonObject item, FakeResource resource)
    {
        var value = resource.Id?.Get(item);
        return ItemIds.IsGiven(value) ? ItemIds.Of(value) : null;
    }

    /// <summary>Makes an item agree with the path that it is kept under.</summary>
    public static void SetPlace(JsonObject item, ItemHome home, string id)
    {
        var resource = home.Resource;
        if (resource.Id is not null && IdIn(item, resource) != id)
        {
            resource.Id.Set(item, IdMaker.ToValue(id, resource.Id.Shape));
        }

        foreach (var (member, parent) in resource.Managed.Parents.Zip(home.Parents))
        {
            if (member is not null && member.Shape.Accepts(IdMaker.ToValue(parent, member.Shape)))
            {
                member.Set(item, IdMaker.ToValue(parent, member.Shape));
            }
        }
    }

    public static void SetCreated(JsonObject item, FakeResource resource, long counter, DateTimeOffset now)
    {
        var managed = resource.Managed;
        foreach (var member in managed.OtherIds.Where(member => !ItemIds.IsGiven(member.Get(item))))
        {
            if (IdMaker.Make(counter, resource.Path.Key, [member.Shape]) is { } id)
            {
                member.Set(item, IdMaker.ToValue(id, member.Shape));
            }
        }

        foreach (var member in managed.CreatedAt.Concat(managed.UpdatedAt).Where(member => !Timestamps.IsGiven(member.Get(item))))
        {
            member.Set(item, Timestamps.For(now, member.Shape));
        }
    }

    public static void SetUpdated(JsonObject item, JsonObject old, FakeResource resource, DateTimeOffset now)
    {
        var managed = resource.Managed;
        foreach (var member in managed.OtherIds.Concat(managed.CreatedAt).Where(member => member.Get(old) is not null))
        {
            member.Set(item, member.Get(old)!.DeepClone());
        }

        foreach (var member in managed.UpdatedAt)
        {
            member.Set(item, Timestamps.For(now, member.Shape));
        }
    }
}
