using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>Runs a mapping's regular expressions as Java would: against the whole text, with a dot that crosses lines.</summary>
internal static class JavaRegex
{
    public static readonly TimeSpan Limit = TimeSpan.FromSeconds(5);

    // Java's classes are ASCII only, and .NET lacks the POSIX names.
    private static readonly Dictionary<string, string> Classes = new()
    {
        [@"\d"] = "0-9",
        [@"\w"] = "a-zA-Z0-9_",
        [@"\h"] = @" \t",
        [@"\p{Alpha}"] = "a-zA-Z",
        [@"\p{Digit}"] = "0-9",
        [@"\p{Alnum}"] = "a-zA-Z0-9",
        [@"\p{Upper}"] = "A-Z",
        [@"\p{Lower}"] = "a-z",
        [@"\p{XDigit}"] = "0-9a-fA-F",
        [@"\p{Space}"] = @"\s",
        [@"\p{Blank}"] = @" \t",
        [@"\p{Punct}"] = @"!-/:-@\[-`{-~",
        [@"\p{ASCII}"] = @"\x00-\x7F",
    };

    public static Regex Whole(string pattern) => Whole(pattern, RegexOptions.Singleline);

    public static Regex Whole(string pattern, RegexOptions options)
    {
        var translated = Translate(pattern);

        // Alone first, so that an error shows the user's own pattern, and a stray parenthesis cannot pair with ours.
        _ = new Regex(translated);
        return new Regex($@"\A(?:{translated})\z", options | RegexOptions.CultureInvariant, Limit);
    }

    public static Regex Anywhere(string pattern) => new(Translate(pattern), RegexOptions.CultureInvariant, Limit);

    /// <summary>Escapes text so that both Java and .NET read it literally.</summary>
    public static string Escape(string text) =>
        string.Concat(text.Select(c => @"\.[]{}()*+?^$|".Contains(c, StringComparison.Ordinal) ? "\\" + c : c.ToString()));

    private static string Translate(string pattern)
    {
        var isInClass = false;
        return Regex.Replace(pattern, @"\\Q(?<quoted>.*?)(\\E|\z)|\\p\{\w+\}|\\.|&&|[\[\]]", Replace, RegexOptions.Singleline);

        string Replace(Match token)
        {
            if (isInClass && token.Value is "[" or "&&")
            {
                throw new FormatException("Unions and intersections of character classes are not supported.");
            }

            isInClass = token.Value == "[" || (isInClass && token.Value != "]");
            if (token.Groups["quoted"].Success)
            {
                return Escape(token.Groups["quoted"].Value);
            }

            if (Classes.TryGetValue(token.Value, out var members))
            {
                return isInClass ? members : $"[{members}]";
            }

            return token.Value == @"\_" ? "_" : token.Value;
        }
    }
}
