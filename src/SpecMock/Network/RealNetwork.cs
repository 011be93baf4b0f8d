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

        // A stream of events may never end, so it is passed on as it comes.
        var isSequence = MediaTypes.KindOf(contentType ?? "") is BodyKind.EventStream or BodyKind.JsonLines;
        if (isSequence && response.Content.Headers.ContentLength is null)
        {
            var stream = await response.Content.ReadAsStreamAsync(cancellation).ConfigureAwait(false);
            return reply.WithChunks(reading => ChunkSources.FromStream(() => stream, reading), areItems: false);
        }

        using (response)
        {
            var content = await response.Content.ReadAsByteArrayAsync(cancellation).ConfigureAwait(false);
            return reply.WithContent(content, contentType, isNegotiable: false);
        }
    }

    public void Dispose() => invoker?.Dispose();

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

    // Redirects and cookies are the business of the client in front of the mock.
    private HttpMessageInvoker CreateInvoker() =>
        new(handler ?? new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false }, disposeHandler: handler is null);
}
