namespace SpecMock;

/// <summary>Stands in for the network. It holds no state, so disposing it leaves the mock as it is.</summary>
internal sealed class MockHandler(Func<HttpRequestMessage, MockEngine> engineFor) : HttpMessageHandler
{
    public static async Task<HttpResponseMessage> SendAsync(MockEngine engine, HttpRequestMessage message, CancellationToken cancellation)
    {
        if (cancellation.IsCancellationRequested)
        {
            // Just as SocketsHttpHandler does, down to the exception's message.
            return await Task.FromCanceled<HttpResponseMessage>(cancellation).ConfigureAwait(false);
        }

        if (message.IsBypassing() && !message.IsLetThrough())
        {
            engine.Lifetime.ThrowIfDisposed();
            message.RequestUri = HttpMessages.UrlOf(message, engine.Site.BaseAddress);
            return await engine.Network.SendAsync(message, cancellation).ConfigureAwait(false);
        }

        var request = await HttpMessages
            .ToRequestAsync(message, engine.Site.BaseAddress, engine.Requests, cancellation)
            .ConfigureAwait(false);
        var reply = await engine.Dispatcher.AnswerAsync(request).ConfigureAwait(false);
        return HttpMessages.ToResponse(reply, message, request.Uri, engine.Lifetime);
    }

    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
        SendAsync(engineFor(request), request, cancellationToken);

    protected override HttpResponseMessage Send(HttpRequestMessage request, CancellationToken cancellationToken) =>
        Blocking.Run(() => new ValueTask<HttpResponseMessage>(SendAsync(request, cancellationToken)));
}
