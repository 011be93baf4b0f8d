using System.Text.Json;

namespace SpecMock.Reading.Syntax;

/// <summary>
/// Says why JSON could not be parsed. It goes by the text, since the reader's messages vary with its version and language.
/// </summary>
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
        var halfCharacter = DocumentText.FindBackslashInCharacter(text, file.StartOf(line), Math.Min(offset + 1, text.Length));
        if (halfCharacter >= 0)
        {
            const string Message =
                "The file is not UTF-8: this backslash is half of a character in an encoding such as Shift-JIS, Big5 or GBK. "
                + "Save the file as UTF-8.";
            return (halfCharacter, Message);
        }

        var quote = OpenQuote(text, file.StartOf(line), offset);
        if (quote >= 0)
        {
            if (offset == file.EndOf(line))
            {
                return (quote, "This string has no closing quote on its line. Add the quote, or write a line break as \\n.");
            }

            var backslash = text.LastIndexOf('\\', offset);
            if (backslash > quote)
            {
                return (backslash, "This backslash starts no valid escape. Write a backslash itself as \\\\.");
            }
        }

        var rest = text.AsSpan(offset).Trim();
        if (rest is "" or ",")
        {
            return (text.AsSpan().TrimEnd().Length, EndsTooSoon(unclosed));
        }

        if (unclosed is null)
        {
            return (offset, "There is text outside the document's outer braces. Remove it, or look for a '}' too many above.");
        }

        return CauseInContainer(text, offset, next: rest[0], unclosed);
    }

    private static string EndsTooSoon(Node? unclosed)
    {
        const string Advice = "Add what is missing, or fetch the file again if it was cut short.";
        if (unclosed is null)
        {
            return $"The file ends before any value. {Advice}";
        }

        var container = unclosed.IsArray ? "list" : "object";
        return $"The file ends before the {container} on line {unclosed.Position.Line} is closed. {Advice}";
    }

    private static (int Offset, string Message) CauseInContainer(string text, int offset, char next, Node unclosed)
    {
        if (next is '\'' or '\u2018' or '\u2019' or '\u201C' or '\u201D')
        {
            return (offset, "JSON needs straight double quotes (\") around keys and strings. Replace this quote.");
        }

        var before = text.AsSpan(0, offset).TrimEnd();
        var previous = before.IsEmpty ? ' ' : before[before.Length - 1];
        var wordStart = StartOfWord(text, offset);
        var isBetweenTokens = wordStart == offset;

        var followsSeparator = isBetweenTokens && previous is ':' or ',';
        if (followsSeparator && next is '}' or ']' or ',')
        {
            return (offset, $"A value is missing before this '{next}'. Add one, or remove what is left over.");
        }

        var wrongBracket = unclosed.IsArray ? '}' : ']';
        if (next == wrongBracket)
        {
            return (offset, $"This '{next}' does not match the bracket opened on line {unclosed.Position.Line}. Close that one first.");
        }

        var startsValue = next is '"' or '{' or '[';
        var isValueDue = previous is '{' or '[' or ',' or ':';
        var followsString = isBetweenTokens && previous == '"';
        if ((startsValue && !isValueDue) || followsString)
        {
            return (offset, "A comma or colon is missing before this. Add it; a quote inside a string is written \\\".");
        }

        return (wordStart, "This is not valid JSON. Put keys and text in double quotes; only numbers, true, false and null go without.");
    }

    /// <summary>The reader stops in the middle of a malformed number or keyword.</summary>
    private static int StartOfWord(string text, int offset)
    {
        while (offset > 0 && IsWordCharacter(text[offset - 1]))
        {
            offset--;
        }

        return offset;
    }

    private static bool IsWordCharacter(char character) => char.IsLetterOrDigit(character) || character is '.' or '-' or '+';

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
