using System.Net;

namespace SpecMock;

/// <summary>Gives HttpClient's messages their URL, and makes them from the engine's replies.</summary>
internal static class HttpMessages
{
    public static Uri UrlOf(HttpRequestMessage message, Uri baseAddress) =>
        message.RequestUri is { IsAbsoluteUri: true } absolute ? absolute : new Uri(baseAddress, message.RequestUri?.OriginalString);

    /// <summary>Gives fresh content on every call; throws the reply's fault.</summary>
    public static HttpResponseMessage ToResponse(MockReply reply, HttpRequestMessage message, Uri url, Lifetime lifetime)
    {
        if (FaultExceptions.For(reply, url) is { } fault)
        {
            throw fault;
        }

        var framing = ReplyFraming.Of(reply, isForHead: message.Method == HttpMethod.Head);
        var content = new ResponseContent(OpenBody(reply, framing, lifetime));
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
            if (!ReplyFraming.Replaces(header))
            {
                HttpHeaderFields.Add(header, response.Headers, content);
            }
        }

        if (framing.Length is { } length)
        {
            content.Headers.ContentLength = length;
        }
        else if (framing.IsChunked && message.Version != HttpVersion.Version10)
        {
            response.Headers.TransferEncodingChunked = true;
        }

        return response;
    }

    private static Stream OpenBody(MockReply reply, ReplyFraming framing, Lifetime lifetime)
    {
        if (!framing.HasBody)
        {
            reply.Source?.Dispose();
            return new BytesStream([]);
        }

        return ReplyFraming.IsStreamed(reply) ? OpenChunks(reply, framing, lifetime) : new BytesStream(reply.Content);
    }

    // Apart, so that only a streamed reply pays for the closure.
    private static ChunkStream OpenChunks(MockReply reply, ReplyFraming framing, Lifetime lifetime) =>
        new(cancellation => framing.ChunksOf(reply, cancellation), reply.Source, lifetime);
}
