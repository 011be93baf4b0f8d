namespace SpecMock;

/// <summary>Takes a request through a mock: operation, middleware, stub, reply, checks, history and log.</summary>
internal static class Dispatcher
{
    /// <summary>The reply to send. A network fault is returned, not thrown, since each transport shows it in its own way.</summary>
    public static ValueTask<MockReply> AnswerAsync(MockRequest request)
    {
        var engine = request.Engine;
        engine.ThrowIfDisposed();
        var twins = RequestRouting.Route(request);
        var call = new MockCall(request, engine.Options.TimeProvider.GetUtcNow());
        engine.History.Add(call);
        if (twins is null && ShortCut.TryAnswer(call) is { } reply)
        {
            Finish(call);
            return new(reply);
        }

        return AnswerInFullAsync(call, twins);
    }

    /// <summary>True if a stub or an example would answer, and not the real network. It uses nothing up and records nothing.</summary>
    public static async ValueTask<bool> WouldAnswerAsync(MockRequest request)
    {
        var (stub, violations) = await StubChoice
            .ChooseAsync(request, RequestRouting.Route(request), new StubChoice.Attempt { IsTrial = true })
            .ConfigureAwait(false);
        return stub is null
            ? violations.Count == 0 && request.Target is not null && request.Engine.Examples is not null
            : !ReferenceEquals(stub.NextStep.Fixed, MockReply.PassThrough);
    }

    /// <summary>The real server's reply in place of <see cref="MockReply.PassThrough"/>; any other reply as it is.</summary>
    public static async ValueTask<MockReply> FetchIfPassedAsync(MockReply reply, MockRequest request) =>
        ReferenceEquals(reply, MockReply.PassThrough)
            ? (await request.FetchAsync().ConfigureAwait(false)).Unchecked()
            : reply ?? throw NoReply();

    private static async ValueTask<MockReply> AnswerInFullAsync(MockCall call, Operation[]? twins)
    {
        var (request, engine) = (call.Request, call.Request.Engine);
        try
        {
            var cors = engine.Cors;
            var pending =
                cors is not null && MockCorsPolicy.IsPreflight(request)
                    ? new(cors.AnswerPreflight(request))
                    : DispatchThroughMiddlewareAsync(call, twins);
            var reply = pending.IsCompleted
                ? await pending.ConfigureAwait(false)
                : await engine.UnlessDisposedAsync(pending.AsTask()).ConfigureAwait(false);
            reply = engine.Checks.BeforeSending(reply ?? throw NoReply(), request, call.Stub);
            call.Reply = reply = cors?.Apply(reply, request) ?? reply;
            call.Exception = reply.Error ?? (reply.HasNoMessage ? FaultExceptions.For(reply.Fault!.Value, request.Uri) : null);
            return reply;
        }
        catch (OperationCanceledException error) when (request.CancellationToken.IsCancellationRequested)
        {
            throw call.Exception = Cancellation.Error(error, request.CancellationToken);
        }
        catch (Exception error)
        {
            Record(call, error);
            throw;
        }
        finally
        {
            Finish(call);
        }
    }

    private static InvalidOperationException NoReply() => new("A reply callback or middleware returned null in place of a MockReply.");

    private static ValueTask<MockReply> DispatchThroughMiddlewareAsync(MockCall call, Operation[]? twins) =>
        call.Request.Engine.Middleware is { Length: > 0 } middleware ? ThroughAsync(middleware, call, twins) : DispatchAsync(call, twins);

    private static ValueTask<MockReply> ThroughAsync(MockMiddleware[] middleware, MockCall call, Operation[]? twins) =>
        ThroughAsync(middleware, call.Request, () => DispatchAsync(call, twins));

    private static async ValueTask<MockReply> ThroughAsync(
        MockMiddleware[] middleware,
        MockRequest request,
        Func<ValueTask<MockReply>> innermost
    ) =>
        await FetchIfPassedAsync(
                await MiddlewareChain
                    .RunAsync(middleware, request, () => innermost().AsTask())
                    .WaitAsync(request.CancellationToken)
                    .ConfigureAwait(false),
                request
            )
            .ConfigureAwait(false);

    private static async ValueTask<MockReply> DispatchAsync(MockCall call, Operation[]? twins)
    {
        var (request, engine) = (call.Request, call.Request.Engine);
        var attempt = engine.HasCountingStubs ? new StubChoice.Attempt() : null;
        while (true)
        {
            var scenarioMoves = engine.ScenarioMoves;
            var (stub, violations) = await StubChoice.ChooseAsync(request, twins, attempt).ConfigureAwait(false);
            if (stub is null && engine.HasScenarioMovedSince(scenarioMoves))
            {
                continue;
            }

            if (stub is null)
            {
                return violations.Count > 0 ? throw engine.Checks.RequestError(request, violations)
                    : request.Target is not null && engine.Examples is { } examples ? examples(request)
                    : throw await MissReport.CreateAsync(request).ConfigureAwait(false);
            }

            // Before the stub is taken, so that a refused request uses up no reply and moves no scenario.
            if (Guard.Refusal(stub, request) is { } refusal)
            {
                return await FetchIfPassedAsync(refusal, request).ConfigureAwait(false);
            }

            if (engine.TryTake(stub, call, scenarioMoves) is { } step)
            {
                return
                    step is { Compute: null, Waits.Length: 0, Fixed: { } reply }
                    && stub.Middleware.Length == 0
                    && !ReferenceEquals(reply, MockReply.PassThrough)
                    ? reply
                    : await RunAsync(stub, step, request).ConfigureAwait(false);
            }
        }
    }

    private static ValueTask<MockReply> RunAsync(Stub stub, ReplyStep step, MockRequest request)
    {
        request.Engine.History.NotifyChanged();
        return stub.Middleware.Length == 0
            ? ReplyAsync(step, request)
            : ThroughAsync(stub.Middleware, request, () => ReplyAsync(step, request));
    }

    private static async ValueTask<MockReply> ReplyAsync(ReplyStep step, MockRequest request)
    {
        if (step.Waits.Length > 0)
        {
            using var either = CancellationTokenSource.CreateLinkedTokenSource(request.CancellationToken, request.Engine.Ended);
            foreach (var wait in step.Waits)
            {
                await wait(either.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                Cancellation.ThrowIfRequested(request.CancellationToken);
                request.Engine.ThrowIfDisposed();
            }
        }

        return await FetchIfPassedAsync(step.Compute is null ? step.Fixed! : await step.Compute(request).ConfigureAwait(false), request)
            .ConfigureAwait(false);
    }

    private static void Record(MockCall call, Exception error)
    {
        call.Exception = error;
        if (error is UnmatchedRequestException or ContractViolationException)
        {
            call.Request.Engine.History.AddFailure(call.Request, error);
        }
    }

    private static void Finish(MockCall call)
    {
        var engine = call.Request.Engine;

        // The history must not keep the client's token source alive.
        call.Request.CancellationToken = default;
        engine.History.NotifyChanged();
        if (engine.Options.Log is { } log)
        {
            CallLog.Write(call, log, engine.Options.VerboseLog);
        }
    }
}
