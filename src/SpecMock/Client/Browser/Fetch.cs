namespace SpecMock;

/// <summary>One call of a browser's <c>fetch</c>, as it changes from one redirect to the next.</summary>
internal sealed class Fetch
{
    // Where SetBrowserRequestCredentials and SetBrowserRequestOption keep their values.
    private static readonly HttpRequestOptionsKey<IDictionary<string, object>> BlazorOptions = new("WebAssemblyFetchOptions");

    private readonly HttpRequestMessage original;
    private readonly MockBrowser page;
    private readonly List<Field> headers;
    private byte[]? body;

    public Fetch(HttpRequestMessage original, byte[]? body, MockBrowser page)
    {
        this.original = original;
        this.body = body;
        this.page = page;
        Method = original.Method;
        Url = original.RequestUri!;
        Origin = page.Origin;
        IsCrossOrigin = !IsPageOrigin(Url);
        headers = [.. HttpHeaderFields.Copy(original.Headers, original.Content?.Headers)];
        headers.RemoveAll(header => FetchHeaders.IsForbidden(header) || (Mode == "no-cors" && !FetchHeaders.IsSimple(header)));
    }

    public HttpMethod Method { get; private set; }

    public Uri Url { get; private set; }

    /// <summary>The Origin header: the page's, or "null" once one foreign origin has redirected to another origin.</summary>
    public string Origin { get; private set; }

    /// <summary>Stays true once any hop has left the page's origin.</summary>
    public bool IsCrossOrigin { get; private set; }

    public string Mode => Option("mode") ?? "cors";

    public string RedirectMode => Option("redirect") ?? "follow";

    public bool IncludesCredentials => Option("credentials") == "include";

    public bool NeedsCors => IsCrossOrigin && Mode != "no-cors";

    /// <summary>The names of the headers that need a preflight, in lower case and sorted.</summary>
    public string[] UnsafeHeaders =>
        [
            .. headers
                .Where(header => !FetchHeaders.IsSimple(header))
                .Select(header => header.Name.ToLowerInvariant())
                .Order(StringComparer.Ordinal),
        ];

    private bool IsGetOrHead => Method == HttpMethod.Get || Method == HttpMethod.Head;

    /// <summary>Why the browser would not send this hop at all; null if it would.</summary>
    public string? WhyNotSent()
    {
        if (Url.Scheme is not ("http" or "https"))
        {
            return $"the scheme {Url.Scheme} cannot be fetched";
        }

        if (page.Address.Scheme == "https" && Url.Scheme == "http" && !Url.IsLoopback)
        {
            return "a page on https cannot fetch from http (mixed content)";
        }

        if (Url.UserInfo.Length > 0)
        {
            return "the URL holds credentials";
        }

        if (Method.Method.ToUpperInvariant() is "CONNECT" or "TRACE" or "TRACK")
        {
            return $"a script cannot send the method {Method}";
        }

        if (headers.Find(FetchHeaders.IsUnsendable) is { } unsendable)
        {
            return $"the value of {unsendable.Name} holds a line break, a null or a character beyond Latin-1";
        }

        if (body is not null && IsGetOrHead)
        {
            return $"a {Method} request cannot have a body";
        }

        if (IsCrossOrigin && Mode == "same-origin")
        {
            return "the request's mode is same-origin";
        }

        return Mode == "no-cors" && !FetchHeaders.IsSimple(Method) ? $"the mode no-cors does not allow {Method}" : null;
    }

    public HttpRequestMessage ToMessage()
    {
        var sendsCookies = IncludesCredentials || (!IsCrossOrigin && Option("credentials") != "omit");
        var sendsOrigin = NeedsCors || !IsGetOrHead;
        return NewMessage(Method, sendsOrigin ? [.. headers, new Field("Origin", Origin)] : headers, body, sendsCookies);
    }

    public HttpRequestMessage ToPreflight()
    {
        List<Field> fields = [new("Origin", Origin), new("Access-Control-Request-Method", Method.Method)];
        if (UnsafeHeaders.Length > 0)
        {
            fields.Add(new Field("Access-Control-Request-Headers", string.Join(',', UnsafeHeaders)));
        }

        return NewMessage(HttpMethod.Options, fields, content: null, sendsCookies: false);
    }

    public void Follow(HttpResponseMessage redirect, Uri target)
    {
        if (Redirects.BecomesGet(redirect.StatusCode, Method))
        {
            Method = HttpMethod.Get;
            body = null;
            headers.RemoveAll(header => header.Name.StartsWith("Content-", StringComparison.OrdinalIgnoreCase));
        }

        if (!OriginPattern.Same(Url, target))
        {
            headers.RemoveAll(header => header.Name.Equals("Authorization", StringComparison.OrdinalIgnoreCase));
            Origin = IsPageOrigin(Url) ? Origin : "null";
        }

        Url = target;
        IsCrossOrigin |= !IsPageOrigin(target);
    }

    private bool IsPageOrigin(Uri url) => OriginPattern.Same(page.Address, url);

    private string? Option(string name) =>
        original.Options.TryGetValue(BlazorOptions, out var options) && options.TryGetValue(name, out var value) ? value as string : null;

    private HttpRequestMessage NewMessage(HttpMethod method, List<Field> fields, byte[]? content, bool sendsCookies)
    {
        var message = new HttpRequestMessage(method, Url) { Content = content is null ? null : new ByteArrayContent(content) };
        fields.ForEach(header => HttpHeaderFields.Add(header, message.Headers, message.Content));
        foreach (var option in original.Options)
        {
            ((IDictionary<string, object?>)message.Options).Add(option);
        }

        if (!sendsCookies)
        {
            CookieHandler.OmitFor(message);
        }

        return message;
    }
}
