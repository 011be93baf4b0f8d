namespace SpecMock;

/// <summary>Reads a body that is whole already. Disposing it discards the rest, as a connection does.</summary>
internal sealed class BytesStream(byte[] bytes) : UnseekableStream
{
    private int position;
    private bool isDisposed;

    // SocketsHttpHandler has one stream for all empty bodies, which cannot be closed.
    public override bool CanRead => !isDisposed || bytes.Length == 0;

    public override int Read(Span<byte> buffer)
    {
        var taken = Take(buffer.Length);
        taken.Span.CopyTo(buffer);
        return taken.Length;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        cancellationToken.IsCancellationRequested ? ValueTask.FromCanceled<int>(cancellationToken) : new(Read(buffer.Span));

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override Task CopyToAsync(Stream destination, int bufferSize, CancellationToken cancellationToken)
    {
        ValidateCopyToArguments(destination, bufferSize);
        return cancellationToken.IsCancellationRequested
            ? Task.FromCanceled(cancellationToken)
            : destination.WriteAsync(Take(int.MaxValue), cancellationToken).AsTask();
    }

    protected override void Dispose(bool disposing)
    {
        isDisposed = true;
        position = bytes.Length;
        base.Dispose(disposing);
    }

    private ReadOnlyMemory<byte> Take(int most)
    {
        var taken = bytes.AsMemory(position, Math.Min(most, bytes.Length - position));
        position += taken.Length;
        return taken;
    }
}
