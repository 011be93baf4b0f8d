using Microsoft.AspNetCore.Http;

namespace SpecMock.Hosting;

/// <summary>Takes a request from the socket to the admin API or the engine, and the reply back.</summary>
internal sealed class RequestPipeline : IDisposable
{
    private readonly MockServerOptions options;
    private readonly AdminApi? admin;
    private readonly TaskCompletionSource shutdown = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public RequestPipeline(MappingStore store, MockServerOptions options)
    {
        this.options = options;
        Store = store;
        admin = options.EnableAdminApi ? new AdminApi(new AdminGuard(options), () => Store, () => shutdown.TrySetResult()) : null;
    }

    public MappingStore Store { get; set; }

    public Task ShutdownRequested => shutdown.Task;

    public async Task HandleAsync(HttpContext context)
    {
        var isAdmin = admin is not null && AdminApi.Covers(context.Request);
        var engine = Store.Engine;
        MockRequest? request = null;
        MockReply reply;
        try
        {
            if (isAdmin)
            {
                reply = await admin!.AnswerAsync(context, options.MaxRequestBodySize).ConfigureAwait(false);
            }
            else
            {
                request = WireRequests.ToRequest(
                    engine,
                    context,
                    await WireRequests.ReadBodyAsync(context, options.MaxRequestBodySize).ConfigureAwait(false),
                    options.IsIntercepting
                );
                reply = await engine.AnswerAsync(request).ConfigureAwait(false);
                await (admin?.DelayAsync(request, engine, context.RequestAborted) ?? Task.CompletedTask).ConfigureAwait(false);
            }
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested)
        {
            Report(error, context, request, engine);
            reply = Problems.For(error, isMockDisposed: request is not null && engine.IsDisposed);

            // A page must be able to read why its request failed.
            if (!isAdmin && engine.Cors is { } cors)
            {
                reply = cors.Apply(reply, request ?? WireRequests.ToRequest(engine, context, [], options.IsIntercepting));
            }
        }

        await ReplyWriter.WriteAsync(context, reply).ConfigureAwait(false);
    }

    public void Dispose() => admin?.Dispose();

    // In process these would be thrown at the test. Here the client sees only a status, so Verify must tell.
    private static void Report(Exception error, HttpContext context, MockRequest? request, HostedEngine engine)
    {
        if (request is null)
        {
            engine.Options.Log?.Invoke($"{context.Request.Method} {context.Request.Path} -> refused: {error.Message}");
        }
        else if (error is not (UnmatchedRequestException or ContractViolationException or HttpRequestException) && !engine.IsDisposed)
        {
            engine.AddFailure(
                request,
                new InvalidOperationException($"Answering {request} threw {error.GetType().Name}: {error.Message}", error)
            );
        }
    }
}
