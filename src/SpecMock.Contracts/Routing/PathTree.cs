namespace SpecMock.Contracts;

/// <summary>
/// The operations below one path segment. A node sorts its operations into children when a request first
/// passes it, so a large document costs only for the paths in use.
/// </summary>
internal sealed class PathTree
{
    private readonly List<Entry> entries = [];
    private readonly int depth;
    private PathTree? nextWithSameHash;

    public PathTree(IReadOnlyList<Operation> operations)
    {
        for (var i = 0; i < operations.Count; i++)
        {
            entries.Add(new Entry(i, operations[i], PathTemplate.Split(operations[i].Path)));
        }
    }

    private PathTree(PathTree parent, string key, SegmentTemplate? template)
    {
        depth = parent.depth + 1;
        ValueCount = parent.ValueCount + (template?.Names.Length ?? 0);
        Key = key;
        Template = template;
    }

    /// <summary>The literal text, or the shape of the template.</summary>
    public string Key { get; } = "";

    public SegmentTemplate? Template { get; }

    /// <summary>How many path values there are up to and including this segment.</summary>
    public int ValueCount { get; }

    /// <summary>Some operation lets a value of this segment hold slashes.</summary>
    public bool HasSpanningValue { get; private set; }

    /// <summary>In ordinal order.</summary>
    public List<PathTree> Literals => Sorted.Literals;

    /// <summary>The most specific first.</summary>
    public List<PathTree> Templates => Sorted.Templates;

    private Branches Sorted => field ??= Sort();

    public PathTree? FindLiteral(ReadOnlySpan<char> segment)
    {
        Sorted.LiteralsByHash.TryGetValue(HashOf(segment), out var literal);
        while (literal is not null && !segment.SequenceEqual(literal.Key.AsSpan()))
        {
            literal = literal.nextWithSameHash;
        }

        return literal;
    }

    /// <summary>The operations whose paths end here. A null method stands for any.</summary>
    public int[] OperationsFor(string? method)
    {
        if (method is null)
        {
            return [.. Sorted.ByMethod.Values.SelectMany(twins => twins)];
        }

        return Sorted.ByMethod.TryGetValue(method, out var found) ? found : [];
    }

    /// <summary>Leaves out the operations that allow no slash in a value that has one.</summary>
    public int[] ThoseThatTake(int[] operations, string[] values)
    {
        var spanning = Enumerable.Range(0, ValueCount).Where(index => values[index].Contains('/')).ToList();
        return Array.FindAll(operations, operation => spanning.TrueForAll(entries.Find(entry => entry.Index == operation)!.Spans));
    }

    // A dictionary of strings cannot be asked with a span before .NET 9.
    private static int HashOf(ReadOnlySpan<char> segment)
    {
        var hash = 0;
        foreach (var c in segment)
        {
            hash = unchecked((hash * 31) + c);
        }

        return hash;
    }

    private static int MoreSpecificFirst(PathTree a, PathTree b)
    {
        if (a.Template!.TakesRest != b.Template!.TakesRest)
        {
            return a.Template.TakesRest ? 1 : -1;
        }

        return a.Key.Length == b.Key.Length ? string.CompareOrdinal(a.Key, b.Key) : b.Key.Length - a.Key.Length;
    }

    private static string KeyOf(string text, SegmentTemplate? template) =>
        template switch
        {
            null => Fields.Decode(text),
            { TakesRest: true } => "{*}",
            _ => template.Shape,
        };

    private Branches Sort()
    {
        var result = new Branches();
        var children = new Dictionary<string, PathTree>();
        foreach (var entry in entries)
        {
            if (entry.Segments.Length == depth)
            {
                result.Add(entry);
                continue;
            }

            var text = entry.Segments[depth];
            var template = text.Contains('{') && new SegmentTemplate(text) is { Names.Length: > 0 } parsed ? parsed : null;
            var key = KeyOf(text, template);
            if (!children.TryGetValue(key, out var child))
            {
                child = new PathTree(this, key, template);
                children[key] = child;
                result.Add(child);
            }

            child.entries.Add(entry);
            child.HasSpanningValue |= template?.TakesRest == true;
            foreach (var index in entry.Operation.SpanningParameters)
            {
                child.HasSpanningValue |= index >= ValueCount && index < child.ValueCount;
            }
        }

        result.Literals.Sort(static (a, b) => string.CompareOrdinal(a.Key, b.Key));
        result.Templates.Sort(MoreSpecificFirst);
        return result;
    }

    private sealed class Entry(int index, Operation operation, string[] segments)
    {
        public int Index { get; } = index;

        public Operation Operation { get; } = operation;

        public string[] Segments { get; } = segments;

        private string[] Names => field ??= [.. Segments.SelectMany(segment => new SegmentTemplate(segment).Names)];

        public bool Spans(int value) => Operation.SpanningParameters.Contains(value) || SegmentTemplate.MeansRest(Names[value]);
    }

    private sealed class Branches
    {
        public Dictionary<string, int[]> ByMethod { get; } = [];

        public List<PathTree> Literals { get; } = [];

        public Dictionary<int, PathTree> LiteralsByHash { get; } = [];

        public List<PathTree> Templates { get; } = [];

        public void Add(PathTree child)
        {
            if (child.Template is not null)
            {
                Templates.Add(child);
                return;
            }

            var hash = HashOf(child.Key.AsSpan());
            LiteralsByHash.TryGetValue(hash, out child.nextWithSameHash);
            LiteralsByHash[hash] = child;
            Literals.Add(child);
        }

        public void Add(Entry entry)
        {
            var method = entry.Operation.Method;
            ByMethod[method] = ByMethod.TryGetValue(method, out var twins) ? [.. twins, entry.Index] : [entry.Index];
        }
    }
}
