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
        var isForAdmin = admin is not null && AdminApi.Covers(context.Request);
        var reply = isForAdmin
            ? await AskAdminAsync(admin!, context).ConfigureAwait(false)
            : await AskMockAsync(Store.Engine, context).ConfigureAwait(false);
        await ReplyWriter.WriteAsync(context, reply).ConfigureAwait(false);
    }

    public void Dispose() => admin?.Dispose();

    // The mock never saw this request, so it is in neither its history nor its log.
    private static void LogRefusal(Exception error, HttpRequest request, HostedEngine engine)
    {
        var path = engine.Secrets.MaskPath(request.Path.ToString());
        engine.Options.Log?.Invoke(Printable.Line($"{request.Method} {path} -> refused: {error.Message}"));
    }

    private async ValueTask<MockReply> AskAdminAsync(AdminApi api, HttpContext context)
    {
        try
        {
            return await api.AnswerAsync(context, options.MaxRequestBodySize).ConfigureAwait(false);
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested)
        {
            LogRefusal(error, context.Request, Store.Engine);
            return Problems.For(error, isMockDisposed: false);
        }
    }

    private async ValueTask<MockReply> AskMockAsync(HostedEngine engine, HttpContext context)
    {
        MockRequest? request = null;
        try
        {
            var body = await WireRequests.ReadBodyAsync(context, options.MaxRequestBodySize).ConfigureAwait(false);
            request = WireRequests.ToRequest(engine, context, body, options.IsIntercepting);
            var reply = await engine.AnswerAsync(request).ConfigureAwait(false);
            if (admin is not null)
            {
                await admin.DelayAsync(request, engine, context.RequestAborted).ConfigureAwait(false);
            }

            return reply;
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested)
        {
            if (request is null)
            {
                LogRefusal(error, context.Request, engine);
            }

            var problem = Problems.For(error, isMockDisposed: request is not null && engine.IsDisposed);
            if (request is not null && error is ContractViolationException { IsInRequest: true } broken)
            {
                problem = Refusals.For(request, broken, problem, options);
            }

            if (engine.Cors is not { } cors)
            {
                return problem;
            }

            // A page must be able to read why its request failed.
            return cors.Apply(problem, request ?? WireRequests.ToRequest(engine, context, [], options.IsIntercepting));
        }
    }
}
