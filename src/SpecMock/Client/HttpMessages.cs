using System.Net;

namespace SpecMock;

/// <summary>Converts between HttpClient's messages and the engine's.</summary>
internal static class HttpMessages
{
    public static async ValueTask<MockRequest> ToRequestAsync(
        HttpRequestMessage message,
        Uri baseAddress,
        RequestFactory requests,
        CancellationToken cancellation
    )
    {
        var body = message.Content is null ? [] : await message.Content.ReadAsByteArrayAsync(cancellation).ConfigureAwait(false);

        // Reading the length makes it a header, as it would be on the wire.
        _ = message.Content?.Headers.ContentLength;
        var headers = HttpHeaderFields.Copy(message.Headers, message.Content?.Headers);
        return requests.Create(message.Method, UrlOf(message, baseAddress), headers, body, cancellation);
    }

    public static Uri UrlOf(HttpRequestMessage message, Uri baseAddress) =>
        message.RequestUri is { IsAbsoluteUri: true } absolute ? absolute : new Uri(baseAddress, message.RequestUri?.OriginalString);

    /// <summary>Gives fresh content on every call; throws the reply's fault.</summary>
    public static HttpResponseMessage ToResponse(MockReply reply, HttpRequestMessage message, Uri url, Lifetime lifetime)
    {
        if (FaultExceptions.For(reply, url) is { } fault)
        {
            throw fault;
        }

        var isBodyless = message.Method == HttpMethod.Head || reply.Status is < 200 or 204 or 304;
        var isStreamed = reply.Chunks is not null || reply.CutOffAt is not null || reply.Fault is not null;
        HttpContent content =
            isStreamed && !isBodyless ? new StreamedContent(reply, lifetime) : new ByteArrayContent(isBodyless ? [] : reply.Content);
        var response = new HttpResponseMessage((HttpStatusCode)reply.Status)
        {
            RequestMessage = message,
            ReasonPhrase = reply.ReasonPhrase,
            Content = content,
        };
        if (reply.ContentType is not null)
        {
            content.Headers.TryAddWithoutValidation("Content-Type", reply.ContentType);
        }

        foreach (var header in reply.HeaderFields)
        {
            HttpHeaderFields.Add(header, response.Headers, content);
        }

        if (isBodyless || isStreamed)
        {
            DeclareLength(reply, content);
        }

        return response;
    }

    // A server declares the length of a body that it knows, even if it then sends less of it, or none.
    private static void DeclareLength(MockReply reply, HttpContent content)
    {
        var isKnown = reply.Chunks is null && reply.Content.Length > 0;
        if (isKnown && !content.Headers.NonValidated.Contains("Content-Length"))
        {
            content.Headers.ContentLength = reply.Status is < 200 or 204 ? 0 : reply.Content.Length;
        }
    }
}
