using System.Text.RegularExpressions;
using static SpecMock.Reading.RawText;

namespace SpecMock.Reading;

/// <summary>Looks for a top-level <c>openapi</c> or <c>swagger</c> key without parsing.</summary>
internal static class VersionKeyScanner
{
    private const string DocumentStart = "---";
    private const string ConflictMarker = "<<<<<<<";

    // The value must be a scalar on the key's line or a version below it; a settings section called "swagger" is neither.
    private const string Key = """["']?(?:openapi|swagger)["']?[ \t]*:""";
    private const string Version = """\s*["']?[vV]?\d""";
    private const string NoSwitchOrUrl = """(?!true|false|null|["']?(?:/|https?:))""";
    private const string ScalarOnLine = $$"""[ \t]*{{NoSwitchOrUrl}}[^\s{\[#&]""";

    private static readonly Regex VersionKey = new($@"\G{Key}(?:{Version}|{ScalarOnLine})");
    private static readonly char[] Indentation = [' ', '\t'];

    public static bool HasVersionKey(string text)
    {
        var start = SkipPreamble(text);
        if (start >= text.Length)
        {
            return false;
        }

        return text[start] switch
        {
            '{' => HasKeyInBraces(text, start),
            '[' => false,
            _ => HasKeyAtMargin(text, start),
        };
    }

    /// <summary>Skips blank lines, comments, directives and the mark that starts a YAML document.</summary>
    private static int SkipPreamble(string text)
    {
        var at = Skip(text, 0, Blanks);
        while (at < text.Length)
        {
            var next = SkipPreambleItem(text, at);
            if (next == at)
            {
                break;
            }

            at = Skip(text, next, Blanks);
        }

        return at;
    }

    private static int SkipPreambleItem(string text, int at)
    {
        var isCommentOrDirective = text[at] is '#' or '%';
        if (isCommentOrDirective || IsAt(text, at, ConflictMarker))
        {
            return EndOfLine(text, at);
        }

        return IsAt(text, at, DocumentStart) ? at + DocumentStart.Length : SkipJsonComment(text, at);
    }

    private static bool HasKeyAtMargin(string text, int start)
    {
        var margin = 0;
        while (margin < start && text[start - margin - 1] is ' ' or '\t')
        {
            margin++;
        }

        for (var line = start; line < text.Length; line = EndOfLine(text, line) + 1)
        {
            var content = Skip(text, line, Indentation);
            if (content - line <= margin && IsVersionKey(text, content))
            {
                return true;
            }
        }

        return false;
    }

    private static bool HasKeyInBraces(string text, int start)
    {
        var depth = 0;
        var previous = ' ';
        for (var at = start; at < text.Length; at = Skip(text, at, Blanks))
        {
            var character = text[at];
            var mayStartKey = character == '"' || previous is '{' or ',';
            if (depth <= 1 && mayStartKey && IsVersionKey(text, at))
            {
                return true;
            }

            // After a colon, two slashes belong to an unquoted URL.
            var afterComment = previous == ':' ? at : SkipJsonComment(text, at);
            if (afterComment > at)
            {
                at = afterComment;
                continue;
            }

            switch (character)
            {
                case '{' or '[':
                    depth++;
                    break;
                case '}' or ']':
                    depth--;
                    break;
                case '"':
                    // A string ends with its line at the latest, so that one lost quote does not hide the rest.
                    at = ClosingQuote(text, at, text.Length, stopAtLineEnd: true);
                    break;
            }

            previous = character;
            at++;
        }

        return false;
    }

    private static bool IsVersionKey(string text, int at)
    {
        if (at + 1 >= text.Length)
        {
            return false;
        }

        // The first letter spares most keys the regular expression.
        var isQuoted = text[at] is '"' or '\'';
        var firstLetter = isQuoted ? text[at + 1] : text[at];
        return firstLetter is 'o' or 's' && VersionKey.IsMatch(text, at);
    }

    private static int SkipJsonComment(string text, int at)
    {
        if (text[at] != '/')
        {
            return at;
        }

        if (IsAt(text, at, "/*"))
        {
            var end = Find(text, "*/", at + 2);
            return end < 0 ? text.Length : end + 2;
        }

        return IsAt(text, at, "//") ? EndOfLine(text, at) : at;
    }
}
