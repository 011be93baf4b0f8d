using System.Runtime.CompilerServices;

namespace SpecMock.Hosting;

/// <summary>
/// The stub that sends requests to the real service and hands each exchange to a recorder. Disposing it ends the recording.
/// </summary>
internal sealed class RecordingProxy : IDisposable
{
    // A stream may be endless.
    private const int MaxSavedOfStream = 16 * 1024 * 1024;

    private readonly Action<string>? log;
    private readonly Recorder recorder;
    private readonly Proxy proxy;
    private readonly Stub stub;

    /// <summary>As a fallback it takes what no other stub answers; otherwise it takes everything.</summary>
    public RecordingProxy(HostedEngine engine, Recorder recorder, Uri? target, bool isFallback)
    {
        this.recorder = recorder;
        log = engine.Options.Log;
        proxy = new Proxy(engine, target);
        var route = new RouteSpec(null, new CallSite("the recorder", 0)) { IsOffSpec = true, IsFallback = isFallback };
        stub = engine.DraftStub(route, ExchangeAsync).WithPriority(isFallback ? 0 : int.MaxValue);
        engine.ExchangeStubs(removes: _ => false, [(stub, null)]);
    }

    public void Dispose() => stub.Remove();

    private async Task<MockReply> ExchangeAsync(MockRequest request)
    {
        var reply = await proxy.FetchAsync(request).ConfigureAwait(false);
        if (reply.Chunks is not null)
        {
            return reply.WithChunks(cancellation => PassOnAsync(request, reply, cancellation), areItems: false);
        }

        recorder.Add(request, reply);
        return reply;
    }

    // A stream of events may never end, so it is saved as far as the client has read it.
    private async IAsyncEnumerable<byte[]> PassOnAsync(
        MockRequest request,
        MockReply reply,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        using var start = new MemoryStream();
        var isTooLong = false;
        try
        {
            await foreach (var chunk in reply.Chunks!(cancellation).ConfigureAwait(false))
            {
                var room = MaxSavedOfStream - (int)start.Length;
                start.Write(chunk, 0, Math.Min(chunk.Length, room));
                isTooLong |= chunk.Length > room;
                yield return chunk;
            }
        }
        finally
        {
            SaveStream(request, reply, start.ToArray(), isTooLong);
        }
    }

    private void SaveStream(MockRequest request, MockReply reply, byte[] body, bool isTooLong)
    {
        // Only a sequence makes sense without its end.
        var kind = MediaTypes.KindOf(reply.ContentType ?? "");
        if (kind is not (BodyKind.EventStream or BodyKind.JsonLines))
        {
            log?.Invoke($"{request} is not recorded, since its reply is too long and has no Content-Length.");
            return;
        }

        if (isTooLong)
        {
            body = body[..(body.AsSpan().LastIndexOf((byte)'\n') + 1)];
            log?.Invoke($"{request} is recorded with only the first {body.Length} bytes of its reply.");
        }

        recorder.Add(request, reply.WithContent(body, reply.ContentType, isNegotiable: false));
    }
}
