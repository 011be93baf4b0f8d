namespace SpecMock;

/// <summary>
/// Reads a sequence of chunks as a stream. Disposing it cancels the sequence, and disposing its mock ends a read that waits.
/// </summary>
internal sealed class ChunkStream : Stream
{
    private readonly CancellationTokenSource closed = new();
    private readonly IAsyncEnumerator<byte[]> chunks;
    private readonly Lifetime? lifetime;
    private Task<bool>? moving;
    private ReadOnlyMemory<byte> unread;

    public ChunkStream(Func<CancellationToken, IAsyncEnumerable<byte[]>> source, Lifetime? lifetime)
    {
        chunks = source(closed.Token).GetAsyncEnumerator();
        this.lifetime = lifetime;
    }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        ObjectDisposedException.ThrowIf(closed.IsCancellationRequested, this);
        Cancellation.ThrowIfRequested(cancellationToken);
        while (unread.IsEmpty)
        {
            // Kept across a cancelled read, since an enumerator cannot be asked twice at once.
            moving ??= chunks.MoveNextAsync().AsTask();
            if (!await WhileMockLivesAsync(moving.WaitAsync(cancellationToken)).ConfigureAwait(false))
            {
                return 0;
            }

            unread = chunks.Current;
            moving = null;
        }

        var count = Math.Min(buffer.Length, unread.Length);
        unread[..count].CopyTo(buffer);
        unread = unread[count..];
        return count;
    }

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override int Read(byte[] buffer, int offset, int count) => Blocking.Run(() => ReadAsync(buffer.AsMemory(offset, count)));

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing && !closed.IsCancellationRequested)
        {
            _ = EndAsync(closed.CancelAsync());
        }

        base.Dispose(disposing);
    }

    private ValueTask<bool> WhileMockLivesAsync(Task<bool> next) =>
        lifetime is null ? new(next) : lifetime.UnlessDisposedAsync(new ValueTask<bool>(next));

    private async Task EndAsync(Task cancelling)
    {
        await Task.WhenAll(cancelling, moving ?? Task.CompletedTask).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await chunks.DisposeAsync().AsTask().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }
}
