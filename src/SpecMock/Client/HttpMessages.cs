using System.Net;
using System.Net.Http.Headers;

namespace SpecMock;

/// <summary>Converts between HttpClient's messages and the engine's.</summary>
internal static class HttpMessages
{
    public static MockRequest ToRequest(MockEngine engine, HttpRequestMessage message, byte[] body, CancellationToken cancellation)
    {
        // Reading the length makes it a header, as it would be on the wire.
        _ = message.Content?.Headers.ContentLength;
        return new MockRequest(
            engine,
            message.Method,
            UrlOf(message, engine.Site.BaseAddress),
            ToFields(message.Headers, message.Content?.Headers),
            body
        )
        {
            CancellationToken = cancellation,
        };
    }

    public static Uri UrlOf(HttpRequestMessage message, Uri baseAddress) =>
        message.RequestUri is { IsAbsoluteUri: true } absolute ? absolute : new Uri(baseAddress, message.RequestUri?.OriginalString);

    /// <summary>A copy, since a retry handler may change the message and send it again.</summary>
    public static Field[] ToFields(HttpHeaders headers, HttpHeaders? contentHeaders) =>
        headers.NonValidated.Count == 0 && contentHeaders is null ? [] : CopyFields(headers, contentHeaders);

    /// <summary>Gives fresh content on every call; throws the reply's fault.</summary>
    public static HttpResponseMessage ToResponse(MockReply reply, HttpRequestMessage message, Uri url, MockEngine? owner = null)
    {
        if (reply.HasNoMessage)
        {
            throw reply.Error ?? FaultExceptions.For(reply.Fault!.Value, url);
        }

        var isBodyless = message.Method == HttpMethod.Head || reply.Status is < 200 or 204 or 304;
        var isStreamed = reply.Chunks is not null || reply.CutOffAt is not null || reply.Fault is not null;
        var response = new HttpResponseMessage((HttpStatusCode)reply.Status)
        {
            RequestMessage = message,
            ReasonPhrase = reply.ReasonPhrase,
            Content =
                isBodyless ? new ByteArrayContent([])
                : isStreamed ? new StreamedContent(reply, owner)
                : new ByteArrayContent(reply.Content),
        };
        if (reply.ContentType == MediaTypes.Json)
        {
            // Spares the client parsing it.
            response.Content.Headers.ContentType = new MediaTypeHeaderValue(MediaTypes.Json);
        }
        else if (reply.ContentType is not null)
        {
            response.Content.Headers.TryAddWithoutValidation("Content-Type", reply.ContentType);
        }

        foreach (var header in reply.HeaderFields)
        {
            Add(header, response.Headers, response.Content);
        }

        if (
            (isBodyless || isStreamed)
            && reply is { Chunks: null, Content.Length: > 0 }
            && !response.Content.Headers.NonValidated.Contains("Content-Length")
        )
        {
            response.Content.Headers.ContentLength = reply.Status is < 200 or 204 ? 0 : reply.Content.Length;
        }

        return response;
    }

    public static void Add(Field header, HttpHeaders headers, HttpContent? content) =>
        _ =
            headers.TryAddWithoutValidation(header.Name, header.Value)
            || content?.Headers.TryAddWithoutValidation(header.Name, header.Value) == true;

    private static Field[] CopyFields(HttpHeaders headers, HttpHeaders? contentHeaders)
    {
        var fields = new List<Field>(headers.NonValidated.Count + (contentHeaders?.NonValidated.Count ?? 0));
        Copy(headers);
        if (contentHeaders is not null)
        {
            Copy(contentHeaders);
        }

        return [.. fields];

        void Copy(HttpHeaders from)
        {
            foreach (var (name, values) in from.NonValidated)
            {
                // A request sends a header's values on one line; Set-Cookie lines must never be joined.
                if (from is HttpResponseHeaders)
                {
                    fields.AddRange(values.Select(value => new Field(name, value)));
                }
                else
                {
                    fields.Add(new Field(name, values.ToString()));
                }
            }
        }
    }
}
