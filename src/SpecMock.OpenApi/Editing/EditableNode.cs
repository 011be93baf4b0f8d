namespace SpecMock.OpenApi.Editing;

/// <summary>
/// One place in a file, which can be changed. Places are made as they are reached, so an alias gets places of its own
/// although it shares its anchor's nodes.
/// </summary>
internal sealed class EditableNode
{
    private const int MostMembersWithoutIndex = 12;

    private List<EditableNode>? children;
    private Dictionary<string, EditableNode>? index;

    /// <summary>The top of a tree.</summary>
    public EditableNode(Node origin)
        : this(origin, parent: null, origin.Key) { }

    private EditableNode(Node origin, EditableNode? parent, string key)
    {
        Origin = origin;
        Parent = parent;
        Key = key;
        Depth = parent is null ? 0 : parent.Depth + 1;
        IsShared = origin.Parent != parent?.Origin;
    }

    /// <summary>Where the value was written. Its children are those from before any change.</summary>
    public Node Origin { get; private set; }

    public EditableNode? Parent { get; }

    public string Key { get; }

    public int Depth { get; }

    /// <summary>True if the origin has its own place elsewhere.</summary>
    public bool IsShared { get; }

    /// <summary>True if this or anything in it is not as the file has it.</summary>
    public bool IsChanged { get; private set; }

    public NodeKind Kind => Origin.Kind;

    public string? Text => Origin.Text;

    public bool IsObject => Origin.IsObject;

    public bool IsArray => Origin.IsArray;

    public bool IsScalar => !IsObject && !IsArray;

    public IReadOnlyList<EditableNode> Children => IsScalar ? [] : Open();

    public EditableNode? Member(string key)
    {
        if (!IsObject)
        {
            return null;
        }

        var members = Open();
        if (members.Count > MostMembersWithoutIndex)
        {
            index ??= members.ToDictionary(member => member.Key, StringComparer.Ordinal);
            return index.TryGetValue(key, out var found) ? found : null;
        }

        foreach (var member in members)
        {
            if (member.Key == key)
            {
                return member;
            }
        }

        return null;
    }

    /// <summary>Adds a copy of a value: to a list as its last item, or to an object under the value's key, which must be free.</summary>
    public void Add(EditableNode value)
    {
        var added = new EditableNode(value.Origin, this, IsObject ? value.Key : "");
        Open().Add(added);
        index?.Add(added.Key, added);
        added.Become(value);
    }

    /// <summary>Takes on a copy of a value that lies outside this one.</summary>
    public void Become(EditableNode value) => Become(value.Origin, value.Children);

    public void Become(Node origin, IEnumerable<EditableNode> content)
    {
        Origin = origin;
        children = [];
        index = null;
        MarkChanged();
        foreach (var child in content)
        {
            Add(child);
        }
    }

    public void Remove(HashSet<EditableNode> unwanted)
    {
        Open().RemoveAll(unwanted.Contains);
        index = null;
        MarkChanged();
    }

    private List<EditableNode> Open()
    {
        children ??= [.. Origin.Children.Select(child => new EditableNode(child, this, child.Key))];
        return children;
    }

    private void MarkChanged()
    {
        for (var node = this; node is { IsChanged: false }; node = node.Parent)
        {
            node.IsChanged = true;
        }
    }
}
