namespace SpecMock.Reading.References;

/// <summary>Finds the identifiers and anchors in each file, and the resource that any node belongs to.</summary>
internal sealed class ResourceIndex(SchemaDialect dialect)
{
    private static readonly string[] Markers = ["$id", "$self", "$anchor", "Anchor"];

    private readonly Dictionary<Node, Resource> byRoot = [];
    private readonly Dictionary<string, Resource> byUri = new(StringComparer.Ordinal);

    public static Uri? Combine(Uri baseUri, string address) =>
        address.Length == 0 ? baseUri
        : Uri.TryCreate(baseUri, address, out var uri) ? uri
        : null;

    /// <summary>Indexes a file, unless that has been done. Without <paramref name="uri"/>, its path is its base.</summary>
    public Resource Add(Node root, Uri? uri)
    {
        if (byRoot.TryGetValue(root, out var resource))
        {
            return resource;
        }

        uri ??= new Uri(
            "file:///"
                + string.Join(
                    "/",
                    root.File.Path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries)
                        .Select(segment => Uri.EscapeDataString(segment.Replace(':', '_')))
                )
        );
        resource = Register(new Resource(root, IdOf(root, uri) ?? uri, null));
        byUri[uri.AbsoluteUri] = resource;

        // Few documents use identifiers, and the rest are spared the walk.
        if (dialect == SchemaDialect.Draft4 || Markers.Any(root.File.Text.Contains))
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

    /// <summary>With <paramref name="holdsNames"/> the keys are the author's, so that a property called "enum" is no keyword.</summary>
    private void Scan(Node node, Resource resource, bool holdsNames)
    {
        if (node.IsObject && !holdsNames)
        {
            if (node != resource.Root && IdOf(node, resource.Uri) is { } id)
            {
                resource = Register(new Resource(node, id, resource));
            }

            AddAnchors(node, resource);
        }

        foreach (var child in node.Children)
        {
            var isKeyword = node.IsObject && !holdsNames;
            if (child.Count > 0 && !(isKeyword && child.Key is "enum" or "const" or "default" or "example" or "examples"))
            {
                Scan(
                    child,
                    resource,
                    isKeyword
                        && child.Key
                            is "properties"
                                or "patternProperties"
                                or "dependentSchemas"
                                or "dependencies"
                                or "$defs"
                                or "definitions"
                                or "schemas"
                                or "responses"
                );
            }
        }
    }

    private void AddAnchors(Node schema, Resource resource)
    {
        if (TextOf(schema, "$dynamicAnchor") is { } dynamicAnchor)
        {
            resource.Anchors[dynamicAnchor] = resource.DynamicAnchors[dynamicAnchor] = schema;
        }

        if (TextOf(schema, "$anchor") is { } anchor)
        {
            resource.Anchors[anchor] = schema;
        }

        // Before 2019, an anchor was the fragment of an identifier.
        if (IdTextOf(schema)?.Split('#') is [_, { Length: > 0 } fragment])
        {
            resource.Anchors[fragment] = schema;
        }
    }

    private Uri? IdOf(Node node, Uri baseUri) =>
        IdTextOf(node)?.Split('#')[0] is { Length: > 0 } address ? Combine(baseUri, address) : null;

    private string? IdTextOf(Node node) =>
        dialect == SchemaDialect.Draft4
            ? TextOf(node, "$ref") is null
                ? TextOf(node, "id")
                : null
            : TextOf(node, "$id") ?? (node.Parent is null ? TextOf(node, "$self") : null);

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
