namespace SpecMock;

internal enum FakeAction
{
    Create,
    List,
    Read,
    Replace,
    Update,
    Delete,
}

/// <summary>What one operation does to a resource, and where its messages hold the items.</summary>
internal sealed class FakeOperation(FakeResource resource, Operation operation, FakeAction action)
{
    private const int Created = 201;

    public FakeResource Resource => resource;

    public Operation Operation => operation;

    public FakeAction Action => action;

    public bool HasIdInPath { get; init; }

    /// <summary>True for a write to an item's own path that makes the item if it is not there.</summary>
    public bool CreatesIfMissing { get; init; }

    /// <summary>Where the request's body has the item.</summary>
    public MemberPath Written => field ??= ItemWrappers.InRequest(Body, resource);

    /// <summary>The item's members that a request has outside the wrapper, if it has one.</summary>
    public IEnumerable<ValueShape> BesideWrapper =>
        Body.Members.Where(member => Written.Steps.Count > 0 && !member.IsReadOnly && resource.Item.Member(member.Name) is not null);

    public ListLayout List => field ??= new ListLayout(this);

    public ReplyLayout Reply => field ??= new ReplyLayout(this, ItemBodies.SuccessOf(operation, isCreation: action == FakeAction.Create));

    public ReplyLayout ReplyToCreation => field ??= new ReplyLayout(this, ItemBodies.SuccessOf(operation, isCreation: true));

    private ValueShape Body => field ??= ItemBodies.OfRequest(operation);

    public static bool DeclaresCreation(Operation operation) => operation.Details.FindResponse(Created)?.IsExact == true;

    /// <summary>The item's member that a request means by this name: <c>Name</c>, <c>name</c> or <c>user_name</c>.</summary>
    public string MemberMeantBy(string name)
    {
        if (resource.Item.Member(name) is { } same)
        {
            return same.Name;
        }

        var plain = Spelling.Plain(name);
        return resource.Item.Members.FirstOrDefault(member => Spelling.IsItemsOwn(resource.Path.Name, plain, member.PlainName))?.Name
            ?? name;
    }

    /// <summary>The item's members that the request's schema lets a client write.</summary>
    public IEnumerable<string> WritableMembers() =>
        Written.Shape.Members.Where(member => !member.IsReadOnly).Concat(BesideWrapper).Select(member => MemberMeantBy(member.Name));
}
