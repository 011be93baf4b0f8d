using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Text.RegularExpressions;

namespace SpecMock.Reading;

/// <summary>
/// Answers the build's questions about a file without parsing it, so also for a broken one.
/// It uses nothing else of SpecMock, so the build task compiles it in.
/// </summary>
internal static class DocumentScanner
{
    private const int LongestPath = 1024;

    private static readonly char[] Blanks = [' ', '\t', '\r', '\n', '\uFEFF', '\u00A0'];
    private static readonly char[] LineBreaks = ['\r', '\n'];
    private static readonly char[] FlowEnds = [',', '}', ']'];
    private static readonly string[] Extensions = [".yaml", ".yml", ".json"];

    // The value must be a scalar on the key's line or a version below it; a settings section called "swagger" is neither.
    private static readonly Regex VersionKey = new(
        """\G["']?(?:openapi|swagger)["']?[ \t]*:(?:\s*["']?[vV]?\d|[ \t]*(?!true|false|null|["']?(?:/|https?:))[^\s{\[#&])"""
    );

    private static readonly Regex Scheme = new(@"^(?:[A-Za-z][A-Za-z0-9+.\-]+:|//)");
    private static readonly Regex Escape = new(@"\\(?:u(?<code>[0-9A-Fa-f]{4})|x(?<code>[0-9A-Fa-f]{2})|\r?\n[ \t]*|(?<self>.))");

    /// <summary>True for YAML or JSON with a top-level <c>openapi</c> or <c>swagger</c> key.</summary>
    public static bool IsDocument(string path, string text)
    {
        if (!HasDocumentExtension(path))
        {
            return false;
        }

        text = WithoutZeros(text);
        var start = SkipPreamble(text);
        return start < text.Length
            && (text[start] == '{' ? HasKeyInBraces(text, start) : text[start] != '[' && HasKeyAtMargin(text, start));
    }

    /// <summary>The full paths that <c>$ref</c>s and discriminator mappings name. Some may be no reference, or no file.</summary>
    public static IReadOnlyList<string> ReferencedFiles(string path, string text)
    {
        text = WithoutZeros(text);
        var references = new HashSet<string>(StringComparer.Ordinal);
        var hasAliases = false;
        foreach (var key in (string[])["$ref", "$dynamicRef", "\\u0024ref"])
        {
            for (var at = Find(text, key, 0); at >= 0; at = Find(text, key, at + key.Length))
            {
                var colon = Skip(text, Skip(text, at + key.Length, ['"', '\'']), Blanks);
                if (colon < text.Length && text[colon] == ':')
                {
                    hasAliases |= ReadValue(text, colon + 1, reference => references.Add(AddressIn(reference)));
                }
            }
        }

        // Only a parser can tell where a mapping ends or what an alias stands for, so then every value that looks like a file counts.
        if (hasAliases || (Find(text, "discriminator", 0) >= 0 && Find(text, "mapping", 0) >= 0))
        {
            for (var at = text.IndexOf(':'); at >= 0; at = text.IndexOf(':', at + 1))
            {
                ReadValue(text, at + 1, AddIfFile);
            }
        }

        var files = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var reference in references)
        {
            if (ResolvePath(path, reference) is { } file && file != path)
            {
                files.Add(file);
            }
        }

        return [.. files];

