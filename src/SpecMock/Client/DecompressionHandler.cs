using System.Net;

namespace SpecMock;

/// <summary>Asks for compressed replies and decodes them as SocketsHttpHandler does.</summary>
internal sealed class DecompressionHandler(HttpMessageHandler inner, DecompressionMethods methods) : ClientHandler(inner)
{
    private static readonly (DecompressionMethods Method, string Name)[] Known =
    [
        (DecompressionMethods.GZip, "gzip"),
        (DecompressionMethods.Deflate, "deflate"),
        (DecompressionMethods.Brotli, "br"),
    ];

    private readonly string[] codings = [.. Known.Where(coding => methods.HasFlag(coding.Method)).Select(coding => coding.Name)];

    protected override async Task<HttpResponseMessage> HandleAsync(HttpRequestMessage request, bool isAsync, CancellationToken cancellation)
    {
        var accepted = request.Headers.AcceptEncoding;
        foreach (var coding in codings)
        {
            if (!accepted.Any(other => ContentCodings.Is(other.Value, coding)))
            {
                accepted.Add(new(coding));
            }
        }

        var response = await PassOnAsync(request, isAsync, cancellation).ConfigureAwait(false);
        var lastCoding = response.Content.Headers.ContentEncoding.LastOrDefault();
        if (Array.Exists(codings, coding => ContentCodings.Is(lastCoding, coding)))
        {
            response.Content = new DecodedContent(response.Content);
        }

        return response;
    }
}
