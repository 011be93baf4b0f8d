using System.Globalization;

namespace SpecMock;

/// <summary>How a reply's body travels. The handler and the server both ask here, so that a client sees the same from each.</summary>
/// <param name="HasBody">False where the method or the status allows none.</param>
/// <param name="Length">The Content-Length header; null for none.</param>
internal readonly record struct ReplyFraming(bool HasBody, long? Length)
{
    public bool IsChunked => HasBody && Length is null;

    public static ReplyFraming Of(MockReply reply, bool isForHead)
    {
        if (reply.Status is < 200 or 204 or 304)
        {
            return new(HasBody: false, Length: null);
        }

        if (reply.Status == 205)
        {
            return new(HasBody: false, Length: 0);
        }

        if (isForHead)
        {
            return new(HasBody: false, DeclaredLength(reply) ?? LengthOf(reply));
        }

        // A fault that comes after the last byte would go unnoticed by a client that knows the length.
        var length = LengthOf(reply);
        var failsAtEnd = reply.Fault is not null || reply.CutOffAt >= length;
        return new(HasBody: true, failsAtEnd ? null : length);
    }

    /// <summary>True for a header that the framing replaces, since a recorded or mistyped value would corrupt a connection.</summary>
    public static bool Replaces(Field header) =>
        header.Name.Equals("Content-Length", StringComparison.OrdinalIgnoreCase)
        || header.Name.Equals("Transfer-Encoding", StringComparison.OrdinalIgnoreCase);

    public static bool IsStreamed(MockReply reply) => reply.Chunks is not null || reply.CutOffAt is not null || reply.Fault is not null;

    /// <summary>The pieces of a streamed body. It ends at <see cref="Length"/>, and fails if it falls short of that.</summary>
    public async IAsyncEnumerable<byte[]> ChunksOf(MockReply reply, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var left = Length ?? long.MaxValue;
        await foreach (var chunk in ChunkSources.OfReply(reply, cancellation).ConfigureAwait(false))
        {
            yield return chunk.Length <= left ? chunk : chunk[..(int)left];
            left -= chunk.Length;
            if (left <= 0)
            {
                yield break;
            }
        }

        if (Length > 0)
        {
            throw FaultExceptions.Reset();
        }
    }

    // Only its author knows how long a stream will be.
    private static long? LengthOf(MockReply reply)
    {
        if (reply.Chunks is null)
        {
            return reply.Content.Length;
        }

        return reply.Content.Length == 0 ? DeclaredLength(reply) : null;
    }

    private static long? DeclaredLength(MockReply reply)
    {
        var text = reply.HeaderFields.Header("Content-Length");
        return long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var length) ? length : null;
    }
}
