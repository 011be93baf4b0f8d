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

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        foreach (
            var coding in codings.Where(coding =>
                !request.Headers.AcceptEncoding.Any(accepted => ContentCodings.Is(accepted.Value, coding))
            )
        )
        {
            request.Headers.AcceptEncoding.Add(new(coding));
        }

        var response = await base.SendAsync(request, cancellationToken).ConfigureAwait(false);
        if (
            response.Content.Headers.ContentEncoding.ToArray() is [.. var earlier, var last]
            && Array.Exists(codings, coding => ContentCodings.Is(last, coding))
        )
        {
            response.Content = Decoded(response.Content, last, earlier);
        }

        return response;
    }

    private static async IAsyncEnumerable<byte[]> DecodeAsync(
        HttpContent content,
        string coding,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var source = ContentCodings.Is(coding, "deflate")
            ? new MemoryStream(await content.ReadAsByteArrayAsync(cancellation).ConfigureAwait(false))
            : await content.ReadAsStreamAsync(cancellation).ConfigureAwait(false);
        await foreach (var chunk in ChunkSources.FromStream(() => ContentCodings.Open(source, coding), cancellation).ConfigureAwait(false))
        {
            yield return chunk;
        }
    }

    private static StreamedContent Decoded(HttpContent encoded, string coding, string[] codingsLeft)
    {
        var decoded = new StreamedContent(cancellation => DecodeAsync(encoded, coding, cancellation), encoded);
        foreach (var (name, values) in encoded.Headers.NonValidated)
        {
            decoded.Headers.TryAddWithoutValidation(name, values);
        }

        decoded.Headers.ContentLength = null;
        decoded.Headers.Remove("Content-Encoding");
        Array.ForEach(codingsLeft, decoded.Headers.ContentEncoding.Add);
        return decoded;
    }
}
