namespace SpecMock;

/// <summary>Judges how near a path is to a template, to choose what a failure message shows.</summary>
internal static class PathDistance
{
    /// <summary>From 0, when every segment fits, to 1.</summary>
    public static double Between(string template, string path)
    {
        var (expected, actual) = (Segments(template), Segments(path));
        var longest = Math.Max(expected.Length, actual.Length);
        var fromStart = expected.Zip(actual, Likeness).Sum();
        var fromEnd = Enumerable.Reverse(expected).Zip(Enumerable.Reverse(actual), Likeness).Sum();
        return longest == 0 ? 0 : 1 - (Math.Max(fromStart, fromEnd) / longest);
    }

    /// <summary>Names a difference that the eye slips over; empty if there is none.</summary>
    public static string Note(string template, string path)
    {
        var (expected, actual) = (Segments(template), Segments(path));
        if (
            expected.Length != actual.Length
            || !expected.Zip(actual).All(pair => IsOpen(pair.First) || pair.First.Equals(pair.Second, StringComparison.OrdinalIgnoreCase))
        )
        {
            return "";
        }

        return template.EndsWith('/') != path.EndsWith('/') ? " (they differ in the trailing slash)"
            : expected.Zip(actual).Any(pair => !IsOpen(pair.First) && pair.First != pair.Second) ? " (they differ in letter case)"
            : path.LastIndexOf("//", StringComparison.Ordinal) > path.IndexOf("://", StringComparison.Ordinal) + 1
            || path.StartsWith("//", StringComparison.Ordinal)
                ? " (it has a doubled slash)"
            : "";
    }

    private static string[] Segments(string path) => path.Split('/', StringSplitOptions.RemoveEmptyEntries);

    private static bool IsOpen(string segment) => segment[0] == ':' || segment.AsSpan().IndexOfAny('{', '*') >= 0;

    private static double Likeness(string expected, string actual) =>
        IsOpen(expected) || expected == actual ? 1
        : NearestName.Find(actual, [expected]) is null ? 0
        : 0.8;
}
