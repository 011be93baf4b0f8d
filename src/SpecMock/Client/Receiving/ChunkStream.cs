namespace SpecMock;

/// <summary>
/// Reads a sequence of chunks as a stream. Disposing it cancels the sequence, and disposing its mock ends a read that waits.
/// </summary>
internal sealed class ChunkStream : UnseekableStream
{
    private readonly CancellationTokenSource closed = new();
    private readonly IAsyncEnumerator<byte[]> chunks;
    private readonly IDisposable? source;
    private readonly Lifetime? lifetime;
    private Task<bool>? moving;
    private ReadOnlyMemory<byte> unread;

    /// <summary><paramref name="source"/> is what the chunks come from. It is disposed with the stream, even if none was read.</summary>
    public ChunkStream(Func<CancellationToken, IAsyncEnumerable<byte[]>> sequence, IDisposable? source, Lifetime? lifetime)
    {
        chunks = sequence(closed.Token).GetAsyncEnumerator();
        this.source = source;
        this.lifetime = lifetime;
    }

    public override bool CanRead => !closed.IsCancellationRequested;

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

    protected override void Dispose(bool disposing)
    {
        if (disposing && !closed.IsCancellationRequested)
        {
            _ = EndAsync(closed.CancelAsync());
            source?.Dispose();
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
