namespace SpecMock;

/// <summary>The successful response of an operation on one item, and where it shows the item or its id.</summary>
internal sealed class ReplyLayout
{
    public ReplyLayout(FakeOperation operation, Response? response)
    {
        var resource = operation.Resource;
        Response = response;
        Status = response is null ? 200 : operation.Operation.Details.StatusOf(response);
        Media = ItemBodies.JsonOf(response);
        if (Media is null)
        {
            var showsItem = operation.Action is FakeAction.Create or FakeAction.Read && ItemBodies.IsUndescribed(operation.Operation);
            Body = showsItem ? resource.Item : null;
            Item = showsItem ? MemberPath.Root(resource.Item) : null;
            return;
        }

        Body = ValueShape.Of(Media);
        Item = Body.IsSameAs(resource.Item) ? MemberPath.Root(Body) : ItemWrappers.InReply(Body, resource);
        Id = IdMembers.Named(Item.Shape, resource.Id?.ToString() ?? "")
            ?? IdMembers.Find(Item.Shape, resource.Path.Name, resource.IdParameter);
    }

    /// <summary>Null if the document declares no success.</summary>
    public Response? Response { get; }

    public int Status { get; }

    public MediaType? Media { get; }

    /// <summary>Null for a reply with no JSON.</summary>
    public ValueShape? Body { get; }

    /// <summary>Where in the body the item is.</summary>
    public MemberPath? Item { get; }

    /// <summary>Where in <see cref="Item"/> the id is. A reply may call it otherwise than the item does.</summary>
    public MemberPath? Id { get; }
}
