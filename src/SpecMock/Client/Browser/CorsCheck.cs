using System.Globalization;

namespace SpecMock;

/// <summary>Judges replies by the CORS protocol of the Fetch standard. A refusal is its reason; null means allowed.</summary>
internal static class CorsCheck
{
    private const int DefaultMaxAgeSeconds = 5;

    public static string? OfResponse(Fetch fetch, HttpResponseMessage response) =>
        FetchHeaders.ValueOf(response, "Access-Control-Allow-Origin") switch
        {
            null => "has no Access-Control-Allow-Origin header",
            "*" => fetch.IncludesCredentials ? "allows the origin *, which does not hold for a request with credentials" : null,
            var allowed when allowed != fetch.Origin => $"allows the origin {allowed}, not {fetch.Origin}",
            _ => fetch.IncludesCredentials && FetchHeaders.ValueOf(response, "Access-Control-Allow-Credentials") != "true"
                ? "lacks Access-Control-Allow-Credentials: true"
                : null,
        };

    public static bool NeedsPreflight(Fetch fetch, PreflightCache cache, DateTimeOffset now) =>
        fetch.NeedsCors && FirstNotAllowed(fetch, (name, isMethod) => cache.Has(fetch, name, isMethod, now)) is not null;

    /// <summary>Also caches what a successful preflight allows.</summary>
    public static string? OfPreflight(Fetch fetch, HttpResponseMessage response, PreflightCache cache, DateTimeOffset now)
    {
        var methods = FetchHeaders.ListOf(response, "Access-Control-Allow-Methods");
        var headers = Array.ConvertAll(FetchHeaders.ListOf(response, "Access-Control-Allow-Headers"), name => name.ToLowerInvariant());
        var refusal = !response.IsSuccessStatusCode
            ? $"has the status {(int)response.StatusCode}"
            : OfResponse(fetch, response) ?? FirstNotAllowed(fetch, (name, isMethod) => (isMethod ? methods : headers).Contains(name));
        if (refusal is null)
        {
            var hasMaxAge = int.TryParse(
                FetchHeaders.ValueOf(response, "Access-Control-Max-Age"),
                NumberStyles.AllowLeadingSign,
                CultureInfo.InvariantCulture,
                out var seconds
            );
            var expiry = now.AddSeconds(hasMaxAge ? seconds : DefaultMaxAgeSeconds);

            // With credentials a * is no wildcard, and must not become one for a later request without them.
            cache.Add(fetch, methods.Where(name => name != "*" || !fetch.IncludesCredentials), areMethods: true, expiry);
            cache.Add(fetch, headers.Where(name => name != "*" || !fetch.IncludesCredentials), areMethods: false, expiry);
        }

        return refusal;
    }

    private static string? FirstNotAllowed(Fetch fetch, Func<string, bool, bool> isListed)
    {
        return !FetchHeaders.IsSimple(fetch.Method) && !Allows(fetch.Method.Method, isMethod: true)
                ? $"does not list {fetch.Method} in Access-Control-Allow-Methods"
            : Array.Find(fetch.UnsafeHeaders, name => !Allows(name, isMethod: false)) is { } header
                ? $"does not list {header} in Access-Control-Allow-Headers"
            : null;

        bool Allows(string name, bool isMethod) =>
            isListed(name, isMethod) || (!fetch.IncludesCredentials && name != "authorization" && isListed("*", isMethod));
    }
}
