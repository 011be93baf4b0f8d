namespace SpecMock;

/// <summary>Does what a browser's <c>fetch</c> does between Blazor WebAssembly's HttpClient and the network.</summary>
internal sealed class BrowserHandler(HttpMessageHandler inner, MockBrowser page, Func<Uri, MockOptions> settingsFor) : ClientHandler(inner)
{
    private const int MaxRedirects = 20;

    // A script learns no more than this, whatever went wrong. The wording is Chromium's.
    private const string FailedToFetch = "TypeError: Failed to fetch";

    protected override async Task<HttpResponseMessage> HandleAsync(HttpRequestMessage request, bool isAsync, CancellationToken cancellation)
    {
        if (!isAsync)
        {
            throw new PlatformNotSupportedException("A browser has no synchronous Send. Use SendAsync.");
        }

        var body = request.Content is null ? null : await request.Content.ReadAsByteArrayAsync(cancellation).ConfigureAwait(false);
        var fetch = new Fetch(request, body, page);
        for (var followed = 0; ; followed++)
        {
            var response = await SendHopAsync(fetch, cancellation).ConfigureAwait(false);
            if (!Redirects.IsRedirect(response.StatusCode) || Redirects.Target(fetch.Url, response) is not { } target)
            {
                request.RequestUri = fetch.Url;
                response.RequestMessage = request;
                FetchHeaders.Hide(response, fetch);
                return fetch.IsCrossOrigin && !fetch.NeedsCors ? Opaque(response, request, "opaque") : response;
            }

            if (fetch.RedirectMode == "manual")
            {
                return Opaque(response, request, "opaqueredirect");
            }

            response.Dispose();
            if (fetch.RedirectMode == "error")
            {
                throw Block(fetch, "it was redirected, and its redirect mode is error");
            }

            if (followed == MaxRedirects)
            {
                throw Block(fetch, $"it was redirected more than {MaxRedirects} times");
            }

            fetch.Follow(response, target);
        }
    }

    private static HttpResponseMessage Opaque(HttpResponseMessage hidden, HttpRequestMessage request, string type)
    {
        hidden.Dispose();
        return new HttpResponseMessage(0) { ReasonPhrase = type, RequestMessage = request };
    }

    private async Task<HttpResponseMessage> SendHopAsync(Fetch fetch, CancellationToken cancellation)
    {
        if (fetch.WhyNotSent() is { } obstacle)
        {
            throw Block(fetch, obstacle);
        }

        var clock = settingsFor(fetch.Url).TimeProvider;
        if (CorsCheck.NeedsPreflight(fetch, page.Preflights, clock.GetUtcNow()))
        {
            using var answer = await TransmitAsync(fetch.ToPreflight(), cancellation).ConfigureAwait(false);
            if (CorsCheck.OfPreflight(fetch, answer, page.Preflights, clock.GetUtcNow()) is { } reason)
            {
                throw Block(fetch, "the reply to its preflight " + reason);
            }
        }

        var response = await TransmitAsync(fetch.ToMessage(), cancellation).ConfigureAwait(false);
        if (fetch.NeedsCors && CorsCheck.OfResponse(fetch, response) is { } refusal)
        {
            response.Dispose();
            throw Block(fetch, "the reply " + refusal);
        }

        return response;
    }

    private async Task<HttpResponseMessage> TransmitAsync(HttpRequestMessage message, CancellationToken cancellation)
    {
        try
        {
            return await PassOnAsync(message, isAsync: true, cancellation).ConfigureAwait(false);
        }
        catch (HttpRequestException fault)
        {
            throw new HttpRequestException(FailedToFetch, fault);
        }
    }

    // The real inner exception, a JSException, cannot be made outside a browser. This one says what the console would.
    private HttpRequestException Block(Fetch fetch, string reason)
    {
        var text = $"The browser blocked {fetch.Method} to {OriginPattern.TextOf(fetch.Url)} from {page.Origin}: {reason}.";
        CallLog.Write(text, settingsFor(fetch.Url).Log);
        return new HttpRequestException(FailedToFetch, new InvalidOperationException(text));
    }
}
