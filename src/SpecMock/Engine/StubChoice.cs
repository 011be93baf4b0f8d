namespace SpecMock;

/// <summary>
/// Chooses a request's stub: by its conditions and rank, and by the request's validity, twin operations and Accept header.
/// </summary>
internal sealed class StubChoice(MockState state, ContractChecks checks)
{
    /// <summary><paramref name="tally"/> may be null while no stub waits for its nth call.</summary>
    public ValueTask<Outcome> ChooseAsync(MockRequest request, NthCallTally? tally) =>
        request.Twins is { } twins ? ChooseAmongTwinsAsync(request, twins, tally) : ChooseForTargetAsync(request, tally);

    /// <summary>True if the mock can answer this request with no stub. Such an answer goes before a fallback.</summary>
    public bool HasAnswerWithoutStub(MockRequest request, IReadOnlyList<Violation> violations) =>
        violations.Count == 0
        && request.Target is not null
        && (state.Examples is not null || state.Fake?.Responder.OperationOf(request) is not null);

    private static async ValueTask<Stub?> BestAsync(ArraySegment<Stub> candidates, MockRequest request, NthCallTally? tally)
    {
        // Newest first, which is mostly the order of rank, so that few conditions need to run.
        Stub? best = null;
        for (var i = candidates.Count - 1; i >= 0; i--)
        {
            var stub = candidates[i];
            var wouldLead = stub.IsAvailable && (best is null || stub.Outranks(best));
            if (wouldLead && await MatchesAsync(stub, request, tally).ConfigureAwait(false))
            {
                best = stub;
            }
        }

        return best;
    }

    // The conditions of a stub that waits for its nth call ran when the request was counted.
    private static ValueTask<bool> MatchesAsync(Stub stub, MockRequest request, NthCallTally? tally) =>
        stub.Spec.WaitsForNthCall ? new(tally?.IsDue(stub) == true) : stub.Spec.MatchesAsync(request);

    // Stubs that differ only in the media type of one status are chosen by Accept.
    private static async ValueTask<Stub> PreferAcceptedAsync(
        Stub chosen,
        ArraySegment<Stub> candidates,
        MockRequest request,
        NthCallTally? tally
    )
    {
        while (chosen.NextStep.Fixed is { } reply)
        {
            var quality = ReplyFitting.Quality(reply, request.Target!, request);
            if (quality >= 1)
            {
                break;
            }

            var rivals = MoreAccepted(candidates, reply.Status, quality, request);
            if (await BestAsync(rivals, request, tally).ConfigureAwait(false) is not { } better)
            {
                break;
            }

            chosen = better;
        }

        return chosen;
    }

    private static Stub[] MoreAccepted(ArraySegment<Stub> candidates, int status, double quality, MockRequest request)
    {
        return [.. candidates.Where(stub => !stub.Spec.IsFallback && IsMoreAccepted(stub.NextStep.Fixed))];

        bool IsMoreAccepted(MockReply? reply) => reply?.Status == status && ReplyFitting.Quality(reply, request.Target!, request) > quality;
    }

    private static bool HasWaivers(ArraySegment<Stub> candidates)
    {
        foreach (var stub in candidates)
        {
            if (stub.Spec.Leniency != Leniency.None)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// A stub sees only the requests that are valid under its waivers, so its predicates can rely on the rest of the document.
    /// Also gives what to report if no stub answers: what is left after a stub's waivers, where one has any.
    /// </summary>
    private (Stub[] Admitted, IReadOnlyList<Violation> Violations) Admit(
        ArraySegment<Stub> candidates,
        MockRequest request,
        IReadOnlyList<Violation> violations
    )
    {
        var admitted = new List<Stub>();
        var reported = violations;
        foreach (var stub in candidates)
        {
            var left = stub.Spec.Leniency == Leniency.None ? violations : checks.OfRequest(request, stub.Spec.Leniency);
            if (left.Count == 0 || stub.IsOffSpec || stub.Spec.TakesInvalidRequests)
            {
                admitted.Add(stub);
            }
            else if (left != violations && stub.Spec.MatchesTarget(request))
            {
                reported = left;
            }
        }

        return ([.. admitted], reported);
    }

    private async ValueTask<Outcome> ChooseForTargetAsync(MockRequest request, NthCallTally? tally)
    {
        var violations = checks.OfRequest(request, Leniency.None);
        var candidates = state.Stubs.Candidates(request);
        if (violations.Count > 0 || HasWaivers(candidates))
        {
            (candidates, violations) = Admit(candidates, request, violations);
        }

        if (tally is not null)
        {
            await tally.CountAsync(candidates, request).ConfigureAwait(false);
        }

        var best = await BestAsync(candidates, request, tally).ConfigureAwait(false);
        if (best is null || (best.Spec.IsFallback && HasAnswerWithoutStub(request, violations)))
        {
            request.SetView(request.Pattern, Leniency.None);
            return new Outcome(null, violations);
        }

        if (candidates.Count > 1 && request.Target is not null)
        {
            best = await PreferAcceptedAsync(best, candidates, request, tally).ConfigureAwait(false);
        }

        return new Outcome(best, violations);
    }

    private async ValueTask<Outcome> ChooseAmongTwinsAsync(MockRequest request, Operation[] twins, NthCallTally? tally)
    {
        Outcome? best = null;
        var bestTwin = twins[0];
        foreach (var twin in twins)
        {
            request.SetTarget(twin);
            var outcome = await ChooseForTargetAsync(request, tally).ConfigureAwait(false);
            if (best is null || outcome.IsBetterThan(best.Value))
            {
                best = outcome;
                bestTwin = twin;
            }
        }

        request.SetTarget(bestTwin);
        return best!.Value;
    }

    /// <summary>The stub, if one matches, and what is wrong with the request.</summary>
    internal readonly record struct Outcome(Stub? Stub, IReadOnlyList<Violation> Violations)
    {
        public bool IsBetterThan(Outcome other)
        {
            if (Stub is null)
            {
                return other.Stub is null && Violations.Count < other.Violations.Count;
            }

            return other.Stub is null || Stub.Outranks(other.Stub);
        }
    }
}
