using System.IO.Enumeration;

namespace SpecMock;

/// <summary>The scheme, host and port of a full URL pattern, in which <c>*</c> stands for any text.</summary>
internal sealed class OriginPattern(string text)
{
    private readonly Uri? exact = HasWildcard(text) ? null : Parse(text);

    /// <summary>False when the host is nothing but wildcards.</summary>
    public bool NamesHost => text.Split("://")[^1].Split(':')[0].Any(c => c is not ('*' or '.'));

    public static bool Same(Uri a, Uri b) => a.Port == b.Port && a.Scheme == b.Scheme && a.IdnHost == b.IdnHost;

    public static string TextOf(Uri url) => url.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);

    /// <summary>Null for a server whose URL is relative or malformed.</summary>
    public static OriginPattern? OfServer(string url)
    {
        if (url.Split('/') is not [var scheme, "", var authority, ..] || !scheme.EndsWith(':') || authority.Length == 0)
        {
            return null;
        }

        var origin = $"{scheme}//{authority}";
        var isWellFormed = HasWildcard(origin) || Uri.TryCreate(origin, UriKind.Absolute, out _);
        return isWellFormed ? new OriginPattern(origin) : null;
    }

    public bool Matches(Uri url)
    {
        if (exact is not null)
        {
            return Same(exact, url);
        }

        return FileSystemName.MatchesSimpleExpression(text, $"{url.Scheme}://{url.Authority}")
            || FileSystemName.MatchesSimpleExpression(text, $"{url.Scheme}://{url.Host}:{url.Port}");
    }

    public override string ToString() => exact is null ? text : TextOf(exact);

    private static bool HasWildcard(string origin) => origin.Contains('*', StringComparison.Ordinal);

    private static Uri Parse(string origin) =>
        Uri.TryCreate(origin, UriKind.Absolute, out var url)
            ? url
            : throw new ArgumentException($"'{origin}' is not a valid scheme, host and port.");
}
