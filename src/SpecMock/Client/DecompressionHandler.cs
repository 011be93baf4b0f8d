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
        var accepted = request.Headers.AcceptEncoding;
        foreach (var coding in codings)
        {
            if (!accepted.Any(other => ContentCodings.Is(other.Value, coding)))
            {
                accepted.Add(new(coding));
            }
        }

        var response = await base.SendAsync(request, cancellationToken).ConfigureAwait(false);
        var applied = response.Content.Headers.ContentEncoding.ToArray();
        var canUndoLast = applied.Length > 0 && codings.Contains(applied[^1], StringComparer.OrdinalIgnoreCase);
        if (canUndoLast)
        {
            response.Content = Decoded(response.Content, applied[^1], codingsLeft: applied[..^1]);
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
