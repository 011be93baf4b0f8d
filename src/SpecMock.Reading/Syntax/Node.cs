using System.Globalization;
using System.Runtime.CompilerServices;

namespace SpecMock.Reading.Syntax;

internal enum NodeKind : byte
{
    Null,
    Boolean,
    Number,
    String,
    Array,
    Object,
}

/// <summary>A JSON value that knows where it was written, and how. YAML and JSON files both become these.</summary>
internal sealed class Node(NodeKind kind, SourceFile file, int offset, int length, string? text = null)
{
    private const int MostMembersWithoutIndex = 12;

    private List<Node>? children;
    private Dictionary<string, int>? index;
    private int offset = offset;
    private int length = length;

    public NodeKind Kind { get; } = kind;

    public SourceFile File { get; } = file;

    /// <summary>A scalar as written, without quotes: <c>1.10</c> and <c>007</c> keep their digits. Null for the rest.</summary>
    public string? Text { get; } = text;

    /// <summary>For a value that aliases share, the place where it is written out.</summary>
    public Node? Parent { get; private set; }

    /// <summary>The name under which an object holds this value; empty for an item or a root.</summary>
    public string Key { get; private set; } = "";

    /// <summary>True once something has looked inside, so that flaws in unused parts can stay quiet.</summary>
    public bool IsVisited { get; private set; }

    public bool IsObject => Kind == NodeKind.Object;

    public bool IsArray => Kind == NodeKind.Array;

    public bool IsNull => Kind == NodeKind.Null;

    public int Count => children?.Count ?? 0;

    /// <summary>An object's values in the document's order; empty for anything else.</summary>
    public IReadOnlyList<Node> Members => IsObject ? Visit() : [];

    public IReadOnlyList<Node> Items => IsArray ? Visit() : [];

    /// <summary>Members or items, without counting as a visit.</summary>
    public IReadOnlyList<Node> Children => (IReadOnlyList<Node>?)children ?? [];

    /// <summary>Where a scalar starts. An object or list is found at its key, when it has one.</summary>
    public int Offset => offset;

    public SourcePosition Position => File.PositionOf(offset);

    public int Length => File.LengthOnLine(offset, length);

    /// <summary>The file's name and the JSON pointer, for messages.</summary>
    public string Address => Path.GetFileName(File.Path) + "#" + Excerpt.OneLine(Pointer);

    public string Pointer => Parent is null ? "" : Parent.Pointer + "/" + Segment.Replace("~", "~0").Replace("/", "~1");

    /// <summary>The key, or an item's index.</summary>
    public string Segment => Parent is { IsArray: true } ? Parent.IndexOfItem(this).ToString(CultureInfo.InvariantCulture) : Key;

    /// <summary>The string value of <c>$ref</c>, if this is a reference.</summary>
    public Node? Reference => this["$ref"] is { Kind: NodeKind.String } reference ? reference : null;

    /// <summary>A member that has a value. A key left empty says nothing, so it counts as absent.</summary>
    public Node? this[string key] => Find(key) is { IsNull: false } member ? member : null;

    /// <summary>A member, even if it is null.</summary>
    public Node? Find(string key)
    {
        IsVisited = true;
        return Peek(key);
    }

    /// <summary>A member, without counting as a visit.</summary>
    public Node? Peek(string key)
    {
        var at = IndexOf(key);
        return at < 0 ? null : children![at];
    }

    public void AddItem(Node item)
    {
        item.Parent = this;
        children ??= [];
        children.Add(item);
    }

    /// <summary>Returns the member that had this key before, if any.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public Node? SetMember(string name, Node key, Node value)
    {
        value.Parent = this;
        value.Key = name;

        // A container or an empty value has no text of its own to underline.
        if (value.Text is null or "")
        {
            value.offset = key.offset;
            value.length = key.length;
        }

        var at = IndexOf(value.Key);
        if (at < 0)
        {
            Append(value);
            return null;
        }

        var earlier = children![at];
        children[at] = value;
        return earlier;
    }

    /// <summary>Shares the members of another object whose keys are still free.</summary>
    public void Merge(Node source)
    {
        foreach (var member in source.Children)
        {
            if (IndexOf(member.Key) < 0)
            {
                Append(member);
            }
        }
    }

    /// <summary>The same content at another place, so that an alias can have a key of its own.</summary>
    public Node CopyAt(int aliasOffset, int aliasLength) =>
        new(Kind, File, aliasOffset, aliasLength, Text) { children = children, index = index };

    private IReadOnlyList<Node> Visit()
    {
        IsVisited = true;
        return Children;
    }

    private void Append(Node member)
    {
        children ??= [];
        children.Add(member);
        if (index is null && children.Count > MostMembersWithoutIndex)
        {
            index = new Dictionary<string, int>(StringComparer.Ordinal);
        }

        if (index is null)
        {
            return;
        }

        for (var at = index.Count; at < children.Count; at++)
        {
            index.Add(children[at].Key, at);
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private int IndexOf(string key)
    {
        if (index is not null)
        {
            return index.TryGetValue(key, out var found) ? found : -1;
        }

        if (!IsObject)
        {
            return -1;
        }

        for (var at = Count - 1; at >= 0; at--)
        {
            if (children![at].Key == key)
            {
                return at;
            }
        }

        return -1;
    }

    // Items lie in the order of their offsets, which spares a long list a search from its start for each of them.
    // Only those that an overlay added are out of order.
    private int IndexOfItem(Node item)
    {
        var at = children!.BinarySearch(item, Comparer<Node>.Create((left, right) => left.offset.CompareTo(right.offset)));
        return at >= 0 && children[at] == item ? at : children.IndexOf(item);
    }
}
