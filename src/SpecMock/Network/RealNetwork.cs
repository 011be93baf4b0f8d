namespace SpecMock;

/// <summary>The only way from a mock to the network. It opens nothing until a user lets a request through.</summary>
internal sealed class RealNetwork(HttpMessageHandler? handler) : IDisposable
{
    // They describe one connection, not the message (RFC 9110, section 7.6.1).
    private static readonly HashSet<string> HopByHop = new(
        ["Connection", "Keep-Alive", "Proxy-Connection", "TE", "Trailer", "Transfer-Encoding", "Upgrade"],
        StringComparer.OrdinalIgnoreCase
    );

    private HttpMessageInvoker? invoker;
    private FetchedBodies? bodies;

    private FetchedBodies Bodies => LazyInitializer.EnsureInitialized(ref bodies, () => new FetchedBodies());

    private HttpMessageInvoker Invoker => LazyInitializer.EnsureInitialized(ref invoker, CreateInvoker);

    public async Task<HttpResponseMessage> SendAsync(HttpRequestMessage message, CancellationToken cancellation)
    {
        message.SetLetThrough(true);
        try
        {
            return await Invoker.SendAsync(message, cancellation).ConfigureAwait(false);
        }
        finally
        {
            message.SetLetThrough(false);
        }
    }

    public async Task<MockReply> FetchAsync(
        HttpMethod method,
        Uri url,
        IEnumerable<Field> headers,
        byte[] body,
        CancellationToken cancellation
    )
    {
        using var message = ToMessage(method, url, headers, body);
        var response = await SendAsync(message.BypassMock(), cancellation).ConfigureAwait(false);
        var fields = HttpHeaderFields.Copy(response.Headers, response.Content.Headers);
        var contentType = fields.Header("Content-Type");
        var kept = Array.FindAll(fields, header =>
            !HopByHop.Contains(header.Name) && !header.Name.Equals("Content-Type", StringComparison.OrdinalIgnoreCase)
        );
        var reply = new MockReply((int)response.StatusCode, [], contentType).WithRawHeaders(kept, response.ReasonPhrase);
        return await Bodies.AttachAsync(reply, response, cancellation).ConfigureAwait(false);
    }

    public void Dispose()
    {
        bodies?.Dispose();
        invoker?.Dispose();
    }

    private static HttpRequestMessage ToMessage(HttpMethod method, Uri url, IEnumerable<Field> headers, byte[] body)
    {
        var hasContent = body.Length > 0 || headers.Any(header => header.Name.StartsWith("Content-", StringComparison.OrdinalIgnoreCase));
        var message = new HttpRequestMessage(method, url) { Content = hasContent ? new ByteArrayContent(body) : null };
        foreach (var header in headers.Where(header => !HopByHop.Contains(header.Name)))
        {
            HttpHeaderFields.Add(header, message.Headers, message.Content);
        }

        return message;
    }

    // Redirects, cookies and what a header may hold are the business of the client in front of the mock.
    private static SocketsHttpHandler CreateHandler() =>
        new()
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            RequestHeaderEncodingSelector = (_, _) => System.Text.Encoding.UTF8,
        };

    private HttpMessageInvoker CreateInvoker() => new(handler ?? CreateHandler(), disposeHandler: handler is null);
}
