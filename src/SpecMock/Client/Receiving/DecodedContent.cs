namespace SpecMock;

/// <summary>A body with its last coding undone. As in SocketsHttpHandler, a second reading gets what the first has left.</summary>
internal sealed class DecodedContent : StreamedContent
{
    private readonly HttpContent encoded;
    private readonly string coding;

    public DecodedContent(HttpContent encoded)
    {
        this.encoded = encoded;
        foreach (var (name, values) in encoded.Headers.NonValidated)
        {
            Headers.TryAddWithoutValidation(name, values);
        }

        var applied = encoded.Headers.ContentEncoding.ToArray();
        coding = applied[^1];
        Headers.ContentLength = null;
        Headers.Remove("Content-Encoding");
        Array.ForEach(applied[..^1], Headers.ContentEncoding.Add);
    }

    protected override Stream Open()
    {
        var source = Blocking.Run(() => new ValueTask<Stream>(encoded.ReadAsStreamAsync()));
        if (!source.CanRead)
        {
            throw new ArgumentException("Stream does not support reading.");
        }

        return new ChunkStream(cancellation => DecodeAsync(source, cancellation), source, lifetime: null);
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            encoded.Dispose();
        }

        base.Dispose(disposing);
    }

    private async IAsyncEnumerable<byte[]> DecodeAsync(Stream source, [EnumeratorCancellation] CancellationToken cancellation)
    {
        // The two kinds of deflate are told apart by looking ahead.
        if (ContentCodings.Is(coding, "deflate"))
        {
            var copy = new MemoryStream();
            await source.CopyToAsync(copy, cancellation).ConfigureAwait(false);
            copy.Position = 0;
            source = copy;
        }

        var chunks = ChunkSources.FromStream(() => ContentCodings.Open(source, coding, leaveOpen: true), cancellation);
        await foreach (var chunk in chunks.ConfigureAwait(false))
        {
            yield return chunk;
        }
    }
}
