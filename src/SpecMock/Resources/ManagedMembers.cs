namespace SpecMock;

/// <summary>The members of an item that the service sets, and no client.</summary>
internal sealed class ManagedMembers
{
    private static readonly string[] Creation = ["created", "creation", "create", "inserted", "added"];
    private static readonly string[] Change = ["updated", "update", "modified", "modification", "changed"];
    private static readonly string[] Time = ["at", "on", "date", "time", "datetime", "timestamp", "utc", "last", "ts"];
    private static readonly string[] Serials = ["id", "uid", "uuid"];

    // What a new item has not been through.
    private static readonly string[] Afterlife = ["deleted", "archived", "canceled", "cancelled", "closed", "failure", "error", "errors"];

    private readonly HashSet<string> writable;

    public ManagedMembers(FakeResource resource)
    {
        // An object that holds the id, such as metadata, holds the service's other members too.
        var root = MemberPath.Root(resource.Item);
        var holder = root.Members().Where(member => resource.Id?.Steps.Count == 2 && member.Shape.Name == resource.Id.Steps[0]);
        var members = root.Members()
            .Concat(holder.SelectMany(member => member.Members()))
            .Where(member => member.ToString() != resource.Id?.ToString() && member.Shape.Allows(JsonTypes.String | JsonTypes.Number))
            .ToList();
        CreatedAt = members.FindAll(member => IsTimeOf(Creation, member.Shape));
        UpdatedAt = members.FindAll(member => IsTimeOf(Change, member.Shape));
        OtherIds = members.FindAll(member => Serials.Contains(member.Shape.PlainName));
        Parents = [.. resource.Path.Parameters.Select((name, index) => ParentMember(members, resource, name, index))];
        writable = [.. resource.Operations.SelectMany(operation => operation.WritableMembers())];
    }

    public IReadOnlyList<MemberPath> CreatedAt { get; }

    public IReadOnlyList<MemberPath> UpdatedAt { get; }

    /// <summary>Ids beside the one in the path, as when an item is reached by its name.</summary>
    public IReadOnlyList<MemberPath> OtherIds { get; }

    /// <summary>For each parameter of the collection's path, the member that repeats it, if any.</summary>
    public IReadOnlyList<MemberPath?> Parents { get; }

    /// <summary>True for a member that only the service can fill, and that a new item has.</summary>
    public bool IsSetOnCreation(ValueShape member) => !writable.Contains(member.Name) && !member.IsWriteOnly && !ComesLater(member);

    private static bool ComesLater(ValueShape member)
    {
        var words = Spelling.Words(member.Name);
        var isTime = member.IsTime || words is [_, .., "at"];
        var isOptionalPart = member.Allows(JsonTypes.Null) && member.Members.Count > 0;
        return isTime || isOptionalPart || words.Any(Afterlife.Contains);
    }

    private static bool IsTimeOf(string[] events, ValueShape member)
    {
        var others = Spelling.Words(member.Name).Where(word => !Time.Contains(word)).ToList();
        return others.Count == 1 && events.Contains(others[0]);
    }

    private static MemberPath? ParentMember(List<MemberPath> members, FakeResource resource, string parameter, int index)
    {
        var plain = Spelling.Plain(parameter);
        var collection = resource.Path.NameBefore(index);

        // In /users/{id}/posts, a post's id or name is its own, and userId is the parent's.
        var isVague = plain is "id" or "name" or "key" or "uuid";
        var named = isVague ? null : members.Find(member => member.Shape.PlainName == plain);
        var parentsId = resource.Ancestors.Find(ancestor => ancestor.Path.Parameters.Count == index)?.Id?.Shape.PlainName;
        return named ?? members.Find(member => Spelling.IsItemsOwn(collection, member.Shape.PlainName, parentsId ?? plain));
    }
}
