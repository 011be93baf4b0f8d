namespace SpecMock.Contracts;

/// <summary>The pattern of a string route, cut into its parts for the engine and the analyzer alike.</summary>
internal sealed class UrlPatternText
{
    public UrlPatternText(string pattern)
    {
        var rest = pattern.Split('#')[0];
        var query = StartOfQuery(rest);
        if (query >= 0)
        {
            Query = rest.Substring(query);
            rest = rest.Substring(0, query);
        }

        var scheme = rest.IndexOf("://", StringComparison.Ordinal);
        if (scheme > 0 && rest.IndexOf('/') > scheme)
        {
            Origin = rest.Substring(0, PathTemplate.EndOfSegment(rest.AsSpan(), scheme + 2));
            var endsInWildcard = Origin == rest && rest[rest.Length - 1] == '*';
            rest = endsInWildcard ? "*" : rest.Substring(Origin.Length);
        }

        Path = rest is ['/' or '*', ..] ? rest : "/" + rest;
    }

    /// <summary>The scheme, host and port of a full URL.</summary>
    public string? Origin { get; }

    /// <summary>Starts with a slash or a wildcard.</summary>
    public string Path { get; }

    /// <summary>With its question mark.</summary>
    public string? Query { get; }

    /// <summary>The first question mark that does not make a parameter optional; -1 if there is none.</summary>
    public static int StartOfQuery(string pattern)
    {
        var mark = pattern.IndexOf('?');
        while (mark >= 0 && (mark + 1 == pattern.Length || pattern[mark + 1] is '/' or '?' or '}'))
        {
            mark = pattern.IndexOf('?', mark + 1);
        }

        return mark;
    }
}
