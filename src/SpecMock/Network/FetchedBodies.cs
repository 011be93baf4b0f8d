using System.Collections.Concurrent;

namespace SpecMock;

/// <summary>Reads the bodies that real services send, and closes those that are still open when the mock is disposed.</summary>
internal sealed class FetchedBodies : IDisposable
{
    // A body of unknown length may be endless.
    private const int MaxBuffered = 64 * 1024 * 1024;

    private readonly ConcurrentDictionary<OpenResponse, bool> open = new();

    /// <summary>The reply with the response's body: whole if it ends, else as a stream that is passed on as it comes.</summary>
    public async Task<MockReply> AttachAsync(MockReply reply, HttpResponseMessage response, CancellationToken cancellation)
    {
        var source = new OpenResponse(response, open);
        open[source] = true;
        try
        {
            var attached = await ReadAsync(reply, response.Content, cancellation).ConfigureAwait(false);
            if (attached.Chunks is not null)
            {
                return attached.WithSource(source);
            }

            source.Dispose();
            return attached;
        }
        catch
        {
            source.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        foreach (var response in open.Keys)
        {
            response.Dispose();
        }
    }

    private static async Task<MockReply> ReadAsync(MockReply reply, HttpContent content, CancellationToken cancellation)
    {
        if (content.Headers.ContentLength is not null)
        {
            var whole = await content.ReadAsByteArrayAsync(cancellation).ConfigureAwait(false);
            return reply.WithContent(whole, reply.ContentType, isNegotiable: false);
        }

        var stream = await content.ReadAsStreamAsync(cancellation).ConfigureAwait(false);
        var start = new Queue<byte[]>();
        var isSequence = MediaTypes.KindOf(reply.ContentType ?? "") is BodyKind.EventStream or BodyKind.JsonLines;
        if (!isSequence && await TryReadToEndAsync(stream, start, cancellation).ConfigureAwait(false))
        {
            return reply.WithContent(Join(start), reply.ContentType, isNegotiable: false);
        }

        return reply.WithChunks(reading => ResumeAsync(start, stream, reading), areItems: false);
    }

    private static async Task<bool> TryReadToEndAsync(Stream stream, Queue<byte[]> chunks, CancellationToken cancellation)
    {
        var buffer = new byte[16 * 1024];
        var length = 0;
        try
        {
            while (length <= MaxBuffered)
            {
                var count = await stream.ReadAsync(buffer, cancellation).ConfigureAwait(false);
                if (count == 0)
                {
                    return true;
                }

                chunks.Enqueue(buffer[..count]);
                length += count;
            }

            return false;
        }
        catch (IOException error)
        {
            throw new HttpRequestException("Error while copying content to a stream.", error);
        }
    }

    private static byte[] Join(Queue<byte[]> chunks)
    {
        var whole = new byte[chunks.Sum(chunk => chunk.Length)];
        var position = 0;
        foreach (var chunk in chunks)
        {
            chunk.CopyTo(whole, position);
            position += chunk.Length;
        }

        return whole;
    }

    private static async IAsyncEnumerable<byte[]> ResumeAsync(
        Queue<byte[]> start,
        Stream rest,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        try
        {
            while (start.TryDequeue(out var chunk))
            {
                yield return chunk;
            }
        }
        finally
        {
            // The history keeps the reply, and must not keep these with it.
            start.Clear();
        }

        await foreach (var chunk in ChunkSources.FromStream(() => rest, cancellation).ConfigureAwait(false))
        {
            yield return chunk;
        }
    }

    private sealed class OpenResponse(HttpResponseMessage response, ConcurrentDictionary<OpenResponse, bool> open) : IDisposable
    {
        public void Dispose()
        {
            open.TryRemove(this, out _);
            response.Dispose();
        }
    }
}
