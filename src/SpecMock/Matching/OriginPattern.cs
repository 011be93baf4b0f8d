using System.IO.Enumeration;

namespace SpecMock;

/// <summary>The scheme, host and port of a full URL pattern, in which <c>*</c> stands for any text.</summary>
internal sealed class OriginPattern(string text)
{
    private readonly Uri? exact =
        text.Contains('*', StringComparison.Ordinal) ? null
        : Uri.TryCreate(text, UriKind.Absolute, out var origin) ? origin
        : throw new ArgumentException($"'{text}' is not a valid scheme, host and port.");

    /// <summary>False when the host is nothing but wildcards.</summary>
    public bool NamesHost => text.Split("://")[^1].Split(':')[0].Any(c => c is not ('*' or '.'));

    public static bool Same(Uri a, Uri b) => a.Port == b.Port && a.Scheme == b.Scheme && a.IdnHost == b.IdnHost;

    public static string TextOf(Uri url) => url.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);

    /// <summary>Null for a server whose URL is relative or malformed.</summary>
    public static OriginPattern? OfServer(string url) =>
        url.Split('/') is [[.., ':'] scheme, "", { Length: > 0 } authority, ..]
        && $"{scheme}//{authority}" is var origin
        && (origin.Contains('*', StringComparison.Ordinal) || Uri.TryCreate(origin, UriKind.Absolute, out _))
            ? new OriginPattern(origin)
            : null;

    public bool Matches(Uri url) =>
        exact is not null
            ? UrlParts.StartsWithOrigin(url, text) || Same(exact, url)
            : FileSystemName.MatchesSimpleExpression(text, $"{url.Scheme}://{url.Authority}")
                || FileSystemName.MatchesSimpleExpression(text, $"{url.Scheme}://{url.Host}:{url.Port}");

    public override string ToString() => exact is null ? text : TextOf(exact);
}
