namespace SpecMock;

/// <summary>Works out the item that a request leaves behind. It is valid for the resource's schema.</summary>
internal sealed class ItemWriter(FakeOperation operation, MockRequest request, ItemHome home, DateTimeOffset now)
{
    private readonly FakeResource resource = operation.Resource;
    private readonly ValueFitter fitter = new(request.Leniency);

    /// <summary>What the request writes, under the item's names.</summary>
    public JsonObject Written => field ??= WrittenValues.Of(request, operation);

    public JsonObject Create(string id, long counter)
    {
        var kind = fitter.KindsFor(Written, resource.Item).First();
        var item = fitter.FitMembers(Written, kind);
        ItemStamps.SetPlace(item, home, id);
        ItemStamps.SetCreated(item, resource, counter, now);
        AddDefaults(item, kind);
        foreach (var member in kind.Members.Where(member => !item.ContainsKey(member.Name) && resource.Managed.IsSetOnCreation(member)))
        {
            item[member.Name] = ValueFitter.EmptyOrExample(member, kind);
        }

        return fitter.Fit(item, resource.Item);
    }

    /// <exception cref="FakeRefusal">A patch cannot be applied, or leaves an invalid item.</exception>
    public JsonObject Change(StoredItem old)
    {
        var item = operation.Action == FakeAction.Replace ? Replace(old) : Update(old);
        ItemStamps.SetPlace(item, home, old.Id);
        ItemStamps.SetUpdated(item, old.ToNode(), resource, now);
        return fitter.Fit(item, resource.Item);
    }

    /// <summary>What the client could have sent, and did not, is gone. What only the service sets stays.</summary>
    private JsonObject Replace(StoredItem old)
    {
        var item = old.ToNode();
        foreach (var name in operation.WritableMembers())
        {
            item.Remove(name);
        }

        foreach (var (name, value) in Written)
        {
            item[name] = value?.DeepClone();
        }

        AddDefaults(item, fitter.KindsFor(item, resource.Item).First());
        return KeepingUnfit(item, old);
    }

    private JsonObject Update(StoredItem old)
    {
        if (WrittenValues.PatchOf(request) is { } steps)
        {
            return RequireValid(JsonPatch.Apply(steps, old.ToNode(), resource.Item));
        }

        var item = MergePatch.Apply(Written, old.ToNode());

        // Outside a merge patch, null is a value like any other.
        foreach (var (name, _) in Written.Where(entry => entry.Value is null && !WrittenValues.IsMergePatch(request)))
        {
            item[name] = null;
        }

        return KeepingUnfit(item, old);
    }

    /// <summary>A written value that the item's schema has no way to show leaves its member as it was.</summary>
    private JsonObject KeepingUnfit(JsonObject item, StoredItem old)
    {
        var kind = fitter.KindsFor(item, resource.Item).First();
        var fitted = fitter.FitMembers(item, kind);
        foreach (var (name, value) in old.ToNode().Where(entry => Written.ContainsKey(entry.Key) && !fitted.ContainsKey(entry.Key)))
        {
            var mustHaveValue = kind.PlaceFor(name) is { } member && kind.Requires(member) && !member.Accepts(null);
            if (Written[name] is not null || mustHaveValue)
            {
                fitted[name] = value?.DeepClone();
            }
        }

        return fitted;
    }

    private JsonObject RequireValid(JsonObject item)
    {
        var violation = resource.Item.Check(WireJson.ToElement(item), request.Leniency).FirstOrDefault();
        return violation is null
            ? item
            : throw new FakeRefusal(422, $"After the patch, the item at '{violation.Pointer}' {violation.Message}.");
    }

    private void AddDefaults(JsonObject item, ObjectShape kind)
    {
        foreach (var member in kind.Members.Where(member => !item.ContainsKey(member.Name)))
        {
            if ((operation.Written.Shape.Member(member.Name)?.Default ?? member.Default) is { } value)
            {
                item[member.Name] = WireJson.ToNode(value);
            }
        }
    }
}
