using System.Text.RegularExpressions;
using SharpYaml;
using SharpYaml.Events;

namespace SpecMock.OpenApi.Yaml;

/// <summary>Says why YAML could not be parsed. The parser tells where it gave up, which is often below the mistake.</summary>
internal sealed class YamlErrors(SourceFile file, Node? unclosed, Scalar? lastScalar)
{
    private const string Misaligned =
        "This line's indentation does not match the lines above. Align it with the keys or list items that it belongs to.";
    private const string MissingColon =
        "This line is not of the form 'key: value'. Add the colon and a space after it, or indent the line if it continues the text above.";
    private const string UnclosedQuote = "The quote that opens here is not closed. Add the closing quote.";

    private static readonly Regex KeyColon = new(@":(?:[ \t]|$)");

    public static bool IsAboutAnchorName(Exception exception) => exception.Message.Contains("anchor or alias");

    public ProblemException Explain(Exception exception, Mark lastEnd)
    {
        var (start, end) = exception is YamlException marked ? (marked.Start, marked.End) : (lastEnd, lastEnd);
        var (offset, message) = Cause(exception.Message, OffsetOf(start), OffsetOf(end));

        // A no-break space looks like the space that a key's colon needs, and leaves the line without a key.
        var from = file.StartOf(ContentLineAtOrAbove(file.LineOf(offset) - 1));
        var hidden = file.Text.IndexOf(":\u00A0", from, file.EndOf(file.LineOf(offset)) - from, StringComparison.Ordinal);
        return hidden >= 0 && !HasKey(file.LineOf(hidden))
            ? ProblemException.At(
                ProblemKind.Syntax,
                file,
                hidden + 1,
                "A no-break space (U+00A0) follows this colon. Replace it with an ordinary space."
            )
            : ProblemException.At(ProblemKind.Syntax, file, offset, message);
    }

    private (int Offset, string Message) Cause(string reason, int start, int end)
    {
        var line = file.LineOf(end);
        var tab = file.Text.IndexOf('\t', file.StartOf(line), ContentOf(line) - file.StartOf(line));
        if (tab >= 0)
        {
            return (tab, "This line is indented with a tab, which YAML does not allow. Indent with spaces.");
        }

        if (reason.Contains("parsing a quoted scalar"))
        {
            return (
                file.Text.LastIndexOf('\\', Math.Min(end, file.Text.Length - 1)),
                "This backslash starts no valid escape. Write it twice, or put the text in single quotes."
            );
        }

        if (reason.Contains("quoted scalar"))
        {
            return (start, UnclosedQuote);
        }

        if (
            lastScalar is { Style: ScalarStyle.SingleQuoted or ScalarStyle.DoubleQuoted }
            && lastScalar.End.Line == file.LineOf(start)
            && FollowsWithoutBreak(start)
        )
        {
            // A lost quote makes the text run on to the next quote in the file.
            return lastScalar.Start.Line < lastScalar.End.Line
                ? (OffsetOf(lastScalar.Start), UnclosedQuote)
                : (
                    start,
                    "Text follows the closing quote. Quote the whole value, and write a quote inside it as '' or \\\"; between items, add a comma."
                );
        }

        return CauseInStructure(reason, start, end);
    }

    private (int Offset, string Message) CauseInStructure(string reason, int start, int end)
    {
        var line = file.LineOf(start);
        var startsLine = start <= ContentOf(line);
        if (
            reason.Contains("flow sequence")
            || reason.Contains("flow mapping")
            || (reason.Contains("node content") && unclosed is not null)
        )
        {
            var bracket = unclosed is { IsArray: true } ? ']' : '}';
            return (
                unclosed?.Offset ?? start,
                $"A comma or the closing '{bracket}' is missing from what opens here. Add it, or put the value in quotes if it is text."
            );
        }

        if (reason.Contains("unexpected ':'"))
        {
            return (end, "This colon needs a space after it. Add one, or put the value in quotes if the colon is part of it.");
        }

        if (reason.Contains("expected ':'"))
        {
            return (ContentOf(LineWithoutKey(startsLine || HasKey(line) ? line - 1 : line)), MissingColon);
        }

        if (reason.Contains("Mapping values"))
        {
            if (KeyColon.IsMatch(file.Text.Substring(file.StartOf(line), start - file.StartOf(line))))
            {
                return (start, "An unquoted value cannot contain ': '. Put the whole value in quotes.");
            }

            var above = ContentLineAtOrAbove(line - 1);
            return HasKey(above) ? (ContentOf(line), Misaligned) : (ContentOf(above), MissingColon);
        }

        if (
            !startsLine
            || reason.Contains("cannot start")
            || reason.Contains("anchor")
            || reason.Contains("directive")
            || reason.Contains("block scalar")
        )
        {
            var character =
                start < file.Text.Length
                    ? Excerpt.Quote(file.Text.Substring(start, char.IsHighSurrogate(file.Text[start]) ? 2 : 1))
                    : "the end of the file";
            return (start, $"YAML does not expect {character} here. If it is part of a value, put the whole value in quotes.");
        }

        return (start, Misaligned);
    }

    private bool FollowsWithoutBreak(int offset)
    {
        var quoteEnd = OffsetOf(lastScalar!.End);
        return offset >= quoteEnd
            && (lastScalar.Start.Line < lastScalar.End.Line || file.Text.AsSpan(quoteEnd, offset - quoteEnd).IsWhiteSpace());
    }

    private int LineWithoutKey(int line)
    {
        line = ContentLineAtOrAbove(line);
        while (
            line > 0
            && ContentLineAtOrAbove(line - 1) is var above
            && !HasKey(above)
            && ContentOf(above) - file.StartOf(above) < ContentOf(line) - file.StartOf(line)
        )
        {
            line = above;
        }

        return line;
    }

    private int ContentLineAtOrAbove(int line)
    {
        while (line > 0 && (ContentOf(line) == file.EndOf(line) || file.Text[ContentOf(line)] == '#'))
        {
            line--;
        }

        return Math.Max(line, 0);
    }

    private bool HasKey(int line) => KeyColon.IsMatch(file.TextOf(line));

    private int ContentOf(int line) => file.EndOf(line) - file.TextOf(line).TrimStart(' ', '\t').Length;

    private int OffsetOf(Mark mark) => YamlTreeReader.OffsetOf(file, mark);
}
