namespace SpecMock;

public partial class HttpMock
{
    /// <summary>Begins a stub for GET requests to the URLs of a <see cref="UrlPattern"/>.</summary>
    public UrlRoute OnGet(UrlPattern url, ByName _ = default, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        UrlRoute.Start(Engine, "GET", url, new CallSite(file, line));

    /// <summary>Begins a stub for POST requests to the URLs of a <see cref="UrlPattern"/>.</summary>
    public UrlRoute OnPost(UrlPattern url, ByName _ = default, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        UrlRoute.Start(Engine, "POST", url, new CallSite(file, line));

    /// <summary>Begins a stub for PUT requests to the URLs of a <see cref="UrlPattern"/>.</summary>
    public UrlRoute OnPut(UrlPattern url, ByName _ = default, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        UrlRoute.Start(Engine, "PUT", url, new CallSite(file, line));

    /// <summary>Begins a stub for PATCH requests to the URLs of a <see cref="UrlPattern"/>.</summary>
    public UrlRoute OnPatch(UrlPattern url, ByName _ = default, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        UrlRoute.Start(Engine, "PATCH", url, new CallSite(file, line));

    /// <summary>Begins a stub for DELETE requests to the URLs of a <see cref="UrlPattern"/>.</summary>
    public UrlRoute OnDelete(UrlPattern url, ByName _ = default, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        UrlRoute.Start(Engine, "DELETE", url, new CallSite(file, line));

    /// <summary>Begins a stub for HEAD requests to the URLs of a <see cref="UrlPattern"/>.</summary>
    public UrlRoute OnHead(UrlPattern url, ByName _ = default, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        UrlRoute.Start(Engine, "HEAD", url, new CallSite(file, line));

    /// <summary>Begins a stub for OPTIONS requests to the URLs of a <see cref="UrlPattern"/>.</summary>
    public UrlRoute OnOptions(UrlPattern url, ByName _ = default, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        UrlRoute.Start(Engine, "OPTIONS", url, new CallSite(file, line));

    /// <summary>Begins a stub for requests with any method to the URLs of a <see cref="UrlPattern"/>.</summary>
    public UrlRoute OnAny(UrlPattern url, ByName _ = default, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        UrlRoute.Start(Engine, null, url, new CallSite(file, line));

    /// <summary>Begins a stub for requests with this method to the URLs of a <see cref="UrlPattern"/>.</summary>
    public UrlRoute On(
        HttpMethod method,
        UrlPattern url,
        ByName _ = default,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0
    )
    {
        ArgumentNullException.ThrowIfNull(method);
        return UrlRoute.Start(Engine, method.Method.ToUpperInvariant(), url, new CallSite(file, line));
    }

    /// <summary>Begins a stub that answers whatever no other stub and no example does.</summary>
    public UrlRoute Fallback(ByName _ = default, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        new(Engine, new RouteSpec(null, new CallSite(file, line)) { IsFallback = true });
}
