namespace SpecMock;

public partial class HttpMock
{
    /// <summary>A client whose requests go to this mock, with <c>BaseAddress</c> set. Disposing it leaves the mock running.</summary>
    public HttpClient CreateClient() => new(CreateHandler()) { BaseAddress = Engine.Site.BaseAddress };

    /// <summary>
    /// A client that also follows redirects, keeps cookies, decompresses or acts as a browser, whose page is then its
    /// <c>BaseAddress</c>.
    /// </summary>
    public HttpClient CreateClient(MockClientOptions options) =>
        new(CreateHandler(options)) { BaseAddress = options.Browser?.Address ?? Engine.Site.BaseAddress };

    /// <summary>A handler to put in place of the network. Disposing it leaves the mock running.</summary>
    public HttpMessageHandler CreateHandler() => new MockHandler(_ => Engine);

    /// <summary>A handler that also follows redirects, keeps cookies, decompresses or acts as a browser.</summary>
    public HttpMessageHandler CreateHandler(MockClientOptions options) =>
        ClientPipeline.Build(_ => Engine, options, Engine.Site.BaseAddress, _ => Engine.Options);

    /// <summary>Answers one request with no client. A relative URL lies under the base address.</summary>
    public Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken = default) =>
        MockHandler.SendAsync(Engine, request ?? throw new ArgumentNullException(nameof(request)), cancellationToken);

    /// <summary>
    /// True if a stub or an example would answer this request. It runs no middleware, uses nothing up and records nothing.
    /// </summary>
    public async Task<bool> WouldMockAsync(HttpRequestMessage request, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        if (request.Content is { } content)
        {
            // This buffers it, so that it can still be sent.
            await content.ReadAsByteArrayAsync(cancellationToken).ConfigureAwait(false);
        }

        // What a header may hold is for the client's handler to judge.
        var outgoing = new OutgoingRequest(request, headerEncoding: (_, _) => System.Text.Encoding.UTF8);
        var trial = await outgoing.TransmitAsync(Engine, cancellationToken).ConfigureAwait(false);
        if (Engine.Lifetime.IsDisposed || request.IsBypassing())
        {
            return false;
        }

        return await Engine.Responder.WouldRespondAsync(trial).ConfigureAwait(false);
    }
}
