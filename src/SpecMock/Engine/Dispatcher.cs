namespace SpecMock;

/// <summary>Takes every request through a mock: history, CORS, the mock's middleware, the reply and its check, and the log.</summary>
internal sealed class Dispatcher(
    MockState state,
    Responder responder,
    ContractChecks checks,
    Lifetime lifetime,
    MockOptions options,
    Secrets secrets
)
{
    private readonly Func<MockCall, ValueTask<MockReply>> respond = responder.RespondAsync;
    private IReplyInterceptor? interceptor;

    /// <summary>False if the mock has an interceptor already.</summary>
    public bool TryIntercept(IReplyInterceptor with) => Interlocked.CompareExchange(ref interceptor, with, null) is null;

    public void StopIntercepting() => interceptor = null;

    /// <summary>The reply to send. A network fault is returned, not thrown, since each transport shows it in its own way.</summary>
    public async ValueTask<MockReply> AnswerAsync(MockRequest request)
    {
        lifetime.ThrowIfDisposed();
        var intercepting = interceptor;
        intercepting?.Admit();
        var call = new MockCall(request, options.TimeProvider.GetUtcNow());
        state.History.Add(call);
        try
        {
            var cors = state.Cors;
            var reply = await lifetime.UnlessDisposedAsync(ReplyAsync(call, cors)).ConfigureAwait(false);
            reply = checks.BeforeSending(reply, request, call.Stub);
            if (intercepting is not null && request.Target is not null && !MockCorsPolicy.IsPreflight(request))
            {
                reply = intercepting.Intercept(request, reply);
            }

            reply = cors?.Apply(reply, request) ?? reply;
            call.Reply = reply;
            call.Exception = FaultExceptions.For(reply, request.Uri);
            return reply;
        }
        catch (OperationCanceledException error) when (request.CancellationToken.IsCancellationRequested)
        {
            call.Exception = Cancellation.Error(error, request.CancellationToken);
            throw call.Exception;
        }
        catch (Exception error)
        {
            RecordFailure(call, error);
            throw;
        }
        finally
        {
            Finish(call);
        }
    }

    private ValueTask<MockReply> ReplyAsync(MockCall call, MockCorsPolicy? cors)
    {
        if (cors is not null && MockCorsPolicy.IsPreflight(call.Request))
        {
            return new(cors.AnswerPreflight(call.Request));
        }

        return MiddlewareChain.RunAsync(state.Middleware, call.Request, call, respond);
    }

    private void RecordFailure(MockCall call, Exception error)
    {
        call.Exception = error;
        var isCutShort = error is ObjectDisposedException && lifetime.IsDisposed;
        if (!isCutShort && ThrownErrors.ToFailure(error, call.Request, secrets) is { } failure)
        {
            state.History.AddFailure(call.Request, failure);
        }
    }

    private void Finish(MockCall call)
    {
        // The history must not keep the client's token source alive.
        call.Request.CancellationToken = default;
        state.History.Finish(call);
        if (options.Log is { } log)
        {
            CallLog.Write(call, log, options.VerboseLog, secrets);
        }

        call.Request.ForgetParsed();
    }
}
