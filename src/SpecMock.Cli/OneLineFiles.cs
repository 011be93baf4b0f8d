using System.Collections.Concurrent;

namespace SpecMock.Cli;

/// <summary>The files of a document that are JSON on one line, in which a line's number says nothing.</summary>
internal sealed class OneLineFiles
{
    private readonly ConcurrentDictionary<string, Lazy<Node?>> roots = new();

    public void Add(string path, string text)
    {
        var content = text.AsSpan().Trim();
        if (content.StartsWith("{") && !content.ContainsAny('\r', '\n'))
        {
            roots[path] = new Lazy<Node?>(() => Parse(path, text));
        }
    }

    /// <summary>A place's JSON pointer, to end a message with; empty for a place in any other file.</summary>
    public string Pinpoint(SourcePosition position)
    {
        if (position.File is null || roots.GetValueOrDefault(position.File)?.Value is not { } node)
        {
            return "";
        }

        var offset = node.File.StartOf(position.Line - 1) + position.Column - 1;
        while (node.Offset != offset && node.Children.LastOrDefault(child => child.Offset <= offset) is { } child)
        {
            node = child;
        }

        return $" at {node.Address}";
    }

    private static Node? Parse(string path, string text)
    {
        try
        {
            return MappingNodes.Parse(path, text);
        }
        catch (MockMappingException)
        {
            // YAML may be written in braces too.
            return null;
        }
    }
}
