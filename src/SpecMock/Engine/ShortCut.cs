namespace SpecMock;

/// <summary>
/// Answers the usual request, whose one candidate has one fixed reply that has passed its checks, with no asynchronous
/// step. That halves its time, and spares a test's first request the compiling of the full path.
/// </summary>
internal static class ShortCut
{
    /// <summary>Null, with nothing changed, for a request that needs the full path.</summary>
    public static MockReply? TryAnswer(MockCall call)
    {
        var (request, engine) = (call.Request, call.Request.Engine);
        var scenarioMoves = engine.ScenarioMoves;
        if (
            engine is not { Cors: null, Middleware.Length: 0, HasCountingStubs: false }
            || engine.Candidates(request) is not [var stub]
            || stub
                is not {
                    Spec: { IsFallback: false, Guards.Length: 0 },
                    Middleware.Length: 0,
                    OnlyStep: { Compute: null, Waits.Length: 0, Fixed: { HasNoMessage: false } reply }
                }
            || (request.Target is not null && reply.CheckedFor != request.Target)
            || !Array.TrueForAll(stub.Spec.Conditions, static condition =>
                condition is ParameterCondition { Key: not null } or ParameterCondition { Test: PresenceTest }
            )
        )
        {
            return null;
        }

        // Such conditions run no user's code, so they neither wait nor throw.
        var matches = StubSelection.MatchesAsync(stub.Spec, request);
        return
            matches is { IsCompletedSuccessfully: true, Result: true }
            && engine.Checks.OfRequest(request).Count == 0
            && engine.TryTake(stub, call, scenarioMoves) is not null
            ? call.Reply = engine.Checks.BeforeSending(reply, request, stub)
            : null;
    }
}
