namespace SpecMock;

/// <summary>Stands in for the network. It holds no state, so disposing it leaves the mock as it is.</summary>
internal sealed class MockHandler(
    Func<HttpRequestMessage, MockEngine> engineFor,
    HeaderEncodingSelector<HttpRequestMessage>? headerEncoding = null
) : HttpMessageHandler
{
    public static Task<HttpResponseMessage> SendAsync(MockEngine engine, HttpRequestMessage message, CancellationToken cancellation) =>
        ExchangeAsync(engine, new OutgoingRequest(message), cancellation);

    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
        ExchangeAsync(engineFor(request), new OutgoingRequest(request, headerEncoding), cancellationToken);

    protected override HttpResponseMessage Send(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        RequestRules.CheckSynchronous(request);
        var outgoing = new OutgoingRequest(request, headerEncoding, isAsync: false);
        return Blocking.Run(() => new ValueTask<HttpResponseMessage>(ExchangeAsync(engineFor(request), outgoing, cancellationToken)));
    }

    private static async Task<HttpResponseMessage> ExchangeAsync(
        MockEngine engine,
        OutgoingRequest outgoing,
        CancellationToken cancellation
    )
    {
        if (cancellation.IsCancellationRequested)
        {
            // Just as SocketsHttpHandler does, down to the exception's message.
            return await Task.FromCanceled<HttpResponseMessage>(cancellation).ConfigureAwait(false);
        }

        var message = outgoing.Message;
        if (message.IsBypassing() && !message.IsLetThrough())
        {
            engine.Lifetime.ThrowIfDisposed();
            message.RequestUri = HttpMessages.UrlOf(message, engine.Site.BaseAddress);
            return await engine.Network.SendAsync(message, cancellation).ConfigureAwait(false);
        }

        var request = await outgoing.TransmitAsync(engine, cancellation).ConfigureAwait(false);
        var reply = await engine.Dispatcher.AnswerAsync(request).ConfigureAwait(false);
        return HttpMessages.ToResponse(reply, message, request.Uri, engine.Lifetime);
    }
}
