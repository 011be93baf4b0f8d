using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace SpecMock;

/// <summary>One format's way of escaping a value, undone so that each character can be traced back.</summary>
internal sealed partial class Escapes(Regex escape, Func<string, string> decode)
{
    public static Escapes Json { get; } = new(JsonEscape(), DecodeJson);

    public static Escapes Xml { get; } = new(Entity(), entity => WebUtility.HtmlDecode(entity));

    public static Escapes Percent { get; } = new(PercentEscape(), Fields.Decode);

    public static Escapes Form { get; } = new(FormEscape(), text => text == "+" ? " " : Fields.Decode(text));

    public bool OccurIn(ReadOnlySpan<char> text) => escape.IsMatch(text);

    /// <summary>The origins give, for each index of the plain text and for its end, the index in this one; null if they agree.</summary>
    public (string Plain, List<int>? Origins) Undo(string text)
    {
        if (!OccurIn(text))
        {
            return (text, null);
        }

        var plain = new StringBuilder();
        var origins = new List<int>();
        var position = 0;
        foreach (var match in escape.EnumerateMatches(text))
        {
            CopyUpTo(match.Index);
            var decoded = decode(text.Substring(match.Index, match.Length));
            plain.Append(decoded);
            origins.AddRange(Enumerable.Repeat(match.Index, decoded.Length));
            position = match.Index + match.Length;
        }

        CopyUpTo(text.Length);
        origins.Add(text.Length);
        return (plain.ToString(), origins);

        void CopyUpTo(int end)
        {
            plain.Append(text, position, end - position);
            origins.AddRange(Enumerable.Range(position, end - position));
        }
    }

    private static string DecodeJson(string escape) =>
        escape[1] switch
        {
            'u' => ((char)int.Parse(escape.AsSpan(2), NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString(),
            'n' => "\n",
            'r' => "\r",
            't' => "\t",
            'b' => "\b",
            'f' => "\f",
            _ => escape[1..],
        };

    [GeneratedRegex("""\\(?:u[0-9A-Fa-f]{4}|[nrtbf"\\/])""")]
    private static partial Regex JsonEscape();

    [GeneratedRegex(@"&#?\w{1,8};")]
    private static partial Regex Entity();

    // One character of ASCII, or a run of the bytes that make up others.
    [GeneratedRegex("%[0-7][0-9A-Fa-f]|(?:%[89A-Fa-f][0-9A-Fa-f])+")]
    private static partial Regex PercentEscape();

    [GeneratedRegex(@"\+|%[0-7][0-9A-Fa-f]|(?:%[89A-Fa-f][0-9A-Fa-f])+")]
    private static partial Regex FormEscape();
}
