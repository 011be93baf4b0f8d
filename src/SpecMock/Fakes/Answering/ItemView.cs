namespace SpecMock;

/// <summary>Shows an item as one response declares it: whole, wrapped, in a schema of its own, or by its id alone.</summary>
internal sealed class ItemView(FakeOperation operation, ReplyLayout layout, MockRequest request)
{
    private static readonly string[] Confirmations = ["ok", "success", "succeeded"];

    private readonly ValueFitter fitter = new(request.Leniency);

    /// <summary>Null for a reply with no JSON.</summary>
    public JsonNode? Body(StoredItem item)
    {
        if (layout.Body is null || layout.Item is null)
        {
            return null;
        }

        var shown = Show(item, layout.Item.Shape);
        if (layout.Item.Steps.Count == 0)
        {
            return shown;
        }

        var wrapper = new JsonObject();
        layout.Item.Set(wrapper, shown);
        Confirm(wrapper, layout.Body);
        return ValueFitter.Complete(wrapper, layout.Body.Objects.First(kind => kind.PlaceFor(layout.Item.Steps[0]) is not null));
    }

    private JsonNode? Show(StoredItem item, ValueShape shape)
    {
        if (shape.IsSameAs(operation.Resource.Item) || shape.Types == JsonTypes.Any && shape.Members.Count == 0)
        {
            return item.ToNode();
        }

        if (shape.IsList)
        {
            return shape.Element.Objects.Count == 0 ? WireJson.ToNode(shape.Example) : new JsonArray(Project(item, shape.Element));
        }

        return shape.Objects.Count > 0 ? Project(item, shape) : Scalar(item, shape);
    }

    private JsonNode? Scalar(StoredItem item, ValueShape shape)
    {
        var isCreation = operation.Action == FakeAction.Create;
        var meant = shape.Allows(JsonTypes.Boolean) ? true : IdMaker.ToValue(item.Id, shape);
        var saysSomething = isCreation || shape.Allows(JsonTypes.Boolean);
        return saysSomething && shape.Accepts(meant) ? meant : WireJson.ToNode(shape.Example);
    }

    private JsonObject Project(StoredItem item, ValueShape shape)
    {
        // A delete whose reply has no id reports on itself, and members that it shares with the item mean something else.
        var isReport = operation.Action == FakeAction.Delete && layout.Id is null;
        var source = isReport ? [] : item.ToNode();
        layout.Id?.Set(source, IdMaker.ToValue(item.Id, layout.Id.Shape));
        Confirm(source, shape);
        if (operation.Action == FakeAction.Create)
        {
            AddWhatOnlyCreationShows(source, shape);
        }

        return fitter.Fit(source, shape);
    }

    // Such as the secret of a new key, or a written member that a read does not return.
    private void AddWhatOnlyCreationShows(JsonObject source, ValueShape shape)
    {
        var kind = fitter.KindsFor(source, shape).First();
        var written = fitter.FitMembers(WrittenValues.Of(request, operation), kind);
        foreach (var member in kind.Members.Where(member => operation.Resource.Item.Member(member.Name) is null))
        {
            if (written.TryGetPropertyValue(member.Name, out var value))
            {
                source.TryAdd(member.Name, value?.DeepClone());
            }
            else if (member.IsScalar && operation.Resource.Managed.IsSetOnCreation(member))
            {
                source.TryAdd(member.Name, kind.ExampleOf(member));
            }
        }
    }

    private void Confirm(JsonObject body, ValueShape shape)
    {
        foreach (var member in shape.Members.Where(member => member.Allows(JsonTypes.Boolean)))
        {
            var confirmsDeletion = operation.Action == FakeAction.Delete && member.PlainName == "deleted";
            if (confirmsDeletion || (Confirmations.Contains(member.PlainName) && !body.ContainsKey(member.Name)))
            {
                body[member.Name] = true;
            }
        }
    }
}
