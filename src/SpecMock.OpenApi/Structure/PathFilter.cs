namespace SpecMock.OpenApi.Structure;

/// <summary>Decides which paths are kept, and remembers the globs that never matched.</summary>
internal sealed class PathFilter(ReadOptions options)
{
    private readonly List<Glob> includes = Parse("MockInclude", options.Include);
    private readonly List<Glob> excludes = Parse("MockExclude", options.Exclude);

    public bool IsEmpty => includes.Count + excludes.Count == 0;

    public bool Keeps(string path)
    {
        var isIncluded = includes.Count == 0 || MatchesAny(includes, path);
        var isExcluded = MatchesAny(excludes, path);
        return isIncluded && !isExcluded;
    }

    public void ReportUnused(Node place, ReadContext context)
    {
        foreach (var glob in includes.Concat(excludes).Where(glob => !glob.HasMatched))
        {
            context.Warn(
                ProblemKind.UnusedFilter,
                place,
                $"The glob {Excerpt.Quote(glob.Text)} in {glob.Setting} matches no path. "
                    + "Write it like the keys under 'paths', as in /users/**, or remove it."
            );
        }
    }

    private static List<Glob> Parse(string setting, string? list) =>
        [.. (list ?? "").Split(',').Select(text => text.Trim()).Where(text => text.Length > 0).Select(text => new Glob(setting, text))];

    // Every glob is tried, so that one that another shadows does not look unused.
    private static bool MatchesAny(List<Glob> globs, string path) => globs.Aggregate(false, (found, glob) => glob.Matches(path) || found);

    private sealed class Glob(string setting, string text)
    {
        private readonly string pattern = text[0] == '/' ? text : "/" + text;

        public string Setting { get; } = setting;

        public string Text { get; } = text;

        public bool HasMatched { get; private set; }

        public bool Matches(string path)
        {
            var matches = IsMatch(path) || IsMatch(path.Split('?', '#')[0]);
            HasMatched |= matches;
            return matches;
        }

        /// <summary>Tracks every length of the path that the pattern so far can match, so nothing backtracks.</summary>
        private bool IsMatch(string path)
        {
            var reached = new bool[path.Length + 1];
            reached[0] = true;
            for (var at = 0; at < pattern.Length; )
            {
                var token = TokenAt(at);
                reached = Advance(reached, token, path);
                at += token.Length;
            }

            return reached[path.Length];
        }

        /// <summary>The lengths that are matched with one more token.</summary>
        private static bool[] Advance(bool[] reached, string token, string path)
        {
            var next = new bool[reached.Length];
            next[0] = reached[0] && token is "/**" or "**" or "*";
            var isBelowMatch = false;
            for (var length = 1; length <= path.Length; length++)
            {
                var last = path[length - 1];
                isBelowMatch |= reached[length - 1] && last == '/';
                next[length] = token switch
                {
                    "/**" => reached[length] || isBelowMatch,
                    "**" => reached[length] || next[length - 1],
                    "*" => reached[length] || (next[length - 1] && last != '/'),
                    _ => reached[length - 1] && last == token[0],
                };
            }

            return next;
        }

        // "/**" as a whole segment also stands for no segment, which lets /users/** keep /users.
        private string TokenAt(int at) =>
            pattern.AsSpan(at) switch
            {
                ['/', '*', '*'] or ['/', '*', '*', '/', ..] => "/**",
                ['*', '*', ..] => "**",
                _ => pattern.Substring(at, 1),
            };
    }
}
