namespace SpecMock;

/// <summary>
/// Decides which stub answers. Conditions run outside the mock's lock, since they are users' code;
/// the engine then takes the stub under the lock and asks again if another request got there first.
/// </summary>
internal static class StubSelection
{
    /// <summary>
    /// The best of the candidates that match and that <paramref name="filter"/> lets through.
    /// <paramref name="due"/> holds the stubs for which this request is the nth call that they wait for.
    /// </summary>
    public static async ValueTask<Stub?> BestAsync(
        ArraySegment<Stub> candidates,
        MockRequest request,
        List<Stub>? due,
        Func<Stub, bool>? filter
    )
    {
        Stub? best = null;
        for (var i = candidates.Count - 1; i >= 0; i--)
        {
            var stub = candidates[i];
            if (
                IsAvailable(stub)
                && (best is null || Outranks(stub, best))
                && (filter is null || filter(stub))
                && (stub.Spec.OnlyCall > 0 ? due?.Contains(stub) == true : await MatchesAsync(stub.Spec, request).ConfigureAwait(false))
            )
            {
                best = stub;
            }
        }

        return best;
    }

    /// <summary>Counts the request for each stub that waits for its nth call, whichever stub answers it.</summary>
    public static async ValueTask<List<Stub>?> CountCallAsync(ArraySegment<Stub> candidates, MockRequest request, bool isTrial)
    {
        List<Stub>? due = null;
        foreach (var stub in candidates.Where(stub => stub.Spec.OnlyCall > stub.Seen))
        {
            if (await MatchesAsync(stub.Spec, request).ConfigureAwait(false))
            {
                lock (request.Engine.Lock)
                {
                    if ((isTrial ? stub.Seen + 1 : ++stub.Seen) == stub.Spec.OnlyCall)
                    {
                        (due ??= []).Add(stub);
                    }
                }
            }
        }

        return due;
    }

    // A stub that was removed a moment ago may still win, so that the request then asks again and finds its replacement.
    public static bool IsAvailable(Stub stub) =>
        !stub.IsUsedUp && (stub.Spec.Scenario is not { } scenario || scenario.State == stub.Spec.State);

    public static bool MatchesTarget(RouteSpec spec, MockRequest request) =>
        spec.Operation is not null
            ? spec.Operation == request.Target
            : (spec.Method is null || spec.Method.Equals(request.Method.Method, StringComparison.OrdinalIgnoreCase))
                && spec.Pattern?.Matches(request) != false;

    public static ValueTask<bool> MatchesAsync(RouteSpec spec, MockRequest request)
    {
        if (!MatchesTarget(spec, request))
        {
            return new(false);
        }

        request.Pattern = spec.Pattern;
        for (var i = 0; i < spec.Conditions.Length; i++)
        {
            var result = spec.Conditions[i].MatchesAsync(request);
            if (!result.IsCompletedSuccessfully)
            {
                return MatchesRestAsync(result, spec.Conditions[(i + 1)..], request);
            }

            if (!result.Result)
            {
                return new(false);
            }
        }

        return new(true);
    }

    // Fallbacks last; then by priority; then the nth call's own stub; then limited stubs, oldest first; then the newest.
    public static bool Outranks(Stub a, Stub b) =>
        a.Spec.IsFallback != b.Spec.IsFallback ? b.Spec.IsFallback
        : a.Priority != b.Priority ? a.Priority > b.Priority
        : (a.Spec.OnlyCall > 0) != (b.Spec.OnlyCall > 0) ? a.Spec.OnlyCall > 0
        : a.Limit.HasValue != b.Limit.HasValue ? a.Limit.HasValue
        : a.Limit.HasValue ? a.Id < b.Id
        : a.Id > b.Id;

    private static async ValueTask<bool> MatchesRestAsync(ValueTask<bool> pending, Condition[] rest, MockRequest request)
    {
        var matches = await pending.ConfigureAwait(false);
        for (var i = 0; matches && i < rest.Length; i++)
        {
            matches = await rest[i].MatchesAsync(request).ConfigureAwait(false);
        }

        return matches;
    }
}
