using System.Buffers;
using System.Net.Http.Headers;

namespace SpecMock;

/// <summary>The Fetch standard's lists of what a script may send and read.</summary>
internal static class FetchHeaders
{
    private const int MaxSafeLength = 128;

    private static readonly SearchValues<char> UnsafeCharacters = SearchValues.Create("\"():<>?@[\\]{}\u007F");

    private static readonly HashSet<string> Forbidden = new(
        [
            "Accept-Charset",
            "Accept-Encoding",
            "Access-Control-Request-Headers",
            "Access-Control-Request-Method",
            "Connection",
            "Content-Length",
            "Cookie",
            "Cookie2",
            "Date",
            "DNT",
            "Expect",
            "Host",
            "Keep-Alive",
            "Origin",
            "Referer",
            "Set-Cookie",
            "TE",
            "Trailer",
            "Transfer-Encoding",
            "Upgrade",
            "Via",
        ],
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly HashSet<string> AlwaysExposed = new(
        ["Cache-Control", "Content-Language", "Content-Length", "Content-Type", "Expires", "Last-Modified", "Pragma"],
        StringComparer.OrdinalIgnoreCase
    );

    public static bool IsSimple(HttpMethod method) => method == HttpMethod.Get || method == HttpMethod.Head || method == HttpMethod.Post;

    /// <summary>True for a request header that only the browser may set.</summary>
    public static bool IsForbidden(Field header) =>
        Forbidden.Contains(header.Name)
        || header.Name.StartsWith("Proxy-", StringComparison.OrdinalIgnoreCase)
        || header.Name.StartsWith("Sec-", StringComparison.OrdinalIgnoreCase);

    public static bool IsUnsendable(Field header) => header.Value.Any(c => c is '\0' or '\r' or '\n' or > '\u00FF');

    /// <summary>True for a request header that needs no preflight.</summary>
    public static bool IsSimple(Field header)
    {
        var value = header.Value;
        if (value.Length > MaxSafeLength)
        {
            return false;
        }

        var isSafeText = !value.AsSpan().ContainsAny(UnsafeCharacters);
        return header.Name.ToLowerInvariant() switch
        {
            "accept" => isSafeText,
            "accept-language" or "content-language" => value.All(IsLanguageCharacter),
            "content-type" => isSafeText && IsFormType(MediaTypes.Essence(value)),
            "range" => IsOneRangeWithStart(value),
            _ => false,
        };
    }

    /// <summary>Removes the response headers that a script cannot read.</summary>
    public static void Hide(HttpResponseMessage response, Fetch fetch)
    {
        var exposed = ListOf(response, "Access-Control-Expose-Headers");
        var exposesAll = !fetch.IsCrossOrigin || (exposed.Contains("*") && !fetch.IncludesCredentials);
        HideIn(response.Headers);
        HideIn(response.Content.Headers);

        void HideIn(HttpHeaders headers)
        {
            var hidden = headers.NonValidated.Select(header => header.Key).Where(name => !IsVisible(name)).ToList();
            hidden.ForEach(name => headers.Remove(name));
        }

        bool IsVisible(string name) =>
            name.ToLowerInvariant() is not ("set-cookie" or "set-cookie2")
            && (exposesAll || AlwaysExposed.Contains(name) || exposed.Contains(name, StringComparer.OrdinalIgnoreCase));
    }

    public static string? ValueOf(HttpResponseMessage response, string name) =>
        response.Headers.NonValidated.TryGetValues(name, out var values) ? values.ToString() : null;

    public static string[] ListOf(HttpResponseMessage response, string name) => HeaderText.Items(ValueOf(response, name));

    private static bool IsLanguageCharacter(char c) => char.IsAsciiLetterOrDigit(c) || " *,-.;=".Contains(c, StringComparison.Ordinal);

    private static bool IsFormType(string type) => type is "application/x-www-form-urlencoded" or "multipart/form-data" or "text/plain";

    private static bool IsOneRangeWithStart(string value) =>
        RangeHeaderValue.TryParse(value, out var range)
        && range.Unit == "bytes"
        && range.Ranges.Count == 1
        && range.Ranges.First().From is not null;
}
