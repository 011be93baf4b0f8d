using System.Runtime.CompilerServices;

namespace SpecMock.Hosting;

/// <summary>
/// The stub that sends requests to the real service and hands each exchange to a recorder. Disposing it ends the recording.
/// </summary>
internal sealed class RecordingProxy : IDisposable
{
    private readonly Recorder recorder;
    private readonly Proxy proxy;
    private readonly Stub stub;

    /// <summary>As a fallback it takes what no other stub answers; otherwise it takes everything.</summary>
    public RecordingProxy(HostedEngine engine, Recorder recorder, Uri? target, bool isFallback)
    {
        this.recorder = recorder;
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
        var body = new MemoryStream();
        try
        {
            await foreach (var chunk in reply.Chunks!(cancellation).ConfigureAwait(false))
            {
                body.Write(chunk);
                yield return chunk;
            }
        }
        finally
        {
            recorder.Add(request, reply.WithContent(body.ToArray(), reply.ContentType, isNegotiable: false));
        }
    }
}
