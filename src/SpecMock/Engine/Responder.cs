namespace SpecMock;

/// <summary>Gets a request's reply: from its stub, else from the fake, else from the examples. With none it throws, and says why.</summary>
internal sealed class Responder(MockState state, StubChoice choices, ContractChecks checks, MissReport misses, Lifetime lifetime)
{
    public async ValueTask<MockReply> RespondAsync(MockCall call)
    {
        var request = call.Request;
        var tally = state.Stubs.HasCountingStubs ? new NthCallTally(isTrial: false) : null;

        // Conditions run outside the lock, so another request may overtake this one, which then chooses again.
        while (true)
        {
            var scenarioMoves = state.Scenarios.Moves;
            var (stub, violations) = await choices.ChooseAsync(request, tally).ConfigureAwait(false);
            if (stub is null && state.Scenarios.HasMovedSince(scenarioMoves))
            {
                continue;
            }

            if (stub is null)
            {
                return await RespondWithoutStubAsync(request, violations).ConfigureAwait(false);
            }

            // Before the stub is taken, so that a refused request uses up no reply and moves no scenario.
            if (Guard.Refusal(stub, request) is { } refusal)
            {
                return await UserReplies.ResolveAsync(refusal, request).ConfigureAwait(false);
            }

            if (state.TryTake(stub, call, scenarioMoves) is { } step)
            {
                return await PlayAsync(stub, step, request).ConfigureAwait(false);
            }
        }
    }

    /// <summary>True if the mock would answer, and not the real network. It uses nothing up and records nothing.</summary>
    public async ValueTask<bool> WouldRespondAsync(MockRequest request)
    {
        request.Number = state.History.Count + 1;
        var (stub, violations) = await choices.ChooseAsync(request, new NthCallTally(isTrial: true)).ConfigureAwait(false);
        if (stub is null)
        {
            return choices.HasAnswerWithoutStub(request, violations);
        }

        return stub.NextStep.Fixed?.IsPassThrough != true;
    }

    private async ValueTask<MockReply> RespondWithoutStubAsync(MockRequest request, IReadOnlyList<Violation> violations)
    {
        if (violations.Count > 0)
        {
            throw checks.RequestError(request, violations, state.Stubs.Candidates(request));
        }

        var fake = state.Fake?.Responder;
        if (fake?.OperationOf(request) is { } operation)
        {
            return fake.Answer(request, operation);
        }

        if (request.Target is not null && state.Examples is { } examples)
        {
            return examples(request);
        }

        throw await misses.CreateAsync(request).ConfigureAwait(false);
    }

    private ValueTask<MockReply> PlayAsync(Stub stub, ReplyStep step, MockRequest request) =>
        MiddlewareChain.RunAsync(stub.Middleware, request, (Responder: this, Step: step, Request: request), static turn =>
            turn.Responder.PlayStepAsync(turn.Step, turn.Request)
        );

    private ValueTask<MockReply> PlayStepAsync(ReplyStep step, MockRequest request) =>
        step.Waits.Length == 0 ? UserReplies.OfStepAsync(step, request) : PlayAfterWaitsAsync(step, request);

    private async ValueTask<MockReply> PlayAfterWaitsAsync(ReplyStep step, MockRequest request)
    {
        foreach (var wait in step.Waits)
        {
            await WaitAsync(wait, request).ConfigureAwait(false);
        }

        return await UserReplies.OfStepAsync(step, request).ConfigureAwait(false);
    }

    private async Task WaitAsync(Func<CancellationToken, Task> wait, MockRequest request)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(request.CancellationToken, lifetime.Ended);
        await wait(either.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Cancellation.ThrowIfRequested(request.CancellationToken);
        lifetime.ThrowIfDisposed();
    }
}
