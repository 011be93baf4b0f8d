namespace SpecMock.Contracts;

internal static class PathTemplate
{
    /// <summary>The segments of a path, leaving out a <c>?query</c> or <c>#fragment</c>.</summary>
    public static string[] Split(string path) => path.Substring(1, EndOfPath(path) - 1).Split('/');

    /// <summary>The query that some documents write into a path to tell its operations apart.</summary>
    public static IReadOnlyList<Field> Query(string path)
    {
        var rest = path.Substring(EndOfPath(path));
        return rest is ['?', ..] ? Fields.ParseQuery(rest.Split('#')[0]) : [];
    }

    public static int EndOfPath(string path)
    {
        var end = path.AsSpan().IndexOfAny('?', '#');
        return end < 0 ? path.Length : end;
    }

    /// <summary>Where the segment after the slash at <paramref name="slash"/> ends.</summary>
    public static int EndOfSegment(ReadOnlySpan<char> path, int slash)
    {
        var length = path.Slice(slash + 1).IndexOf('/');
        return length < 0 ? path.Length : slash + 1 + length;
    }
}
