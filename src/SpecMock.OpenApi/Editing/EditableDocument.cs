using SpecMock.Reading.References;

namespace SpecMock.OpenApi.Editing;

/// <summary>
/// A document with its files, seen as one tree, as if a bundler had joined them: a reference that leads out of the root file
/// shows the content of its target. A reference into the root file stays a reference.
/// </summary>
internal sealed class EditableDocument
{
    private const string ReferenceKey = "$ref";
    private const int LongestChain = 32;

    private readonly Dictionary<SourceFile, EditableNode> files = [];
    private readonly Dictionary<Node, Node?> targets = [];
    private readonly Dictionary<Node, EditableNode?> places = [];
    private readonly Lazy<ReferenceResolver> resolver;

    /// <param name="root">The top of the root file.</param>
    /// <param name="load">Gives the top of the file that a reference names with an address.</param>
    public EditableDocument(Node root, Func<Node, string, Node> load)
    {
        Root = AddFile(root);
        resolver = new(() =>
        {
            var resources = new ResourceIndex(SchemaDialect.Draft202012);
            resources.Add(root, null);
            return new ReferenceResolver(resources, (reference, address, _) =>
                resources.Add(AddFile(load(reference, address)).Origin, null)
            );
        });
    }

    public EditableNode Root { get; }

    /// <summary>The size of the files that have been reached so far.</summary>
    public long Characters { get; private set; }

    /// <summary>The top of each file that has been reached.</summary>
    public IEnumerable<EditableNode> Files => files.Values;

    /// <summary>The file that a reference is relative to. What comes from outside the document counts as the root file's.</summary>
    public SourceFile HomeOf(Node written) => files.ContainsKey(written.File) ? written.File : Root.Origin.File;

    /// <summary>The value that a place stands for: the end of its references, or itself.</summary>
    public EditableNode Content(EditableNode node) => TargetOf(node) is null ? node : Chain(node).Last();

    /// <summary>What stands beside a reference goes before the members of its target.</summary>
    public EditableNode? Member(EditableNode node, string key)
    {
        if (node.Member(key) is { } own)
        {
            return own;
        }

        return TargetOf(node) is null ? null : Chain(node).Select(link => link.Member(key)).FirstOrDefault(member => member is not null);
    }

    /// <summary>Members or items, without the <c>$ref</c> of a reference that is seen through.</summary>
    public IReadOnlyList<EditableNode> Children(EditableNode node)
    {
        if (TargetOf(node) is null)
        {
            return node.Children;
        }

        var chain = Chain(node).ToList();
        var end = chain[chain.Count - 1];
        if (!end.IsObject)
        {
            return end.Children;
        }

        var keys = new HashSet<string>(StringComparer.Ordinal);
        var members = chain.SelectMany(link => link.Children.Where(member => link == end || member.Key != ReferenceKey));
        return [.. members.Where(member => keys.Add(member.Key))];
    }

    private IEnumerable<EditableNode> Chain(EditableNode node)
    {
        var link = node;
        for (var length = 0; link is not null && length < LongestChain; length++)
        {
            yield return link;
            link = TargetOf(link);
        }
    }

    private EditableNode? TargetOf(EditableNode node)
    {
        if (node.Member(ReferenceKey) is not { Kind: NodeKind.String } reference)
        {
            return null;
        }

        var staysInRootFile = reference.Text!.StartsWith("#", StringComparison.Ordinal) && HomeOf(reference.Origin) == Root.Origin.File;
        if (staysInRootFile)
        {
            return null;
        }

        if (!targets.TryGetValue(reference.Origin, out var target))
        {
            target = Resolve(reference.Origin);
            targets[reference.Origin] = target;
        }

        return target is null || target.File == Root.Origin.File ? null : PlaceOf(target);
    }

    // A reference that leads nowhere is left for the reader to report, since an overlay may be about to mend it.
    private Node? Resolve(Node reference)
    {
        var home = HomeOf(reference);
        var atHome = home == reference.File ? reference : new Node(NodeKind.String, home, offset: 0, length: 0, reference.Text);
        return resolver.Value.TryFind(atHome);
    }

    private EditableNode? PlaceOf(Node node)
    {
        if (node.Parent is null)
        {
            return files[node.File].Origin == node ? files[node.File] : null;
        }

        if (node.Parent.IsObject)
        {
            return PlaceOf(node.Parent)?.Member(node.Key);
        }

        // An item's index changes as others are removed.
        if (!places.TryGetValue(node, out var place))
        {
            place = PlaceOf(node.Parent)?.Children.FirstOrDefault(item => item.Origin == node);
            places[node] = place;
        }

        return place;
    }

    private EditableNode AddFile(Node top)
    {
        if (!files.TryGetValue(top.File, out var file))
        {
            file = new EditableNode(top);
            files[top.File] = file;
            Characters += top.File.Text.Length;
        }

        return file;
    }
}
