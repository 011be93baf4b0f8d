using System.Net;

namespace SpecMock;

/// <summary>What SocketsHttpHandler refuses or changes before it sends a request, with its exceptions. Tests compare the two.</summary>
internal static class RequestRules
{
    public static HttpRequestException SendingFailed(Exception cause) => new("An error occurred while sending the request.", cause);

    public static void CheckSynchronous(HttpRequestMessage message)
    {
        if (message.Version.Major >= 2)
        {
            throw new NotSupportedException("The synchronous Send is not supported for HTTP/2 or higher. Use SendAsync, or HTTP/1.1.");
        }

        if (message.VersionPolicy == HttpVersionPolicy.RequestVersionOrHigher)
        {
            throw new NotSupportedException("The synchronous Send does not support the version policy RequestVersionOrHigher.");
        }
    }

    /// <summary>Also settles how the body is framed, which shows in the caller's message.</summary>
    public static void Apply(HttpRequestMessage message, Uri url)
    {
        if (message.Version is not ({ Major: 1, Minor: 0 or 1, Build: -1 } or { Major: 2 or 3, Minor: 0, Build: -1 }))
        {
            throw new NotSupportedException("Request version value must be one of 1.0, 1.1, 2.0, or 3.0.");
        }

        ChooseFraming(message);
        if (message.Version == HttpVersion.Version10)
        {
            FitToHttp10(message);
        }

        if (url.Scheme is not ("http" or "https" or "ws" or "wss"))
        {
            throw new NotSupportedException($"The '{url.Scheme}' scheme is not supported.");
        }

        if (message.Method == HttpMethod.Connect && message.Headers.Host is null)
        {
            throw new HttpRequestException("CONNECT request must contain Host header.");
        }
    }

    /// <summary>True if a request without content still says <c>Content-Length: 0</c>.</summary>
    public static bool ExpectsBody(HttpMethod method) => method.Method is not ("GET" or "HEAD" or "DELETE" or "OPTIONS" or "CONNECT");

    private static void ChooseFraming(HttpRequestMessage message)
    {
        var isChunked = message.Headers.TransferEncodingChunked == true;
        if (message.Content is not { } content)
        {
            if (isChunked)
            {
                const string Reason = "'Transfer-Encoding: chunked' header can not be used when content object is not specified.";
                throw SendingFailed(new InvalidOperationException(Reason));
            }
        }
        else if (isChunked)
        {
            content.Headers.ContentLength = null;
        }
        else if (content.Headers.ContentLength is null)
        {
            message.Headers.TransferEncodingChunked = true;
        }
    }

    private static void FitToHttp10(HttpRequestMessage message)
    {
        if (message.Headers.TransferEncodingChunked == true)
        {
            throw new NotSupportedException("HTTP 1.0 does not support chunking.");
        }

        if (message.Headers.ExpectContinue == true)
        {
            message.Headers.ExpectContinue = false;
        }
    }
}
