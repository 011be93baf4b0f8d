namespace SpecMock;

/// <summary>Judges how near a path is to a template, to choose what a failure message shows.</summary>
internal static class PathDistance
{
    /// <summary>From 0, when every segment fits, to 1.</summary>
    public static double Between(string template, string path)
    {
        var expected = Segments(template);
        var actual = Segments(path);
        var longest = Math.Max(expected.Length, actual.Length);
        var fromStart = expected.Zip(actual, Likeness).Sum();
        var fromEnd = Enumerable.Reverse(expected).Zip(Enumerable.Reverse(actual), Likeness).Sum();
        return longest == 0 ? 0 : 1 - (Math.Max(fromStart, fromEnd) / longest);
    }

    /// <summary>Parameters fit anything, so a path is near only if it also resembles the template's literal text.</summary>
    public static bool IsNear(string template, string path)
    {
        const double Half = 0.5;
        var literals = Array.FindAll(Segments(template), segment => !IsOpen(segment));
        var actual = Segments(path);
        var resembling = literals.Count(literal => Array.Exists(actual, segment => Likeness(literal, segment) > 0));
        return Between(template, path) <= Half && resembling > 0 && resembling >= literals.Length * Half;
    }

    /// <summary>Names a difference that the eye slips over; empty if there is none.</summary>
    public static string Note(string template, string path)
    {
        var expected = Segments(template);
        var actual = Segments(path);
        var literals = expected.Zip(actual).Where(pair => !IsOpen(pair.First)).ToList();
        var looksAlike =
            expected.Length == actual.Length
            && literals.TrueForAll(pair => pair.First.Equals(pair.Second, StringComparison.OrdinalIgnoreCase));
        if (!looksAlike)
        {
            return "";
        }

        if (template.EndsWith('/') != path.EndsWith('/'))
        {
            return " (they differ in the trailing slash)";
        }

        if (literals.Exists(pair => pair.First != pair.Second))
        {
            return " (they differ in letter case)";
        }

        return HasDoubledSlash(path) ? " (it has a doubled slash)" : "";
    }

    private static bool HasDoubledSlash(string path)
    {
        var schemeSlashes = path.IndexOf("://", StringComparison.Ordinal) + 1;
        return path.StartsWith("//", StringComparison.Ordinal) || path.LastIndexOf("//", StringComparison.Ordinal) > schemeSlashes;
    }

    private static string[] Segments(string path) => path.Split('/', StringSplitOptions.RemoveEmptyEntries);

    private static bool IsOpen(string segment) => segment[0] == ':' || segment.AsSpan().IndexOfAny('{', '*') >= 0;

    private static double Likeness(string expected, string actual)
    {
        const double OfMisspelling = 0.8;
        if (IsOpen(expected) || expected == actual)
        {
            return 1;
        }

        return NearestName.Find(actual, [expected]) is null ? 0 : OfMisspelling;
    }
}
