using System.Net;

namespace SpecMock;

/// <summary>Follows redirects as SocketsHttpHandler does, which includes changing the caller's message.</summary>
internal sealed class RedirectHandler(HttpMessageHandler inner, int limit) : ClientHandler(inner)
{
    protected override async Task<HttpResponseMessage> HandleAsync(HttpRequestMessage request, bool isAsync, CancellationToken cancellation)
    {
        for (var followed = 0; ; followed++)
        {
            var response = await PassOnAsync(request, isAsync, cancellation).ConfigureAwait(false);
            if (followed == limit || NextUrl(request.RequestUri!, response) is not { } next)
            {
                return response;
            }

            response.Dispose();
            request.RequestUri = next;
            request.Headers.Authorization = null;
            if (Redirects.BecomesGet(response.StatusCode, request.Method))
            {
                request.Method = HttpMethod.Get;
                request.Content = null;
                if (request.Headers.TransferEncodingChunked == true)
                {
                    request.Headers.TransferEncodingChunked = false;
                }
            }
        }
    }

    private static Uri? NextUrl(Uri from, HttpResponseMessage response)
    {
        var isRedirect = Redirects.IsRedirect(response.StatusCode) || response.StatusCode == HttpStatusCode.MultipleChoices;
        if (!isRedirect || Redirects.Target(from, response) is not { } target)
        {
            return null;
        }

        var isHttp = target.Scheme is "http" or "https";
        var losesEncryption = from.Scheme == "https" && target.Scheme == "http";
        return isHttp && !losesEncryption ? target : null;
    }
}
