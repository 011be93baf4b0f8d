using System.Text.RegularExpressions;

namespace SpecMock;

/// <summary>
/// The URLs that a string route answers. Write a path below the base path, or a full URL, with <c>:name</c> or
/// <c>{name}</c> for one segment (add <c>?</c> to make it optional), <c>*</c> for any text, and a query that the
/// request must include. A <see cref="Regex"/> is matched against the whole URL.
/// </summary>
public sealed class UrlPattern
{
    private readonly string text;
    private readonly Regex? regex;
    private readonly OriginPattern? origin;

    private UrlPattern(Regex regex)
    {
        this.regex = regex;
        text = $"/{regex}/";
        IsAbsolute = true;
    }

    private UrlPattern(string pattern)
    {
        text = pattern;
        var parts = new UrlPatternText(pattern);
        origin = parts.Origin is null ? null : new OriginPattern(parts.Origin);
        IsAbsolute = origin is not null || parts.Path.StartsWith('*');
        Path = new PathPattern(parts.Path, pattern);
        Query = Fields.ParseQuery(parts.Query ?? "");
    }

    /// <summary>True when the pattern sees the whole path, and not what follows the base path.</summary>
    internal bool IsAbsolute { get; }

    /// <summary>True when the pattern says something about the origin.</summary>
    internal bool IsFullUrl => origin is not null || regex is not null;

    internal OriginPattern? Origin => origin;

    internal PathPattern? Path { get; }

    internal IReadOnlyList<Field> Query { get; } = [];

    /// <summary>Reads a pattern.</summary>
    public static implicit operator UrlPattern(string pattern) => new(pattern ?? throw new ArgumentNullException(nameof(pattern)));

    /// <summary>Matches this URL.</summary>
    public static implicit operator UrlPattern(Uri url) => new((url ?? throw new ArgumentNullException(nameof(url))).OriginalString);

    /// <summary>Matches URLs in which the expression finds a match. Its named groups become path values.</summary>
    public static implicit operator UrlPattern(Regex pattern) => new(pattern ?? throw new ArgumentNullException(nameof(pattern)));

    /// <summary>The pattern as it was written.</summary>
    public override string ToString() => text;

    internal bool MatchesOrigin(Uri url) => origin?.Matches(url) ?? true;

    internal bool MatchesFullUrl(Uri url)
    {
        if (regex is not null)
        {
            return regex.IsMatch(AsSent(url));
        }

        return MatchesOrigin(url) && Path!.Matches(PathPattern.Normalize(url.AbsolutePath), null);
    }

    /// <summary>Adds the path values that it finds to <paramref name="values"/>.</summary>
    internal bool Matches(RoutedUrl url, List<Field>? values = null)
    {
        if (regex is not null)
        {
            var match = regex.Match(AsSent(url.Uri));
            values?.AddRange(match.Groups.Values.Skip(1).Where(group => group.Success).Select(group => new Field(group.Name, group.Value)));
            return match.Success;
        }

        if (!IsAbsolute && !url.IsUnderBase)
        {
            return false;
        }

        return Path!.Matches(url.ComparablePath(whole: IsAbsolute), values) && MatchesOrigin(url.Uri);
    }

    // A fragment and user information never reach a server.
    private static string AsSent(Uri url) => url.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped);
}
