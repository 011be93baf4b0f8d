namespace SpecMock.Analyzers;

/// <summary>Decides whether some path fits both a string route's pattern and an operation's template.</summary>
/// <param name="pattern">The route's segments.</param>
/// <param name="isOpenEnded">Whether anything may follow them.</param>
/// <param name="habits">Those of the service.</param>
/// <param name="spanning">The waivers, if values may span segments where they or the document allow it; else null.</param>
internal sealed class PathOverlap(SegmentTemplate[] pattern, bool isOpenEnded, Habits habits, Leniency? spanning)
{
    private readonly StringComparison comparison = ComparisonOf(habits);

    public static StringComparison ComparisonOf(Habits habits) =>
        habits.Has(Habits.PathsIgnoreCase) ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    public bool With(Operation operation, SegmentTemplate[] template)
    {
        // How many segments of the template the pattern so far can have used up.
        HashSet<int> reached = [0];
        var declared = WithoutIgnoredSlash(template);
        foreach (var segment in WithoutIgnoredSlash(pattern))
        {
            var advanced = reached.Where(used => used < declared.Length && Overlap(segment, declared[used])).Select(used => used + 1);
            var extended = reached.Where(used => used > 0 && Spans(declared[used - 1], operation));
            reached = [.. advanced, .. extended];
            if (reached.Count == 0)
            {
                return false;
            }
        }

        return isOpenEnded || reached.Any(used => declared.Skip(used).All(rest => rest.IsBare && IsWaived(rest.Names[0])));
    }

    private SegmentTemplate[] WithoutIgnoredSlash(SegmentTemplate[] segments)
    {
        var endsInSlash = segments.Length > 0 && segments[segments.Length - 1].Shape.Length == 0;
        return endsInSlash && habits.Has(Habits.PathsIgnoreCase) ? [.. segments.Take(segments.Length - 1)] : segments;
    }

    private bool Spans(SegmentTemplate segment, Operation operation) =>
        segment.TakesRest || (spanning is not null && segment.Names.Any(name => IsWaived(name) || IsDeclaredToSpan(name, operation)));

    private static bool IsDeclaredToSpan(string name, Operation operation) =>
        operation.SpanningParameters.Any(index => operation.Details.Parameters[index].Name == name);

    private bool IsWaived(string name) => spanning?.Waives(RuleNames.Segment, MessagePart.Of(ParameterLocation.Path, name)) == true;

    private bool Overlap(SegmentTemplate first, SegmentTemplate second) =>
        (first.Names.Length, second.Names.Length) switch
        {
            (0, 0) => first.Literals[0].Equals(second.Literals[0], comparison),
            (0, var count) => second.Match(first.Literals[0].AsSpan(), new string[count], 0, comparison),
            (_, 0) => Overlap(second, first),
            _ => true,
        };
}
