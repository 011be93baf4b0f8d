using System.Text;

namespace SpecMock;

/// <summary>A client's message on its way to a mock. It arrives as it would over a connection, or fails as it would there.</summary>
internal readonly struct OutgoingRequest(
    HttpRequestMessage message,
    HeaderEncodingSelector<HttpRequestMessage>? headerEncoding = null,
    bool isAsync = true
)
{
    private static readonly Field NoBody = new("Content-Length", "0");

    public HttpRequestMessage Message => message;

    public async ValueTask<MockRequest> TransmitAsync(MockEngine engine, CancellationToken cancellation)
    {
        var url = HttpMessages.UrlOf(message, engine.Site.BaseAddress);
        RequestRules.Apply(message, url);

        // A well-known method is sent in capitals, however it was written.
        var method = HttpMethod.Parse(message.Method.Method);
        var headers = HeadersOf(method);
        var body = message.Content is null ? [] : await WriteAsync(message.Content, cancellation).ConfigureAwait(false);
        return engine.Requests.Create(method, url, headers, body, cancellation);
    }

    private Field[] HeadersOf(HttpMethod method)
    {
        var headers = HttpHeaderFields.Copy(message.Headers, message.Content?.Headers);
        foreach (var header in headers)
        {
            if (!Ascii.IsValid(header.Value) && headerEncoding?.Invoke(header.Name, message) is null)
            {
                var advice =
                    $"The value of {header.Name} is not ASCII. "
                    + "If the real handler has a RequestHeaderEncodingSelector, give it to MockClientOptions too.";
                throw new HttpRequestException("Request headers must contain only ASCII characters.", new FormatException(advice));
            }
        }

        return message.Content is null && RequestRules.ExpectsBody(method) ? [.. headers, NoBody] : headers;
    }

    // Copied and never buffered in the content, so that what can be sent only once fails the second time.
    private async ValueTask<byte[]> WriteAsync(HttpContent content, CancellationToken cancellation)
    {
        using var wire = new RequestBodyStream(content.Headers.ContentLength);
        try
        {
            if (isAsync)
            {
                await content.CopyToAsync(wire, cancellation).ConfigureAwait(false);
            }
            else
            {
                content.CopyTo(wire, context: null, cancellation);
            }
        }
        catch (Exception error) when (cancellation.IsCancellationRequested)
        {
            throw Cancellation.Error(error, cancellation);
        }
        catch (Exception error) when (error is InvalidOperationException or IOException)
        {
            throw RequestRules.SendingFailed(error);
        }

        return wire.Finish();
    }
}
