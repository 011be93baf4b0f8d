using System.Globalization;

namespace SpecMock;

/// <summary>Judges replies by the CORS protocol of the Fetch standard. A refusal is its reason; null means allowed.</summary>
internal static class CorsCheck
{
    private const int DefaultMaxAgeSeconds = 5;

    public static string? OfResponse(Fetch fetch, HttpResponseMessage response)
    {
        var allowed = FetchHeaders.ValueOf(response, "Access-Control-Allow-Origin");
        var allowsCredentials = FetchHeaders.ValueOf(response, "Access-Control-Allow-Credentials") == "true";
        return allowed switch
        {
            null => "has no Access-Control-Allow-Origin header",
            "*" when fetch.IncludesCredentials => "allows the origin *, which does not hold for a request with credentials",
            "*" => null,
            _ when allowed != fetch.Origin => $"allows the origin {allowed}, not {fetch.Origin}",
            _ when fetch.IncludesCredentials && !allowsCredentials => "lacks Access-Control-Allow-Credentials: true",
            _ => null,
        };
    }

    public static bool NeedsPreflight(Fetch fetch, PreflightCache cache, DateTimeOffset now) =>
        fetch.NeedsCors && FirstNotAllowed(fetch, (name, isMethod) => cache.Has(fetch, name, isMethod, now)) is not null;

    /// <summary>Also caches what a successful preflight allows.</summary>
    public static string? OfPreflight(Fetch fetch, HttpResponseMessage response, PreflightCache cache, DateTimeOffset now)
    {
        if (!response.IsSuccessStatusCode)
        {
            return $"has the status {(int)response.StatusCode}";
        }

        var methods = FetchHeaders.ListOf(response, "Access-Control-Allow-Methods");
        var headers = Array.ConvertAll(FetchHeaders.ListOf(response, "Access-Control-Allow-Headers"), name => name.ToLowerInvariant());
        var refusal = OfResponse(fetch, response)
            ?? FirstNotAllowed(fetch, (name, isMethod) => (isMethod ? methods : headers).Contains(name));
        if (refusal is not null)
        {
            return refusal;
        }

        // With credentials a * is no wildcard, and must not become one for a later request without them.
        var expiry = now.AddSeconds(MaxAgeSeconds(response));
        cache.Add(fetch, methods.Where(name => name != "*" || !fetch.IncludesCredentials), areMethods: true, expiry);
        cache.Add(fetch, headers.Where(name => name != "*" || !fetch.IncludesCredentials), areMethods: false, expiry);
        return null;
    }

    private static int MaxAgeSeconds(HttpResponseMessage response)
    {
        var text = FetchHeaders.ValueOf(response, "Access-Control-Max-Age");
        return int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var seconds)
            ? seconds
            : DefaultMaxAgeSeconds;
    }

    private static string? FirstNotAllowed(Fetch fetch, Func<string, bool, bool> isListed)
    {
        if (!FetchHeaders.IsSimple(fetch.Method) && !Allows(fetch.Method.Method, isMethod: true))
        {
            return $"does not list {fetch.Method} in Access-Control-Allow-Methods";
        }

        var header = Array.Find(fetch.UnsafeHeaders, name => !Allows(name, isMethod: false));
        return header is null ? null : $"does not list {header} in Access-Control-Allow-Headers";

        bool Allows(string name, bool isMethod)
        {
            var wildcardCounts = !fetch.IncludesCredentials && name != "authorization";
            return isListed(name, isMethod) || (wildcardCounts && isListed("*", isMethod));
        }
    }
}
