using System.Globalization;

namespace SpecMock.Reading.References;

/// <summary>Finds the node that a reference names, in its own file or another.</summary>
internal sealed class ReferenceResolver(ResourceIndex resources, ReferenceResolver.Loader load)
{
    private const int MostNestedDetours = 32;

    private readonly Dictionary<Node, Node?> chainEnds = [];
    private int detours;

    /// <summary>Brings in the file that a reference names, as written and as an absolute URI, or throws.</summary>
    public delegate Resource Loader(Node reference, string address, Uri? uri);

    public ResourceIndex Resources { get; } = resources;

    public static string NotFound(Node reference) => $"The reference {Excerpt.Quote(reference.Text!)} leads nowhere";

    /// <summary>
    /// The target of a string such as the value of <c>$ref</c>; null if its file has no such place. A missing file throws.
    /// </summary>
    public Node? Find(Node reference)
    {
        var scope = Resources.Owner(reference);
        var text = reference.Text!.Trim();
        if (!scope.Targets.TryGetValue(text, out var target))
        {
            target = Locate(reference, text, scope);
            scope.Targets[text] = target;
        }

        return target;
    }

    /// <summary>For a reference that the mock can do without: a missing or broken file gives null as well.</summary>
    public Node? TryFind(Node reference)
    {
        try
        {
            return Find(reference);
        }
        catch (ProblemException exception) when (exception.Problem.Kind != ProblemKind.LimitExceeded)
        {
            return null;
        }
    }

    /// <summary>What a node stands for after any number of references; null if they lead nowhere or in a circle.</summary>
    public Node? Follow(Node node)
    {
        if (node.Reference is null)
        {
            return node;
        }

        var chain = new HashSet<Node>();
        var end = node;
        while (end?.Reference is { } reference)
        {
            if (chainEnds.TryGetValue(end, out var known))
            {
                end = known;
                continue;
            }

            var isCircle = !chain.Add(end);
            end = isCircle ? null : Find(reference);
        }

        foreach (var link in chain)
        {
            chainEnds[link] = end;
        }

        return end;
    }

    private Node? Locate(Node reference, string text, Resource scope)
    {
        var hash = text.IndexOf('#');
        var address = hash < 0 ? text : text.Substring(0, hash);
        var fragment = hash < 0 ? "" : text.Substring(hash + 1);
        if (address.Length > 0)
        {
            var uri = ResourceIndex.Combine(scope.Uri, address);
            var indexed = uri is null ? null : Resources.Find(uri);
            return FindIn(indexed ?? load(reference, address, uri), fragment);
        }

        // Authors give a schema an $id and still write "#/components/...", meaning the file.
        for (var resource = scope; resource is not null; resource = resource.Outer)
        {
            if (FindIn(resource, fragment) is { } target)
            {
                return target;
            }
        }

        return null;
    }

    private Node? FindIn(Resource resource, string fragment)
    {
        var decoded = Uri.UnescapeDataString(fragment);
        var isPointer = decoded.Length == 0 || decoded[0] == '/';
        if (!isPointer && resource.Anchors.TryGetValue(decoded, out var anchored))
        {
            return anchored;
        }

        var target = Walk(resource.Root, decoded, decodeSegments: false);
        if (target is not null || decoded == fragment)
        {
            return target;
        }

        // Some tools leave a '%' unencoded, or encode a key's slash where they should escape it.
        return Walk(resource.Root, fragment, decodeSegments: false) ?? Walk(resource.Root, fragment, decodeSegments: true);
    }

    private Node? Walk(Node root, string pointer, bool decodeSegments)
    {
        if (pointer.Length == 0)
        {
            return root;
        }

        Node? node = root;
        var path = pointer[0] == '/' ? pointer.Substring(1) : pointer;
        foreach (var segment in path.Split('/'))
        {
            var escapedKey = decodeSegments ? Uri.UnescapeDataString(segment) : segment;
            var key = escapedKey.Replace("~1", "/").Replace("~0", "~");
            node = Child(node, key) ?? ChildBehindReference(node, key);
            if (node is null)
            {
                // Strictly "#/" names an empty key, but where there is none its author means the root.
                return pointer == "/" ? root : null;
            }
        }

        return node;
    }

    private static Node? Child(Node node, string key)
    {
        if (!node.IsArray)
        {
            return node.Find(key);
        }

        var isIndex = int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out var index);
        return isIndex && index < node.Count ? node.Items[index] : null;
    }

    /// <summary>Split documents are written for bundlers, which let a pointer pass through a reference.</summary>
    private Node? ChildBehindReference(Node node, string key)
    {
        if (node.Reference is null || detours == MostNestedDetours)
        {
            return null;
        }

        detours++;
        try
        {
            return Follow(node) is { } target ? Child(target, key) : null;
        }
        finally
        {
            detours--;
        }
    }
}
