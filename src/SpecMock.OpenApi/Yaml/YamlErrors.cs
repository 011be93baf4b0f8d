using SharpYaml;
using SharpYaml.Events;

namespace SpecMock.OpenApi.Yaml;

/// <summary>Says why YAML could not be parsed. The parser tells where it gave up, which is often below the mistake.</summary>
internal sealed class YamlErrors(SourceFile file, Node? unclosed, Scalar? lastScalar)
{
    private const string Misaligned =
        "This line's indentation does not match the lines above. Align it with the keys or list items that it belongs to.";
    private const string MissingColon =
        "This line is not of the form 'key: value'. "
        + "Add the colon and a space after it, or indent the line if it continues the text above.";
    private const string UnclosedQuote = "The quote that opens here is not closed. Add the closing quote.";
    private const string TextAfterQuote =
        "Text follows the closing quote. Quote the whole value, and write a quote inside it as '' or \\\"; between items, add a comma.";

    private readonly YamlLines lines = new(file);

    public static bool IsAboutAnchorName(Exception exception) => exception.Message.Contains("anchor or alias");

    public ProblemException Explain(Exception exception, Mark lastEnd)
    {
        var marked = exception as YamlException;
        var start = OffsetOf(marked?.Start ?? lastEnd);
        var end = OffsetOf(marked?.End ?? lastEnd);
        var cause = Cause(exception.Message, start, end);
        var (offset, message) = NoBreakSpaceNear(cause.Offset) ?? cause;
        return ProblemException.At(ProblemKind.Syntax, file, offset, message);
    }

    private static bool MentionsAny(string reason, params string[] phrases) => phrases.Any(reason.Contains);

    /// <summary>A no-break space looks like the space that a key's colon needs, and leaves the line without a key.</summary>
    private (int Offset, string Message)? NoBreakSpaceNear(int offset)
    {
        var line = file.LineOf(offset);
        var from = file.StartOf(lines.ContentLineAtOrAbove(line - 1));
        var colon = file.Text.IndexOf(":\u00A0", from, file.EndOf(line) - from, StringComparison.Ordinal);
        if (colon < 0 || lines.HasKey(file.LineOf(colon)))
        {
            return null;
        }

        return (colon + 1, "A no-break space (U+00A0) follows this colon. Replace it with an ordinary space.");
    }

    private (int Offset, string Message) Cause(string reason, int start, int end)
    {
        var line = file.LineOf(end);
        var tab = file.Text.IndexOf('\t', file.StartOf(line), lines.IndentationOf(line));
        if (tab >= 0)
        {
            return (tab, "This line is indented with a tab, which YAML does not allow. Indent with spaces.");
        }

        if (reason.Contains("parsing a quoted scalar"))
        {
            var backslash = file.Text.LastIndexOf('\\', Math.Min(end, file.Text.Length - 1));
            return (backslash, "This backslash starts no valid escape. Write it twice, or put the text in single quotes.");
        }

        if (reason.Contains("quoted scalar"))
        {
            return (start, UnclosedQuote);
        }

        return CauseAfterQuote(start) ?? CauseInStructure(reason, start, end);
    }

    /// <summary>Null unless the parser stopped on the line of a closing quote, and because of that quote.</summary>
    private (int Offset, string Message)? CauseAfterQuote(int start)
    {
        if (lastScalar is not { Style: ScalarStyle.SingleQuoted or ScalarStyle.DoubleQuoted })
        {
            return null;
        }

        var quoteEnd = OffsetOf(lastScalar.End);
        var isLaterOnSameLine = lastScalar.End.Line == file.LineOf(start) && start >= quoteEnd;
        if (!isLaterOnSameLine)
        {
            return null;
        }

        // A lost quote makes the text run on to the next quote in the file.
        var spansLines = lastScalar.Start.Line < lastScalar.End.Line;
        if (spansLines)
        {
            return (OffsetOf(lastScalar.Start), UnclosedQuote);
        }

        var followsDirectly = file.Text.AsSpan(quoteEnd, start - quoteEnd).IsWhiteSpace();
        return followsDirectly ? (start, TextAfterQuote) : null;
    }

    private (int Offset, string Message) CauseInStructure(string reason, int start, int end)
    {
        var lacksNode = unclosed is not null && reason.Contains("node content");
        if (lacksNode || MentionsAny(reason, "flow sequence", "flow mapping"))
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

        var line = file.LineOf(start);
        var startsLine = start <= lines.ContentOf(line);
        if (reason.Contains("expected ':'"))
        {
            var isMistakeAbove = startsLine || lines.HasKey(line);
            var keyless = lines.FirstLineWithoutKey(isMistakeAbove ? line - 1 : line);
            return (lines.ContentOf(keyless), MissingColon);
        }

        if (reason.Contains("Mapping values"))
        {
            return CauseOfMisplacedColon(line, start);
        }

        if (!startsLine || MentionsAny(reason, "cannot start", "anchor", "directive", "block scalar"))
        {
            return (
                start,
                $"YAML does not expect {DescribeCharacterAt(start)} here. If it is part of a value, put the whole value in quotes."
            );
        }

        return (start, Misaligned);
    }

    private (int Offset, string Message) CauseOfMisplacedColon(int line, int colon)
    {
        if (lines.HasKeyBefore(colon))
        {
            return (colon, "An unquoted value cannot contain ': '. Put the whole value in quotes.");
        }

        var above = lines.ContentLineAtOrAbove(line - 1);
        return lines.HasKey(above) ? (lines.ContentOf(line), Misaligned) : (lines.ContentOf(above), MissingColon);
    }

    private string DescribeCharacterAt(int offset)
    {
        if (offset >= file.Text.Length)
        {
            return "the end of the file";
        }

        var length = char.IsHighSurrogate(file.Text[offset]) ? 2 : 1;
        return Excerpt.Quote(file.Text.Substring(offset, length));
    }

    private int OffsetOf(Mark mark) => YamlTreeReader.OffsetOf(file, mark);
}