        void AddIfFile(string value)
        {
            if (AddressIn(value) is var address && LooksLikeFile(address))
            {
                references.Add(address);
            }
        }
    }

    /// <summary>The full path that a reference without its fragment names; null for a URL, or for what no path can be.</summary>
    public static string? ResolvePath(string referringPath, string address)
    {
        if (address.Length == 0 || address.Length > LongestPath || IsUrl(address))
        {
            return null;
        }

        try
        {
            var relative = Uri.UnescapeDataString(address).Replace('\\', '/');
            return Path.GetFullPath(Path.Combine(Path.GetDirectoryName(referringPath) ?? "", relative));
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException or IOException)
        {
            return null;
        }
    }

    public static bool HasDocumentExtension(string path) =>
        Array.Exists(Extensions, extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    public static bool IsUrl(string address) => Scheme.IsMatch(address);

    /// <summary>Tells a file from a schema's name, which may stand in the same places.</summary>
    public static bool LooksLikeFile(string address) =>
        address.StartsWith("./", StringComparison.Ordinal)
        || address.StartsWith("../", StringComparison.Ordinal)
        || HasDocumentExtension(address);

    /// <summary>Skips blank lines, comments, directives and the mark that starts a YAML document.</summary>
    private static int SkipPreamble(string text)
    {
        var at = Skip(text, 0, Blanks);
        while (at < text.Length)
        {
            var next =
                text[at] is '#' or '%' || Is(text, at, "<<<<<<<") ? EndOfLine(text, at)
                : Is(text, at, "---") ? at + 3
                : SkipJsonComment(text, at);
            if (next == at)
            {
                break;
            }

            at = Skip(text, next, Blanks);
        }

        return at;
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
            var content = Skip(text, line, [' ', '\t']);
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
            if (depth <= 1 && (character == '"' || previous is '{' or ',') && IsVersionKey(text, at))
            {
                return true;
            }

            var afterComment = previous == ':' ? at : SkipJsonComment(text, at);
            if (afterComment > at)
            {
                at = afterComment;
                continue;
            }

            depth +=
                character is '{' or '[' ? 1
                : character is '}' or ']' ? -1
                : 0;
            previous = character;

            // A string ends with its line at the latest, so that one lost quote does not hide the rest.
            at = (character == '"' ? ClosingQuote(text, at, text.Length, stopAtLineEnd: true) : at) + 1;
        }

        return false;
    }

    private static bool IsVersionKey(string text, int at) =>
        at + 1 < text.Length && text[text[at] is '"' or '\'' ? at + 1 : at] is 'o' or 's' && VersionKey.IsMatch(text, at);

    /// <summary>Passes on each reading of the value that follows a colon. Returns true if an alias stands there.</summary>
    private static bool ReadValue(string text, int at, Action<string> take)
    {
        var limit = Math.Min(text.Length, at + LongestPath);
        at = Skip(text, at, Blanks);

        // Anchors, tags, block indicators and comments come before the value itself.
        while (at < limit && (text[at] is '&' or '!' or '|' or '>' || Is(text, at, "# ")))
        {
            var next = text.IndexOfAny(text[at] == '#' ? LineBreaks : Blanks, at, limit - at);
            at = next < 0 ? limit : Skip(text, next, Blanks);
        }

        if (at >= limit || text[at] is '{' or '[' or '#' or '*')
        {
            return at < limit && text[at] == '*';
        }

        if (text[at] is '"' or '\'')
        {
            var quoted = text.Substring(at + 1, ClosingQuote(text, at, limit, stopAtLineEnd: false) - at - 1);
            take(text[at] == '"' ? Unescape(quoted) : quoted.Replace("''", "'"));
            return false;
        }

        // A comma or bracket ends a plain value only in flow style, so both readings count.
        var lineEnd = text.IndexOfAny(LineBreaks, at, limit - at);
        var plain = text.Substring(at, (lineEnd < 0 ? limit : lineEnd) - at);
        take(plain);
        take(plain.Split(FlowEnds, 2)[0]);
        return false;
    }

    private static string AddressIn(string reference) =>
        (reference.IndexOf('#') is >= 0 and var fragment ? reference.Substring(0, fragment) : reference).Trim();

    private static string Unescape(string text) =>
        Find(text, "\\", 0) < 0
            ? text
            : Escape.Replace(text, match =>
                match.Groups["code"] is { Success: true } code
                    ? ((char)int.Parse(code.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString()
                    : match.Groups["self"].Value
            );

    private static int ClosingQuote(string text, int opening, int limit, bool stopAtLineEnd)
    {
        var quote = text[opening];
        for (var at = opening + 1; at < limit; at++)
        {
            if (quote == '"' ? text[at] == '\\' : Is(text, at, "''"))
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

    private static int SkipJsonComment(string text, int at)
    {
        if (text[at] == '/' && Is(text, at, "/*"))
        {
            var end = Find(text, "*/", at + 2);
            return end < 0 ? text.Length : end + 2;
        }

        return text[at] == '/' && Is(text, at, "//") ? EndOfLine(text, at) : at;
    }

    private static int Skip(string text, int at, char[] characters)
    {
        while (at < text.Length && Array.IndexOf(characters, text[at]) >= 0)
        {
            at++;
        }

        return at;
    }

    private static int EndOfLine(string text, int at) => text.IndexOfAny(LineBreaks, at) is >= 0 and var end ? end : text.Length;

    private static int Find(string text, string word, int from) => text.IndexOf(word, from, StringComparison.Ordinal);

    private static bool Is(string text, int at, string word) => string.CompareOrdinal(text, at, word, 0, word.Length) == 0;

    // The compiler reads UTF-16 without a byte-order mark as one character a byte.
    private static string WithoutZeros(string text) =>
        text.Length > 1 && (text[0] == '\0' || text[1] == '\0') ? text.Replace("\0", "") : text;
}
