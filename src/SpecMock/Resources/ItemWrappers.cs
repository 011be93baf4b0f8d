namespace SpecMock;

/// <summary>Finds the item, or the list of items, in a body that wraps it, as <c>{"data": …}</c> does.</summary>
internal static class ItemWrappers
{
    private const int ListDepth = 2;

    private static readonly string[] OfItems = ["data", "result", "item", "value", "payload", "resource", "record", "response", "entity"];

    private static readonly string[] OfLists = ["data", "items", "results", "result", "value", "values", "content", "records", "entries"];

    /// <summary>For the body from which the item's own shape is learnt.</summary>
    public static MemberPath InReply(ValueShape body, string collection, ValueShape? idParameter)
    {
        var root = MemberPath.Root(body);
        if (IdMembers.Find(body, collection, idParameter) is not null)
        {
            return root;
        }

        return root.Members().FirstOrDefault(member => IsWrapper(member.Shape, collection)) ?? root;
    }

    public static MemberPath InReply(ValueShape body, FakeResource resource)
    {
        var root = MemberPath.Root(body);
        var others = root.Members().Where(member => resource.Item.Member(member.Shape.Name) is null);
        var holder = others.FirstOrDefault(member => member.Shape.IsSameAs(resource.Item));
        var showsId = resource.Id is not null && IdMembers.Named(body, resource.Id.ToString()) is not null;
        return holder ?? (showsId ? root : InRequest(body, resource));
    }

    public static MemberPath InRequest(ValueShape body, FakeResource resource)
    {
        var root = MemberPath.Root(body);
        var wrappers = root.Members().Where(member => IsWrapper(member.Shape, resource.Path.Name));
        return wrappers.FirstOrDefault(member => resource.Item.Member(member.Shape.Name) is null && SharesMembers(member.Shape)) ?? root;

        bool SharesMembers(ValueShape inner) => inner.Members.Any(member => resource.Item.Member(member.Name) is not null);
    }

    /// <summary>The list of objects in a body; null if it has none, or is itself one item.</summary>
    public static MemberPath? ListIn(ValueShape body, string collection, ValueShape? item)
    {
        var root = MemberPath.Root(body);
        if (body.IsList)
        {
            return HoldsObjects(root) ? root : null;
        }

        var lists = root.Descendants(ListDepth).Where(HoldsObjects).ToList();
        if (item is not null && lists.Find(list => list.Shape.Element.IsSameAs(item)) is { } same && !body.IsSameAs(item))
        {
            return same;
        }

        if (body.Member("id") is not null)
        {
            return null;
        }

        var named = lists.Find(list => list.Shape.PlainName == collection || OfLists.Contains(list.Shape.PlainName));
        var atTop = lists.FindAll(list => list.Steps.Count == 1);
        return named ?? (item is not null && atTop.Count == 1 && !body.IsSameAs(item) ? atTop[0] : null);
    }

    private static bool HoldsObjects(MemberPath list) => list.Shape.IsList && list.Shape.Element.Members.Count > 0;

    private static bool IsWrapper(ValueShape member, string collection) =>
        member.Members.Count > 0 && (OfItems.Contains(member.PlainName) || Spelling.NamesItemOf(collection, member.PlainName));
}
