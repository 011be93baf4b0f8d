namespace SpecMock.OpenApi.Profiles;

/// <summary>Looks through a whole document for a framework's marks, whichever paths the user keeps.</summary>
internal static class DocumentWalk
{
    /// <summary>The objects and lists that describe the API; not those in examples or extensions, which may hold anything.</summary>
    public static IEnumerable<Node> Descriptions(Node document)
    {
        var pending = new Stack<Node>([document]);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            yield return node;
            foreach (var child in node.Children)
            {
                if (child.Count > 0 && child.Key is not ("example" or "examples" or "enum") && !child.IsExtension())
                {
                    pending.Push(child);
                }
            }
        }
    }

    /// <summary>The media types of one body; empty for a node that lists none.</summary>
    public static List<string> MediaTypesIn(Node node) =>
        node.Key is "content" or "consumes" or "produces"
            ? [.. node.Children.Select(entry => MediaTypes.Essence(entry.Text ?? entry.Key))]
            : [];
}
