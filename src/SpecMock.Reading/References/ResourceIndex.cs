namespace SpecMock.Reading.References;

/// <summary>Finds the identifiers and anchors in each file, and the resource that any node belongs to.</summary>
internal sealed class ResourceIndex(SchemaDialect dialect)
{
    // A file that has none of these words has no identifier or anchor.
    private static readonly string[] Markers = ["$id", "$self", "$anchor", "Anchor"];

    private readonly Dictionary<Node, Resource> byRoot = [];
    private readonly Dictionary<string, Resource> byUri = new(StringComparer.Ordinal);

    public static Uri? Combine(Uri baseUri, string address)
    {
        if (address.Length == 0)
        {
            return baseUri;
        }

        return Uri.TryCreate(baseUri, address, out var uri) ? uri : null;
    }

    /// <summary>Indexes a file, unless that has been done. Without <paramref name="uri"/>, its path is its base.</summary>
    public Resource Add(Node root, Uri? uri)
    {
        if (byRoot.TryGetValue(root, out var resource))
        {
            return resource;
        }

        uri ??= UriOfPath(root.File.Path);
        resource = Register(new Resource(root, IdOf(root, uri) ?? uri, outer: null));
        byUri[uri.AbsoluteUri] = resource;

        // Few documents use identifiers, and the rest are spared the walk.
        if (dialect == SchemaDialect.Draft4 || root.File.IsOverlaid || Markers.Any(root.File.Text.Contains))
        {
            Scan(root, resource, holdsNames: false);
        }

        return resource;
    }

    public Resource? Find(Uri uri) => byUri.TryGetValue(uri.AbsoluteUri, out var resource) ? resource : null;

    public Resource Owner(Node node)
    {
        Resource? resource;
        while (!byRoot.TryGetValue(node, out resource))
        {
            // What a YAML merge key holds inline hangs in no tree, and belongs to its file.
            if (node.Parent is null)
            {
                return byRoot.Values.First(candidate => candidate.Outer is null && candidate.Root.File == node.File);
            }

            node = node.Parent;
        }

        return resource;
    }

    private static Uri UriOfPath(string path)
    {
        var segments = path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);
        var escaped = segments.Select(segment => Uri.EscapeDataString(segment.Replace(':', '_')));
        return new Uri("file:///" + string.Join("/", escaped));
    }

    private static bool HoldsData(string keyword) => keyword is "enum" or "const" or "default" or "example" or "examples";

    private static bool HoldsNames(string keyword) =>
        keyword
            is "properties"
                or "patternProperties"
                or "dependentSchemas"
                or "dependencies"
                or "$defs"
                or "definitions"
                or "schemas"
                or "responses";

    /// <summary>With <paramref name="holdsNames"/> the keys are the author's, so that a property called "enum" is no keyword.</summary>
    private void Scan(Node node, Resource resource, bool holdsNames)
    {
        var holdsKeywords = node.IsObject && !holdsNames;
        if (holdsKeywords)
        {
            if (node != resource.Root && IdOf(node, resource.Uri) is { } id)
            {
                resource = Register(new Resource(node, id, resource));
            }

            AddAnchors(node, resource);
        }

        foreach (var child in node.Children)
        {
            var isData = holdsKeywords && HoldsData(child.Key);
            if (child.Count > 0 && !isData)
            {
                Scan(child, resource, holdsNames: holdsKeywords && HoldsNames(child.Key));
            }
        }
    }

    private void AddAnchors(Node schema, Resource resource)
    {
        if (TextOf(schema, "$dynamicAnchor") is { } dynamicAnchor)
        {
            resource.Anchors[dynamicAnchor] = schema;
            resource.DynamicAnchors[dynamicAnchor] = schema;
        }

        if (TextOf(schema, "$anchor") is { } anchor)
        {
            resource.Anchors[anchor] = schema;
        }

        // Before 2019, an anchor was the fragment of an identifier.
        var idParts = IdTextOf(schema)?.Split('#');
        if (idParts is [_, var fragment] && fragment.Length > 0)
        {
            resource.Anchors[fragment] = schema;
        }
    }

    private Uri? IdOf(Node node, Uri baseUri)
    {
        var address = IdTextOf(node)?.Split('#')[0];
        return address is null or "" ? null : Combine(baseUri, address);
    }

    private string? IdTextOf(Node node)
    {
        if (dialect == SchemaDialect.Draft4)
        {
            // Draft 4 ignores everything beside a reference.
            var isReference = TextOf(node, "$ref") is not null;
            return isReference ? null : TextOf(node, "id");
        }

        var id = TextOf(node, "$id");
        var isRoot = node.Parent is null;
        return id is null && isRoot ? TextOf(node, "$self") : id;
    }

    private static string? TextOf(Node node, string key) => node.Peek(key) is { Kind: NodeKind.String } member ? member.Text : null;

    private Resource Register(Resource resource)
    {
        byRoot[resource.Root] = resource;
        if (Find(resource.Uri) is null)
        {
            byUri[resource.Uri.AbsoluteUri] = resource;
        }

        return resource;
    }
}
