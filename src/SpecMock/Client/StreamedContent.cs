using System.Net;

namespace SpecMock;

/// <summary>A body that is made as the client reads it, so that an event arrives before the next one exists.</summary>
internal sealed class StreamedContent(Func<CancellationToken, IAsyncEnumerable<byte[]>> chunks, HttpContent? source = null) : HttpContent
{
    private readonly Lifetime? lifetime;

    public StreamedContent(MockReply reply, Lifetime lifetime)
        : this(cancellation => ChunkSources.OfReply(reply, cancellation)) => this.lifetime = lifetime;

    protected override bool TryComputeLength(out long length)
    {
        length = 0;
        return false;
    }

    protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context) =>
        SerializeToStreamAsync(stream, context, CancellationToken.None);

    protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context, CancellationToken cancellationToken)
    {
        using var body = new ChunkStream(chunks, lifetime);
        await body.CopyToAsync(stream, cancellationToken).ConfigureAwait(false);
    }

    protected override void SerializeToStream(Stream stream, TransportContext? context, CancellationToken cancellationToken) =>
        Blocking.Run(async () =>
        {
            await SerializeToStreamAsync(stream, context, cancellationToken).ConfigureAwait(false);
            return true;
        });

    protected override Stream CreateContentReadStream(CancellationToken cancellationToken) => new ChunkStream(chunks, lifetime);

    protected override Task<Stream> CreateContentReadStreamAsync() => Task.FromResult<Stream>(new ChunkStream(chunks, lifetime));

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            source?.Dispose();
        }

        base.Dispose(disposing);
    }
}
