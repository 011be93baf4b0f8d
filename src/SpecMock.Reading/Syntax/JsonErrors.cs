using System.Text.Json;

namespace SpecMock.Reading.Syntax;

/// <summary>Says why JSON could not be parsed. It goes by the text, since the reader's messages vary with its version and language.</summary>
internal static class JsonErrors
{
    public static ProblemException Explain(SourceFile file, JsonException exception, Node? unclosed)
    {
        var line = (int)Math.Min(exception.LineNumber ?? 0, file.LineCount - 1);
        var offset = (int)Math.Min(file.StartOf(line) + (exception.BytePositionInLine ?? 0), file.EndOf(line));
        var (place, message) = Cause(file, line, offset, unclosed);
        return ProblemException.At(ProblemKind.Syntax, file, place, message);
    }

    private static (int Offset, string Message) Cause(SourceFile file, int line, int offset, Node? unclosed)
    {
        var text = file.Text;
        var quote = OpenQuote(text, file.StartOf(line), offset);
        if (quote >= 0 && offset == file.EndOf(line))
        {
            return (quote, "This string has no closing quote on its line. Add the quote, or write a line break as \\n.");
        }

        if (quote >= 0 && text.LastIndexOf('\\', offset) is var backslash && backslash > quote)
        {
            return (backslash, "This backslash starts no valid escape. Write a backslash itself as \\\\.");
        }

        var rest = text.AsSpan(offset).Trim();
        if (rest.IsEmpty || rest is [','])
        {
            var what = unclosed is null
                ? "before any value"
                : $"before the {(unclosed.IsArray ? "list" : "object")} on line {unclosed.Position.Line} is closed";
            return (
                text.AsSpan().TrimEnd().Length,
                $"The file ends {what}. Add what is missing, or fetch the file again if it was cut short."
            );
        }

        if (unclosed is null)
        {
            return (offset, "There is text outside the document's outer braces. Remove it, or look for a '}' too many above.");
        }

        var before = text.AsSpan(0, offset).TrimEnd();
        var previous = before.IsEmpty ? ' ' : before[before.Length - 1];
        var word = offset;
        while (word > 0 && (char.IsLetterOrDigit(text[word - 1]) || text[word - 1] is '.' or '-' or '+'))
        {
            word--;
        }

        return rest[0] switch
        {
            '\'' or '\u2018' or '\u2019' or '\u201C' or '\u201D' => (
                offset,
                "JSON needs straight double quotes (\") around keys and strings. Replace this quote."
            ),
            '}' or ']' or ',' when word == offset && previous is ':' or ',' => (
                offset,
                $"A value is missing before this '{rest[0]}'. Add one, or remove what is left over."
            ),
            '}' or ']' when (rest[0] == ']') != unclosed.IsArray => (
                offset,
                $"This '{rest[0]}' does not match the bracket opened on line {unclosed.Position.Line}. Close that one first."
            ),
            var next
                when (next is '"' or '{' or '[' && previous is not ('{' or '[' or ',' or ':')) || (word == offset && previous == '"') => (
                offset,
                "A comma or colon is missing before this. Add it; a quote inside a string is written \\\"."
            ),
            _ => (word, "This is not valid JSON. Put keys and text in double quotes; only numbers, true, false and null go without."),
        };
    }

    /// <summary>The quote that opens the string in which <paramref name="offset"/> lies, or -1.</summary>
    private static int OpenQuote(string text, int lineStart, int offset)
    {
        var quote = -1;
        for (var at = lineStart; at < offset; at++)
        {
            if (text[at] == '"')
            {
                quote = quote < 0 ? at : -1;
            }
            else if (text[at] == '\\' && quote >= 0)
            {
                at++;
            }
        }

        return quote;
    }
}
