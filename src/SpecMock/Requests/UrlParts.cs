namespace SpecMock;

/// <summary>
/// Reads a URL's parts from its text where that is already canonical. Asking <see cref="Uri"/> for any of them makes
/// it parse the whole again, which is a fifth of what a mock adds to a request.
/// </summary>
internal static class UrlParts
{
    /// <summary>The same as <see cref="Uri.AbsolutePath"/>.</summary>
    public static string PathOf(Uri url)
    {
        var text = url.OriginalString;
        var host =
            text.StartsWith("https://", StringComparison.Ordinal) ? 8
            : text.StartsWith("http://", StringComparison.Ordinal) ? 7
            : text.Length;
        var start = host + text.AsSpan(host).IndexOfAny("/?#\\");
        if (start < host || text[start] != '/')
        {
            return url.AbsolutePath;
        }

        var end = start + 1;
        for (; end < text.Length && text[end] is not ('?' or '#'); end++)
        {
            var c = text[end];
            if (!char.IsAsciiLetterOrDigit(c) && c is not ('/' or '-' or '_' or ':') && (c != '.' || text[end - 1] == '/'))
            {
                return url.AbsolutePath;
            }
        }

        return text[start..end];
    }

    /// <summary>The same as <see cref="Uri.Query"/>.</summary>
    public static string QueryOf(Uri url) => url.OriginalString.Contains('?', StringComparison.Ordinal) ? url.Query : "";

    /// <summary>True if the URL is written with exactly this scheme, host and port, followed by a path.</summary>
    public static bool StartsWithOrigin(Uri url, string origin) =>
        url.OriginalString is var text
        && text.Length > origin.Length
        && text[origin.Length] == '/'
        && text.StartsWith(origin, StringComparison.Ordinal);
}
