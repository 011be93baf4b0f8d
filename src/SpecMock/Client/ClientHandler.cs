namespace SpecMock;

/// <summary>A handler in front of a mock, whose synchronous <c>Send</c> runs the same code as <c>SendAsync</c>.</summary>
internal abstract class ClientHandler(HttpMessageHandler inner) : DelegatingHandler(inner)
{
    protected abstract Task<HttpResponseMessage> HandleAsync(HttpRequestMessage request, bool isAsync, CancellationToken cancellation);

    protected sealed override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
        HandleAsync(request, isAsync: true, cancellationToken);

    protected sealed override HttpResponseMessage Send(HttpRequestMessage request, CancellationToken cancellationToken) =>
        Blocking.Run(() => new ValueTask<HttpResponseMessage>(HandleAsync(request, isAsync: false, cancellationToken)));

    /// <summary>Calls the inner handler in the way that this one was called, since a synchronous call has rules of its own.</summary>
    protected Task<HttpResponseMessage> PassOnAsync(HttpRequestMessage request, bool isAsync, CancellationToken cancellation) =>
        isAsync ? base.SendAsync(request, cancellation) : Task.FromResult(base.Send(request, cancellation));
}
