namespace SpecMock.Contracts;

/// <summary>One segment of a path template: literal text with any number of parameters, as in <c>z{zoom}.png</c>.</summary>
internal sealed class SegmentTemplate
{
    public SegmentTemplate(string text)
    {
        var literals = new List<string>();
        var names = new List<string>();
        var start = 0;
        while (text.IndexOf('{', start) is >= 0 and var open && text.IndexOf('}', open) is >= 0 and var close)
        {
            literals.Add(Fields.Decode(text.Substring(start, open - start)));
            names.Add(text.Substring(open + 1, close - open - 1));
            start = close + 1;
        }

        literals.Add(Fields.Decode(text.Substring(start)));
        Literals = literals.ToArray();
        Names = names.ToArray();
        TakesRest =
            names.Count == 1 && Shape == "{}" && names[0].Length > 1 && (names[0][0] == '*' || names[0][names[0].Length - 1] is '+' or '*');
    }

    /// <summary>The text before, between and after the parameters, so one more than <see cref="Names"/>.</summary>
    public string[] Literals { get; }

    public string[] Names { get; }

    /// <summary>True for <c>{key+}</c> and <c>{*path}</c>, by which some documents mean the rest of the path.</summary>
    public bool TakesRest { get; }

    /// <summary>The template without its parameters' names.</summary>
    public string Shape => string.Join("{}", Literals);

    /// <summary>Writes the parameters' values, still percent-encoded, from <paramref name="first"/> on.</summary>
    public bool Match(ReadOnlySpan<char> segment, string[] values, int first)
    {
        if (Names.Length == 1 && Literals[0].Length == 0 && Literals[1].Length == 0)
        {
            values[first] = segment.ToString();
            return segment.Length > 0;
        }

        // Clients differ on whether they escape literal text such as the colon in {name}:cancel.
        return MatchFromEnd(segment.ToString(), static literal => literal, values, first)
            || MatchFromEnd(segment.ToString(), Uri.EscapeDataString, values, first);
    }

    // From the end, so that a.b.svg gives {sheet}.{ext} the extension svg.
    private bool MatchFromEnd(string text, Func<string, string> spell, string[] values, int first)
    {
        var (prefix, suffix) = (spell(Literals[0]), spell(Literals[Names.Length]));
        if (
            text.Length <= prefix.Length + suffix.Length
            || !text.StartsWith(prefix, StringComparison.Ordinal)
            || !text.EndsWith(suffix, StringComparison.Ordinal)
        )
        {
            return false;
        }

        text = text.Substring(prefix.Length, text.Length - prefix.Length - suffix.Length);
        for (var i = Names.Length - 1; i > 0; i--)
        {
            var separator = spell(Literals[i]);
            var at =
                separator.Length == 0
                    ? text.LastIndexOfAny(['.', ';'])
                    : text.Substring(0, text.Length - 1).LastIndexOf(separator, StringComparison.Ordinal);
            at = at <= 0 && separator.Length == 0 ? text.Length - 1 : at;
            if (at <= 0)
            {
                return false;
            }

            values[first + i] = text.Substring(at + separator.Length);
            text = text.Substring(0, at);
        }

        values[first] = text;
        return true;
    }
}

internal static class PathTemplate
{
    /// <summary>The segments of a path, leaving out a <c>?query</c> or <c>#fragment</c>.</summary>
    public static string[] Split(string path) => path.Substring(1, EndOfPath(path) - 1).Split('/');

    /// <summary>The query that some documents write into a path to tell its operations apart.</summary>
    public static IReadOnlyList<Field> Query(string path) =>
        EndOfPath(path) is var end && end < path.Length && path[end] == '?' ? Fields.ParseQuery(path.Substring(end).Split('#')[0]) : [];

    public static int EndOfPath(string path) => path.AsSpan().IndexOfAny('?', '#') is >= 0 and var end ? end : path.Length;
}
