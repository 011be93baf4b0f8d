namespace SpecMock;

/// <summary>A kind of item that an API keeps, with the operations on it. Nothing changes it once its map is made.</summary>
internal sealed class FakeResource(CollectionPath path, ValueShape item)
{
    /// <summary>The collection. Its parameters say whose items are meant.</summary>
    public CollectionPath Path => path;

    public ValueShape Item => item;

    /// <summary>Null if an item does not show the id that it is kept under.</summary>
    public MemberPath? Id { get; init; }

    /// <summary>The path parameter that names one item; null if no path does.</summary>
    public ValueShape? IdParameter { get; init; }

    public List<FakeOperation> Operations { get; } = [];

    /// <summary>The resources whose items it lies under, outermost first.</summary>
    public List<FakeResource> Ancestors { get; } = [];

    public List<FakeResource> Descendants { get; } = [];

    /// <summary>True for an account or namespace that most of the API lies under. Callers have one before they create any.</summary>
    public bool IsTenant { get; set; }

    public bool CanBeCreated => Operations.Exists(operation => operation.Action is FakeAction.Create || operation.CreatesIfMissing);

    /// <summary>A list with no other operation may be a search or a report, so it is left alone until a test fills it.</summary>
    public bool IsOnlyListed => Operations.TrueForAll(operation => operation.Action == FakeAction.List);

    public ManagedMembers Managed => field ??= new ManagedMembers(this);

    /// <summary>An operation whose path names one item, for links to it.</summary>
    public Operation? ItemOperation =>
        Operations.Where(operation => operation.HasIdInPath).MinBy(operation => operation.Action != FakeAction.Read)?.Operation;
}
