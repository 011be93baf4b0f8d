using System.Runtime.CompilerServices;

namespace SpecMock.Reading.Syntax;

/// <summary>Assembles nodes in the order a parser meets them, without recursion.</summary>
internal sealed class TreeBuilder(SourceFile file, CancellationToken cancellation)
{
    private readonly Stack<Node> open = new();
    private readonly Dictionary<string, string> names = new(StringComparer.Ordinal);
    private Node? key;

    public Node? Root { get; private set; }

    /// <summary>The innermost object or list that is not closed yet.</summary>
    public Node? Current => open.Count > 0 ? open.Peek() : null;

    public int Depth => open.Count;

    public bool ExpectsKey => key is null && Current is { IsObject: true };

    /// <summary>Takes a key or a value, whichever is due.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public void Add(Node node)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Current is not { } parent)
        {
            Root = node;
        }
        else if (parent.IsArray)
        {
            parent.AddItem(node);
        }
        else if (key is null)
        {
            RequireText(node);
            key = node;
        }
        else
        {
            var earlier = parent.SetMember(Intern(key.Text!), key, node);
            if (earlier is not null)
            {
                file.DuplicateKeys.Add(new DuplicateKey(earlier, node));
            }

            key = null;
        }
    }

    public void Open(Node container)
    {
        CheckNesting(container, height: 1);
        Add(container);
        open.Push(container);
    }

    /// <summary>Opens a container that becomes no part of the tree.</summary>
    public void OpenDetached(Node container)
    {
        CheckNesting(container, height: 1);
        open.Push(container);
    }

    public Node Close() => open.Pop();

    public void CheckNesting(Node node, int height)
    {
        if (Depth + height > Limits.Nesting)
        {
            throw ProblemException.At(
                ProblemKind.LimitExceeded,
                node,
                $"Objects and lists are nested more than {Limits.Nesting} levels deep. Move inner schemas out and refer to them with $ref."
            );
        }
    }

    private static void RequireText(Node key)
    {
        if (key.Text is null)
        {
            throw ProblemException.At(
                ProblemKind.Syntax,
                key,
                "A key must be text, but this is an object or a list. "
                    + "Put text that starts with '{' or '[', such as a {{placeholder}}, in quotes."
            );
        }
    }

    // The same few keywords make up most keys, and one string for each spares the garbage collector the rest.
    private string Intern(string name)
    {
        if (names.TryGetValue(name, out var known))
        {
            return known;
        }

        names[name] = name;
        return name;
    }
}
