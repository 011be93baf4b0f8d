namespace SpecMock;

/// <summary>Chooses a request's stub in the light of the document: its validity, its twin operations and its Accept header.</summary>
internal static class StubChoice
{
    public static ValueTask<(Stub? Stub, IReadOnlyList<Violation> Violations)> ChooseAsync(
        MockRequest request,
        Operation[]? twins,
        Attempt? attempt
    ) => twins is null ? ChooseForTargetAsync(request, attempt) : ChooseAmongTwinsAsync(request, twins, attempt);

    private static async ValueTask<(Stub? Stub, IReadOnlyList<Violation> Violations)> ChooseForTargetAsync(
        MockRequest request,
        Attempt? attempt
    )
    {
        var engine = request.Engine;
        var violations = engine.Checks.OfRequest(request);
        var candidates = engine.Candidates(request);
        if (attempt is not null && attempt.Counted.Add(request.Target))
        {
            attempt.Due.AddRange(
                await StubSelection
                    .CountCallAsync(violations.Count == 0 ? candidates : OffSpecOnly(candidates), request, attempt.IsTrial)
                    .ConfigureAwait(false)
                    ?? []
            );
        }

        // Only an off-spec stub sees an invalid request, so other predicates can rely on the document.
        candidates = violations.Count == 0 ? candidates : OffSpecOnly(candidates);
        var stub = await StubSelection.BestAsync(candidates, request, attempt?.Due, filter: null).ConfigureAwait(false);
        if (stub is { Spec.IsFallback: true } && violations.Count == 0 && request.Target is not null && engine.Examples is not null)
        {
            return (null, violations);
        }

        return (
            stub is null || candidates.Count == 1 || request.Target is null
                ? stub
                : await PreferAcceptedAsync(stub, candidates, request, attempt?.Due).ConfigureAwait(false),
            violations
        );
    }

    private static ArraySegment<Stub> OffSpecOnly(ArraySegment<Stub> candidates) => candidates.Where(stub => stub.IsOffSpec).ToArray();

    private static async ValueTask<(Stub? Stub, IReadOnlyList<Violation> Violations)> ChooseAmongTwinsAsync(
        MockRequest request,
        Operation[] twins,
        Attempt? attempt
    )
    {
        (Operation Target, Stub? Stub, IReadOnlyList<Violation> Violations)? best = null;
        foreach (var twin in twins)
        {
            request.SetTarget(twin);
            var (stub, violations) = await ChooseForTargetAsync(request, attempt).ConfigureAwait(false);
            var isBetter =
                best is not { } before
                || (
                    stub is null
                        ? before.Stub is null && violations.Count < before.Violations.Count
                        : before.Stub is null || StubSelection.Outranks(stub, before.Stub)
                );
            best = isBetter ? (twin, stub, violations) : best;
        }

        request.SetTarget(best!.Value.Target);
        return (best.Value.Stub, best.Value.Violations);
    }

    // Stubs that differ only in the media type of one status are chosen by Accept.
    private static async ValueTask<Stub> PreferAcceptedAsync(
        Stub chosen,
        ArraySegment<Stub> candidates,
        MockRequest request,
        List<Stub>? due
    )
    {
        while (
            chosen.NextStep.Fixed is { } reply
            && ReplyFitting.Quality(reply, request.Target!, request) is < 1 and var quality
            && await StubSelection
                .BestAsync(candidates, request, due, other => IsPreferred(other, reply.Status, quality))
                .ConfigureAwait(false)
                is { } better
        )
        {
            chosen = better;
        }

        return chosen;

        bool IsPreferred(Stub other, int status, double quality) =>
            !other.Spec.IsFallback
            && other.NextStep.Fixed is { } reply
            && reply.Status == status
            && ReplyFitting.Quality(reply, request.Target!, request) > quality;
    }

    /// <summary>Keeps a request from being counted twice by stubs that wait for their nth call.</summary>
    internal sealed class Attempt
    {
        public bool IsTrial { get; init; }

        public HashSet<Operation?> Counted { get; } = [];

        public List<Stub> Due { get; } = [];
    }
}
