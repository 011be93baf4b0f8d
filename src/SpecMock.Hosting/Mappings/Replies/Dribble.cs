using System.Runtime.CompilerServices;

namespace SpecMock.Hosting;

/// <summary>Sends a body in pieces over some time, as <c>chunkedDribbleDelay</c> asks.</summary>
internal sealed class Dribble(Node settings, TimeProvider clock)
{
    private readonly int chunks = settings.Only("numberOfChunks", "totalDuration").Required("numberOfChunks").Integer(least: 1);
    private readonly TimeSpan total = TimeSpan.FromMilliseconds(settings.Required("totalDuration").Integer());

    public MockReply Apply(MockReply reply) =>
        reply.Content.Length == 0 ? reply : reply.WithChunks(cancellation => SendAsync(reply.Content, cancellation), areItems: false);

    private async IAsyncEnumerable<byte[]> SendAsync(byte[] body, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var count = Math.Min(chunks, body.Length);
        var size = body.Length / count;
        for (var i = 0; i < count; i++)
        {
            await Task.Delay(total / count, clock, cancellation).ConfigureAwait(false);
            var end = i == count - 1 ? body.Length : (i + 1) * size;
            yield return body[(i * size)..end];
        }
    }
}
