namespace SpecMock.OpenApi.Editing;

/// <summary>The files of a document after their changes, as nodes again. Each value keeps the position at which it was written.</summary>
internal sealed class EditedFiles
{
    private readonly EditableDocument document;
    private readonly Dictionary<SourceFile, Node> changed = [];

    /// <summary>Moves the unchanged nodes into the new trees, so the document is of no use afterwards.</summary>
    public EditedFiles(EditableDocument document)
    {
        this.document = document;
        foreach (var file in document.Files.Where(file => file.IsChanged))
        {
            file.Origin.File.IsOverlaid = true;
            changed[file.Origin.File] = Build(file, file.Origin.File);
        }
    }

    /// <summary>What has become of the top of a file.</summary>
    public Node Of(Node top) => changed.TryGetValue(top.File, out var edited) ? edited : top;

    private static bool IsReference(EditableNode node)
    {
        var isMappingValue = node.Parent is { Key: "mapping", Parent.Key: "discriminator" };
        return node.Kind == NodeKind.String && (node.Key == "$ref" || isMappingValue);
    }

    private Node Build(EditableNode node, SourceFile file)
    {
        var origin = node.Origin;
        if (!node.IsChanged)
        {
            return node.IsShared ? origin.CopyAt(origin.Offset, origin.Length) : origin;
        }

        var text = IsReference(node) ? Rebase(origin, file) : origin.Text;
        var built = new Node(origin.Kind, origin.File, origin.Offset, origin.Length, text);
        foreach (var child in node.Children)
        {
            var value = Build(child, file);
            if (built.IsArray)
            {
                built.AddItem(value);
            }
            else
            {
                built.SetMember(child.Key, key: value, value);
            }
        }

        return built;
    }

    /// <summary>Gives a reference that has moved to another file the full path of its target, which means the same anywhere.</summary>
    private string Rebase(Node reference, SourceFile file)
    {
        var text = reference.Text!.Trim();
        var home = document.HomeOf(reference);
        var address = text.Split('#')[0];
        string? path = null;
        if (text.StartsWith("#", StringComparison.Ordinal) && home != file)
        {
            path = home.Path;
        }
        else if (DocumentScanner.LooksLikeFile(address) && reference.File != file)
        {
            path = DocumentScanner.ResolvePath(home.Path, address);
        }

        return path is null ? text : path.Replace("%", "%25").Replace("#", "%23") + text.Substring(address.Length);
    }
}
