namespace SpecMock;

/// <summary>Collects what a request's content writes, and holds it to its Content-Length.</summary>
internal sealed class RequestBodyStream(long? promisedLength) : UnseekableStream
{
    // The promise may be wrong by any amount.
    private const int MaxReserved = 16 * 1024 * 1024;

    private byte[] bytes = promisedLength > 0 ? new byte[Math.Min(promisedLength.Value, MaxReserved)] : [];
    private int length;

    public override bool CanWrite => true;

    public byte[] Finish()
    {
        if (length < promisedLength)
        {
            throw new HttpRequestException($"Sent {length} request content bytes, but Content-Length promised {promisedLength}.");
        }

        Array.Resize(ref bytes, length);
        return bytes;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        var needed = checked(length + buffer.Length);
        if (needed > promisedLength)
        {
            throw new HttpRequestException("Unable to write content to request stream; content would exceed Content-Length.");
        }

        if (needed > bytes.Length)
        {
            var doubled = (int)Math.Min(2L * bytes.Length, Array.MaxLength);
            Array.Resize(ref bytes, Math.Max(needed, doubled));
        }

        buffer.CopyTo(bytes.AsSpan(length));
        length = needed;
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        Cancellation.ThrowIfRequested(cancellationToken);
        Write(buffer.Span);
        return ValueTask.CompletedTask;
    }

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();
}
