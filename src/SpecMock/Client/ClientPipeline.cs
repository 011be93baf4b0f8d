using System.Net;
using System.Text;

namespace SpecMock;

/// <summary>Puts the handlers that <see cref="MockClientOptions"/> asks for in front of a mock or a group.</summary>
internal static class ClientPipeline
{
    /// <summary><paramref name="settingsFor"/> gives the options of the mock that a URL leads to, for its clock and its log.</summary>
    public static HttpMessageHandler Build(
        Func<HttpRequestMessage, MockEngine> engineFor,
        MockClientOptions options,
        Uri baseAddress,
        Func<Uri, MockOptions> settingsFor
    )
    {
        ArgumentNullException.ThrowIfNull(options);
        var headerEncoding = options.Browser is null ? options.RequestHeaderEncodingSelector : (_, _) => Encoding.Latin1;
        HttpMessageHandler handler = new MockHandler(engineFor, headerEncoding);
        if (options.Browser is { } browser)
        {
            handler = new CookieHandler(handler, options.CookieContainer ?? browser.Cookies);
            handler = new DecompressionHandler(handler, DecompressionMethods.All);
            return new RelativeUrlHandler(new BrowserHandler(handler, browser, settingsFor), browser.Address);
        }

        // Cookies are innermost, so that each hop of a redirect stores and sends its own.
        if (options.CookieContainer is { } cookies)
        {
            handler = new CookieHandler(handler, cookies);
        }

        if (options.AllowAutoRedirect)
        {
            handler = new RedirectHandler(handler, options.MaxAutomaticRedirections);
        }

        if (options.AutomaticDecompression != DecompressionMethods.None)
        {
            handler = new DecompressionHandler(handler, options.AutomaticDecompression);
        }

        return new RelativeUrlHandler(handler, baseAddress);
    }

    /// <summary>HttpClient makes URLs absolute, but HttpMessageInvoker does not.</summary>
    private sealed class RelativeUrlHandler(HttpMessageHandler inner, Uri baseAddress) : ClientHandler(inner)
    {
        protected override Task<HttpResponseMessage> HandleAsync(HttpRequestMessage request, bool isAsync, CancellationToken cancellation)
        {
            request.RequestUri = HttpMessages.UrlOf(request, baseAddress);
            return PassOnAsync(request, isAsync, cancellation);
        }
    }
}
