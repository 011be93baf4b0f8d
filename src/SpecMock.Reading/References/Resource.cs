namespace SpecMock.Reading.References;

/// <summary>A file, or a schema with an <c>$id</c>: the scope of pointers and anchors (JSON Schema 2020-12, section 4.3.5).</summary>
internal sealed class Resource(Node root, Uri uri, Resource? outer)
{
    public Node Root { get; } = root;

    /// <summary>The base for relative references.</summary>
    public Uri Uri { get; } = uri;

    /// <summary>The resource that this one is embedded in; null for a file.</summary>
    public Resource? Outer { get; } = outer;

    public Dictionary<string, Node> Anchors { get; } = new(StringComparer.Ordinal);

    public Dictionary<string, Node> DynamicAnchors { get; } = new(StringComparer.Ordinal);

    /// <summary>What each reference made from here has led to; null for nowhere.</summary>
    public Dictionary<string, Node?> Targets { get; } = new(StringComparer.Ordinal);
}
