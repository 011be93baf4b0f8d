using System.Net;

namespace SpecMock;

/// <summary>Content that is read from a stream, and cannot work out its own length.</summary>
internal abstract class StreamedContent : HttpContent
{
    protected abstract Stream Open();

    protected override bool TryComputeLength(out long length)
    {
        length = 0;
        return false;
    }

    protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context) =>
        SerializeToStreamAsync(stream, context, CancellationToken.None);

    protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context, CancellationToken cancellationToken)
    {
        using var source = Open();
        await source.CopyToAsync(stream, cancellationToken).ConfigureAwait(false);
    }

    protected override void SerializeToStream(Stream stream, TransportContext? context, CancellationToken cancellationToken) =>
        Blocking.Run(async () =>
        {
            await SerializeToStreamAsync(stream, context, cancellationToken).ConfigureAwait(false);
            return true;
        });

    protected override Stream CreateContentReadStream(CancellationToken cancellationToken) => Open();

    protected override Task<Stream> CreateContentReadStreamAsync() => Task.FromResult(Open());
}
