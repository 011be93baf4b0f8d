namespace SpecMock.Reading;

/// <summary>Steps through YAML or JSON that has not been parsed. A method that takes an offset and skips gives the offset after.</summary>
internal static class RawText
{
    public static readonly char[] Blanks = [' ', '\t', '\r', '\n', '\uFEFF', '\u00A0'];
    public static readonly char[] LineBreaks = ['\r', '\n'];
    public static readonly char[] Quotes = ['"', '\''];

    public static int Find(string text, string word, int from = 0) => text.IndexOf(word, from, StringComparison.Ordinal);

    public static bool IsAt(string text, int at, string word) => string.CompareOrdinal(text, at, word, 0, word.Length) == 0;

    public static int Skip(string text, int at, char[] characters)
    {
        while (at < text.Length && Array.IndexOf(characters, text[at]) >= 0)
        {
            at++;
        }

        return at;
    }

    /// <summary>The offset of the first of these characters, or the limit if none comes before it.</summary>
    public static int SkipUntil(string text, int at, char[] characters, int limit)
    {
        var found = text.IndexOfAny(characters, at, limit - at);
        return found < 0 ? limit : found;
    }

    public static int EndOfLine(string text, int at) => SkipUntil(text, at, LineBreaks, text.Length);

    /// <summary>The offset of the quote that closes a string, or where the search for it stopped.</summary>
    public static int ClosingQuote(string text, int opening, int limit, bool stopAtLineEnd)
    {
        var quote = text[opening];
        for (var at = opening + 1; at < limit; at++)
        {
            var startsEscape = quote == '"' ? text[at] == '\\' : IsAt(text, at, "''");
            if (startsEscape)
            {
                at++;
            }
            else if (text[at] == quote || (stopAtLineEnd && text[at] == '\n'))
            {
                return at;
            }
        }

        return limit;
    }
}
