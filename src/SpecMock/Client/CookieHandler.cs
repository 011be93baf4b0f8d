using System.Net;

namespace SpecMock;

/// <summary>Sends and stores cookies as SocketsHttpHandler does.</summary>
internal sealed class CookieHandler(HttpMessageHandler inner, CookieContainer cookies) : ClientHandler(inner)
{
    private static readonly HttpRequestOptionsKey<bool> Omit = new("SpecMock.OmitCookies");

    /// <summary>Makes a request neither send cookies nor store them.</summary>
    public static void OmitFor(HttpRequestMessage request) => request.Options.Set(Omit, true);

    protected override async Task<HttpResponseMessage> HandleAsync(HttpRequestMessage request, bool isAsync, CancellationToken cancellation)
    {
        if (request.Options.TryGetValue(Omit, out _))
        {
            return await PassOnAsync(request, isAsync, cancellation).ConfigureAwait(false);
        }

        var url = request.RequestUri!;
        string[] own = request.Headers.NonValidated.TryGetValues("Cookie", out var values) ? [.. values] : [];
        var stored = cookies.GetCookieHeader(url);
        SetHeader(request, stored.Length > 0 ? [string.Join("; ", own.Append(stored))] : own);
        try
        {
            var response = await PassOnAsync(request, isAsync, cancellation).ConfigureAwait(false);
            Store(url, response);
            return response;
        }
        finally
        {
            // A retry or a redirect sends the same message again, perhaps to another host.
            SetHeader(request, own);
        }
    }

    private static void SetHeader(HttpRequestMessage request, string[] values)
    {
        request.Headers.Remove("Cookie");
        Array.ForEach(values, value => request.Headers.TryAddWithoutValidation("Cookie", value));
    }

    private void Store(Uri url, HttpResponseMessage response)
    {
        if (!response.Headers.TryGetValues("Set-Cookie", out var lines))
        {
            return;
        }

        foreach (var line in lines)
        {
            try
            {
                cookies.SetCookies(url, line);
            }
            catch (CookieException)
            {
                // A client ignores a cookie that is malformed or meant for another domain.
            }
        }
    }
}
