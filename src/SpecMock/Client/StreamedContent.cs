using System.Net;

namespace SpecMock;

/// <summary>A body that is made as the client reads it, so that an event arrives before the next one exists.</summary>
internal sealed class StreamedContent(Func<CancellationToken, IAsyncEnumerable<byte[]>> chunks, HttpContent? source = null) : HttpContent
{
    private readonly MockEngine? owner;

    public StreamedContent(MockReply reply, MockEngine? owner = null)
        : this(cancellation => ChunkSources.OfReply(reply, cancellation)) => this.owner = owner;

    protected override bool TryComputeLength(out long length)
    {
        length = 0;
        return false;
    }

    protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context) =>
        SerializeToStreamAsync(stream, context, CancellationToken.None);

    protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context, CancellationToken cancellationToken)
    {
        using var body = new ChunkStream(chunks, owner);
        await body.CopyToAsync(stream, cancellationToken).ConfigureAwait(false);
    }

    protected override void SerializeToStream(Stream stream, TransportContext? context, CancellationToken cancellationToken) =>
        Blocking.Run(async () =>
        {
            await SerializeToStreamAsync(stream, context, cancellationToken).ConfigureAwait(false);
            return true;
        });

    protected override Stream CreateContentReadStream(CancellationToken cancellationToken) => new ChunkStream(chunks, owner);

    protected override Task<Stream> CreateContentReadStreamAsync() => Task.FromResult<Stream>(new ChunkStream(chunks, owner));

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            source?.Dispose();
        }

        base.Dispose(disposing);
    }
}
