namespace SpecMock.Contracts;

/// <summary>The path of a server's URL, which stands before every operation's path.</summary>
internal sealed class BasePath
{
    private const string Wildcard = "*";
    private const int MaxSpellings = 256;

    private readonly string[] segments;

    public BasePath(string url)
    {
        var path = url.Substring(StartOfPath(url));
        var parts = new List<string>(path.Substring(0, PathTemplate.EndOfPath(path)).Split(['/'], StringSplitOptions.RemoveEmptyEntries));
        parts.RemoveAll(static part => part is "." or "..");
        segments = parts.ConvertAll(Fields.Decode).ToArray();
        Text = segments.Length == 0 ? "" : "/" + string.Join("/", segments);
    }

    /// <summary>With a leading slash and no trailing one; empty for the root.</summary>
    public string Text { get; }

    /// <summary>Every base path that the servers allow, the default spelling of each first.</summary>
    public static List<BasePath> Of(IReadOnlyList<Server> servers)
    {
        var paths = new List<BasePath>();
        foreach (var server in servers)
        {
            foreach (var url in server.Variables.Count == 0 ? [server.Url] : Spellings(server))
            {
                var path = new BasePath(WithScheme(url));
                if (!path.IsAmong(paths))
                {
                    paths.Add(path);
                }
            }
        }

        return paths;
    }

    /// <summary>Authors write "api.example.com/v1" where they mean a host.</summary>
    public static string WithScheme(string url)
    {
        if (url.StartsWith("//", StringComparison.Ordinal))
        {
            return "https:" + url;
        }

        var first = url.Split('/')[0];
        var startsWithHost = !url.Contains("://") && first.Length > 2 && first.IndexOfAny(['.', ':']) > 0 && !IsVersion(first);
        return startsWithHost ? "https://" + url : url;
    }

    public static int LongestFirst(BasePath a, BasePath b) =>
        a.segments.Length != b.segments.Length ? b.segments.Length - a.segments.Length : string.CompareOrdinal(b.Text, a.Text);

    public bool IsAmong(List<BasePath> paths) => paths.Exists(other => other.Text == Text);

    /// <summary>How many characters of a request's path this covers, or -1.</summary>
    public int Match(string path, StringComparison comparison = StringComparison.Ordinal)
    {
        var position = 0;
        foreach (var expected in segments)
        {
            if (position >= path.Length)
            {
                return -1;
            }

            var end = PathTemplate.EndOfSegment(path.AsSpan(), position);
            if (!SegmentMatches(expected, path.AsSpan(position + 1, end - position - 1), comparison))
            {
                return -1;
            }

            position = end;
        }

        return position;
    }

    private static int StartOfPath(string url)
    {
        var host = url.IndexOf("//", StringComparison.Ordinal);
        return host < 0 ? 0 : PathTemplate.EndOfSegment(url.AsSpan(), host + 1);
    }

    private static bool SegmentMatches(string expected, ReadOnlySpan<char> actual, StringComparison comparison)
    {
        if (actual.Equals(expected.AsSpan(), comparison))
        {
            return true;
        }

        if (!expected.Contains(Wildcard))
        {
            return Fields.Decode(actual.ToString()).Equals(expected, comparison);
        }

        var template = new SegmentTemplate(expected.Replace(Wildcard, "{variable}"));
        return template.Match(actual, new string[template.Names.Length], 0, comparison);
    }

    private static bool IsVersion(string segment) =>
        segment.TrimStart('v').All(c => char.IsDigit(c) || c == '.') && segment.Count(c => c == '.') < 3;

    private static List<string> Spellings(Server server)
    {
        List<string> urls = [server.Url];
        foreach (var variable in server.Variables)
        {
            var standsForSeveralSegments =
                variable.Default.Contains('/') || server.Url.StartsWith("{" + variable.Name + "}", StringComparison.Ordinal);
            var isOpen = variable.Allowed.Count == 0 && !standsForSeveralSegments;
            string[] values = isOpen ? [variable.Default, Wildcard] : [variable.Default, .. variable.Allowed];
            urls =
            [
                .. urls.SelectMany(url => values.Select(value => url.Replace("{" + variable.Name + "}", value)))
                    .Distinct()
                    .Take(MaxSpellings),
            ];
        }

        return urls;
    }
}
