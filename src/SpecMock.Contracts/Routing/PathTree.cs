namespace SpecMock.Contracts;

/// <summary>
/// The operations below one path segment. A node sorts its operations into children when a request first
/// passes it, so a large document costs only for the paths in use.
/// </summary>
internal sealed class PathTree
{
    private readonly List<Entry> entries = [];
    private readonly int depth;
    private readonly int valuesBefore;
    private readonly SegmentTemplate? template;
    private Branches? branches;

    public PathTree(IReadOnlyList<Operation> operations)
    {
        for (var i = 0; i < operations.Count; i++)
        {
            entries.Add(new Entry(i, operations[i], PathTemplate.Split(operations[i].Path)));
        }
    }

    private PathTree(int depth, int valuesBefore, string literal, SegmentTemplate? template)
    {
        this.depth = depth;
        this.valuesBefore = valuesBefore;
        this.template = template;
        Literal = literal;
    }

    private string Literal { get; } = "";

    /// <summary>
    /// The indexes of the operations at a path, literal segments before templates. There are several only when
    /// templates differ in nothing but names. A null method stands for any.
    /// </summary>
    public int[]? Find(ReadOnlySpan<char> path, string? method, bool[]? accepts, ref string[] values)
    {
        var known = branches ??= Sort();
        if (path.IsEmpty)
        {
            return known.OperationsFor(method, accepts);
        }

        var end = path.Slice(1).IndexOf('/') is >= 0 and var slash ? slash + 1 : path.Length;
        var segment = path.Slice(1, end - 1);
        if (known.FindLiteral(segment)?.Find(path.Slice(end), method, accepts, ref values) is { } atLiteral)
        {
            return atLiteral;
        }

        foreach (var child in known.Templates)
        {
            if (values.Length < child.valuesBefore)
            {
                values =
                    values.Length == 0 ? new string[child.valuesBefore] : [.. values, .. new string[child.valuesBefore - values.Length]];
            }

            var takesRest =
                child.template!.TakesRest
                && child.entries.TrueForAll(static entry => entry.Segments[entry.Segments.Length - 1].IndexOfAny(['+', '*']) >= 0);
            if (
                child.template.Match(takesRest ? path.Slice(1) : segment, values, valuesBefore)
                && child.Find(takesRest ? [] : path.Slice(end), method, accepts, ref values) is { } atTemplate
            )
            {
                return atTemplate;
            }
        }

        return null;
    }

    private static int MoreSpecificFirst(PathTree a, PathTree b) =>
        a.template!.TakesRest != b.template!.TakesRest ? (a.template.TakesRest ? 1 : -1)
        : b.Literal.Length != a.Literal.Length ? b.Literal.Length - a.Literal.Length
        : string.CompareOrdinal(a.Literal, b.Literal);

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
            var segment = text.IndexOf('{') >= 0 && new SegmentTemplate(text) is { Names.Length: > 0 } parsed ? parsed : null;
            var key =
                segment is null ? Fields.Decode(text)
                : segment.TakesRest ? "{*}"
                : segment.Shape;
            if (!children.TryGetValue(key, out var child))
            {
                children[key] = child = new PathTree(depth + 1, valuesBefore + (segment?.Names.Length ?? 0), key, segment);
                (segment is null ? result.Literals : result.Templates).Add(child);
            }

            child.entries.Add(entry);
        }

        result.Literals.Sort(static (a, b) => string.CompareOrdinal(a.Literal, b.Literal));
        result.Templates.Sort(MoreSpecificFirst);
        return result;
    }

    private sealed class Entry(int index, Operation operation, string[] segments)
    {
        public int Index { get; } = index;

        public Operation Operation { get; } = operation;

        public string[] Segments { get; } = segments;
    }

    private sealed class Branches
    {
        // Lists, since a path has too few methods to repay hashing.
        private readonly List<string> methods = [];
        private readonly List<int[]> byMethod = [];

        public List<PathTree> Literals { get; } = [];

        public List<PathTree> Templates { get; } = [];

        public void Add(Entry entry)
        {
            if (PlaceOf(entry.Operation.Method) is >= 0 and var place)
            {
                byMethod[place] = [.. byMethod[place], entry.Index];
                return;
            }

            methods.Add(entry.Operation.Method);
            byMethod.Add([entry.Index]);
        }

        public int[]? OperationsFor(string? method, bool[]? accepts)
        {
            var found =
                method is null ? All()
                : PlaceOf(method) is >= 0 and var place ? byMethod[place]
                : [];
            found = accepts is null || (found.Length == 1 && accepts[found[0]]) ? found : Filter(found, accepts);
            return found.Length > 0 ? found : null;
        }

        public PathTree? FindLiteral(ReadOnlySpan<char> segment)
        {
            segment = segment.IndexOf('%') < 0 ? segment : Fields.Decode(segment.ToString()).AsSpan();
            var (low, high) = (0, Literals.Count - 1);
            while (low <= high)
            {
                var middle = (low + high) / 2;
                var order = segment.SequenceCompareTo(Literals[middle].Literal.AsSpan());
                if (order == 0)
                {
                    return Literals[middle];
                }

                (low, high) = order < 0 ? (low, middle - 1) : (middle + 1, high);
            }

            return null;
        }

        private static int[] Filter(int[] indexes, bool[] accepts) => Array.FindAll(indexes, index => accepts[index]);

        private int[] All() => [.. byMethod.SelectMany(twins => twins)];

        private int PlaceOf(string method)
        {
            var place = methods.Count - 1;
            while (place >= 0 && methods[place] != method)
            {
                place--;
            }

            return place;
        }
    }
}
