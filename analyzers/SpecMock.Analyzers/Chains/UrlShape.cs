using System.Text.RegularExpressions;

namespace SpecMock.Analyzers;

/// <summary>The pattern of a string route, cut into segments that can be laid against a document's path templates.</summary>
internal sealed class UrlShape
{
    private static readonly Regex ColonParameter = new(@"(?<=[/.-]):([\p{L}_]\w*)", RegexOptions.CultureInvariant);
    private static readonly char[] OpenEnded = ['*', '?'];

    public UrlShape(string pattern)
    {
        var parts = new UrlPatternText(pattern);
        Origin = parts.Origin;
        HasQuery = parts.Query is not null;

        var rooted = parts.Path[0] == '/' ? parts.Path : "/" + parts.Path;
        var template = rooted.IndexOf(':') < 0 ? rooted : ColonParameter.Replace(rooted, "{$1}");
        var openPart = template.IndexOfAny(OpenEnded);
        IsOpenEnded = openPart >= 0;
        Path = IsOpenEnded ? template.Substring(0, template.LastIndexOf('/', openPart)) : template;
    }

    /// <summary>The scheme and host of a full URL.</summary>
    public string? Origin { get; }

    /// <summary>With parameters as <c>{name}</c>. Of an open-ended pattern, only the whole segments before the open part.</summary>
    public string Path { get; }

    /// <summary>True for a pattern with a wildcard or an optional parameter.</summary>
    public bool IsOpenEnded { get; }

    public bool HasQuery { get; }

    public static SegmentTemplate[] Segments(string path) =>
        path.Length == 0 ? [] : Array.ConvertAll(PathTemplate.Split(path), text => new SegmentTemplate(text));
}
