using System.Net;

namespace SpecMock;

/// <summary>The rules of redirects on which SocketsHttpHandler and browsers agree.</summary>
internal static class Redirects
{
    public static bool IsRedirect(HttpStatusCode status) => (int)status is 301 or 302 or 303 or 307 or 308;

    /// <summary>Where a reply points. The request's fragment carries over (RFC 9110, section 10.2.2).</summary>
    public static Uri? Target(Uri from, HttpResponseMessage response)
    {
        if (response.Headers.Location is not { } location || !Uri.TryCreate(from, location, out var target))
        {
            return null;
        }

        var inheritsFragment = target.Fragment.Length == 0 && from.Fragment.Length > 0;
        return inheritsFragment ? new Uri(target.AbsoluteUri + from.Fragment) : target;
    }

    public static bool BecomesGet(HttpStatusCode status, HttpMethod method) =>
        (int)status switch
        {
            300 or 301 or 302 => method == HttpMethod.Post,
            303 => method != HttpMethod.Get && method != HttpMethod.Head,
            _ => false,
        };
}
