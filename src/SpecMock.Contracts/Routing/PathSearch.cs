namespace SpecMock.Contracts;

/// <summary>How far a path may stray from its template.</summary>
[Flags]
internal enum PathLatitude
{
    None = 0,

    /// <summary>Any letter case, with or without a trailing slash.</summary>
    AnyCase = 1,

    /// <summary>Any value may hold slashes, or be left out at the end.</summary>
    AnySegments = 2,
}

/// <summary>
/// One search for a path's operations: depth first, literal segments before templates, and short values before long ones.
/// </summary>
/// <param name="method">Null for any.</param>
/// <param name="latitude">How far the path may stray.</param>
/// <param name="accepts">Which operations count, by index; null for all.</param>
internal struct PathSearch(string? method, PathLatitude latitude, Predicate<int>? accepts)
{
    // Several values that span segments can share out a long path in very many ways.
    private const int MaxSpansTried = 10_000;

    private int spansTried;

    /// <summary>The values of the path that was found, still percent-encoded.</summary>
    public string[] Values { get; private set; } = [];

    private readonly bool IgnoresCase => (latitude & PathLatitude.AnyCase) != 0;

    private readonly bool AnyValueSpans => (latitude & PathLatitude.AnySegments) != 0;

    /// <summary>The indexes of the operations at a path. There are several only when templates differ in nothing but names.</summary>
    public int[]? Find(PathTree node, ReadOnlySpan<char> path)
    {
        if (path.IsEmpty)
        {
            return OperationsAt(node) ?? FindWithEndLeftOut(node);
        }

        var end = PathTemplate.EndOfSegment(path, 0);
        var found = FindAtLiteral(node, path, end) ?? FindAtTemplate(node, path, end) ?? FindAtSpan(node, path, end);
        if (found is not null || path.Length > 1)
        {
            return found;
        }

        // Only a trailing slash is left.
        return (IgnoresCase ? OperationsAt(node) : null) ?? FindWithValueLeftOut(node);
    }

    private int[]? FindAtLiteral(PathTree node, ReadOnlySpan<char> path, int end)
    {
        var segment = path.Slice(1, end - 1);
        segment = segment.IndexOf('%') < 0 ? segment : Fields.Decode(segment.ToString()).AsSpan();
        var exact = node.FindLiteral(segment);
        var found = exact is null ? null : Find(exact, path.Slice(end));
        if (found is not null || !IgnoresCase)
        {
            return found;
        }

        foreach (var child in node.Literals)
        {
            if (child != exact && segment.Equals(child.Key.AsSpan(), StringComparison.OrdinalIgnoreCase))
            {
                found ??= Find(child, path.Slice(end));
            }
        }

        return found;
    }

    private int[]? FindAtTemplate(PathTree node, ReadOnlySpan<char> path, int end)
    {
        foreach (var child in node.Templates)
        {
            if (FindWithValue(node, child, path, end) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private int[]? FindAtSpan(PathTree node, ReadOnlySpan<char> path, int firstEnd)
    {
        foreach (var child in node.Templates)
        {
            var end = firstEnd;
            var maySpan = AnyValueSpans || child.HasSpanningValue;
            while (maySpan && end < path.Length && spansTried++ < MaxSpansTried)
            {
                end = PathTemplate.EndOfSegment(path, end);
                if (FindWithValue(node, child, path, end) is { } found)
                {
                    return found;
                }
            }
        }

        return null;
    }

    private int[]? FindWithValue(PathTree node, PathTree child, ReadOnlySpan<char> path, int end)
    {
        MakeRoomFor(child);
        var comparison = IgnoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        return child.Template!.Match(path.Slice(1, end - 1), Values, node.ValueCount, comparison) ? Find(child, path.Slice(end)) : null;
    }

    private int[]? FindWithEndLeftOut(PathTree node)
    {
        var withSlash = IgnoresCase ? node.FindLiteral([]) : null;
        return (withSlash is null ? null : OperationsAt(withSlash)) ?? FindWithValueLeftOut(node);
    }

    private int[]? FindWithValueLeftOut(PathTree node)
    {
        if (!AnyValueSpans)
        {
            return null;
        }

        foreach (var child in node.Templates.Where(child => child.Template!.IsBare))
        {
            MakeRoomFor(child);
            Values[node.ValueCount] = "";
            if (Find(child, []) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private void MakeRoomFor(PathTree child)
    {
        if (Values.Length < child.ValueCount)
        {
            var grown = new string[child.ValueCount];
            Values.CopyTo(grown, 0);
            Values = grown;
        }
    }

    private readonly int[]? OperationsAt(PathTree node)
    {
        var found = node.OperationsFor(method);
        if (accepts is not null)
        {
            found = Array.FindAll(found, accepts);
        }

        // Another operation below the same node may have let a value span.
        if (spansTried > 0 && !AnyValueSpans)
        {
            found = node.ThoseThatTake(found, Values);
        }

        return found.Length > 0 ? found : null;
    }
}
