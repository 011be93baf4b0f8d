namespace SpecMock;

/// <summary>The sequences behind streamed bodies.</summary>
internal static class ChunkSources
{
    private const int BufferSize = 16 * 1024;

    public static async IAsyncEnumerable<byte[]> FromStream(Func<Stream> open, [EnumeratorCancellation] CancellationToken cancellation)
    {
        using var stream = open();
        var buffer = new byte[BufferSize];
        while (true)
        {
            var count = await stream.ReadAsync(buffer, cancellation).ConfigureAwait(false);
            if (count == 0)
            {
                yield break;
            }

            yield return buffer[..count];
        }
    }

    public static async IAsyncEnumerable<byte[]> FromItems<T>(
        IAsyncEnumerable<T> items,
        Func<T, byte[]> encode,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        await foreach (var item in items.WithCancellation(cancellation).ConfigureAwait(false))
        {
            yield return encode(item);
        }
    }

    public static async IAsyncEnumerable<T> ToAsync<T>(IEnumerable<T> items)
    {
        foreach (var item in items)
        {
            yield return item;
        }
    }

    /// <summary>The body as the client gets it, with the fault that the reply asks for.</summary>
    public static async IAsyncEnumerable<byte[]> OfReply(MockReply reply, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var left = (long?)reply.CutOffAt ?? long.MaxValue;
        var chunks = reply.Chunks?.Invoke(cancellation) ?? ToAsync([reply.Content]);
        await foreach (var chunk in chunks.ConfigureAwait(false))
        {
            yield return chunk.Length <= left ? chunk : chunk[..(int)left];
            left -= chunk.Length;
            if (left <= 0)
            {
                break;
            }
        }

        if (reply.Fault is not null)
        {
            throw FaultExceptions.InvalidChunk();
        }

        if (reply.CutOffAt is not null)
        {
            throw FaultExceptions.Reset();
        }
    }
}
