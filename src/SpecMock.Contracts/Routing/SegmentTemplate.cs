using System.Text.RegularExpressions;

namespace SpecMock.Contracts;

/// <summary>One segment of a path template: literal text with any number of parameters, as in <c>z{zoom}.png</c>.</summary>
internal sealed class SegmentTemplate
{
    public SegmentTemplate(string text)
    {
        var literals = new List<string>();
        var names = new List<string>();
        var start = 0;
        while (TryFindBraces(text, start, out var open, out var close))
        {
            literals.Add(Fields.Decode(text.Substring(start, open - start)));
            names.Add(text.Substring(open + 1, close - open - 1));
            start = close + 1;
        }

        literals.Add(Fields.Decode(text.Substring(start)));
        Literals = literals.ToArray();
        Names = names.ToArray();
        IsBare = Names.Length == 1 && Literals[0].Length + Literals[1].Length == 0;
    }

    /// <summary>The text before, between and after the parameters, so one more than <see cref="Names"/>.</summary>
    public string[] Literals { get; }

    public string[] Names { get; }

    /// <summary>One parameter and nothing else.</summary>
    public bool IsBare { get; }

    public bool TakesRest => IsBare && MeansRest(Names[0]);

    /// <summary>The template without its parameters' names.</summary>
    public string Shape => string.Join("{}", Literals);

    /// <summary>True for <c>{key+}</c> and <c>{*path}</c>, by which some documents mean several segments.</summary>
    public static bool MeansRest(string name) => name.Length > 1 && name is ['*', ..] or [.., '+' or '*'];

    /// <summary>Writes the parameters' values, still percent-encoded, from <paramref name="first"/> on.</summary>
    public bool Match(ReadOnlySpan<char> segment, string[] values, int first, StringComparison comparison)
    {
        var text = segment.ToString();
        if (IsBare)
        {
            values[first] = text;
            return text.Length > 0;
        }

        // Clients differ on which characters of literal text they escape, such as the colon in {name}:cancel.
        return MatchFromEnd(text, values, first, comparison)
            || (text.Contains('%') && MatchFromEnd(UnescapeLiteralCharacters(text), values, first, comparison));
    }

    private static bool TryFindBraces(string text, int start, out int open, out int close)
    {
        open = text.IndexOf('{', start);
        close = open < 0 ? -1 : text.IndexOf('}', open);
        return close >= 0;
    }

    // With nothing between two parameters, the second starts at a style's prefix, or else is the last character.
    private static int FindSeparator(string text, string separator, StringComparison comparison)
    {
        if (separator.Length > 0)
        {
            return text.Substring(0, text.Length - 1).LastIndexOf(separator, comparison);
        }

        var prefix = text.LastIndexOfAny(['.', ';']);
        return prefix > 0 ? prefix : text.Length - 1;
    }

    private string Literal(int index) => Literals[index].Replace("%", "%25");

    private string UnescapeLiteralCharacters(string text)
    {
        var characters = Shape.Replace("{}", "").Replace("%", "");
        return Regex.Replace(text, "%[0-7][0-9A-Fa-f]|(?:%[89A-Fa-f][0-9A-Fa-f])+", escape =>
        {
            var decoded = Fields.Decode(escape.Value);
            return decoded.Any(characters.Contains) ? decoded : escape.Value;
        });
    }

    // From the end, so that a.b.svg gives {sheet}.{ext} the extension svg.
    private bool MatchFromEnd(string text, string[] values, int first, StringComparison comparison)
    {
        var prefix = Literal(0);
        var suffix = Literal(Names.Length);
        if (text.Length <= prefix.Length + suffix.Length || !text.StartsWith(prefix, comparison) || !text.EndsWith(suffix, comparison))
        {
            return false;
        }

        text = text.Substring(prefix.Length, text.Length - prefix.Length - suffix.Length);
        for (var i = Names.Length - 1; i > 0; i--)
        {
            var separator = Literal(i);
            var at = FindSeparator(text, separator, comparison);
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
