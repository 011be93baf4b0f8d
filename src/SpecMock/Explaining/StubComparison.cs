namespace SpecMock;

/// <summary>How far a request is from a stub, and every reason why it does not match.</summary>
internal sealed record StubComparison(Stub Stub, double Distance, IReadOnlyList<string> Reasons)
{
    private const int MaxShown = 3;

    // What a wrong method or path adds to the distance; a failed condition adds 1.
    private const double OtherTarget = 10;

    /// <summary>The few that are worth showing. Once one has the right method and path, those with others only distract.</summary>
    public static IEnumerable<T> Nearest<T>(IEnumerable<T> candidates, Func<T, StubComparison> comparisonOf)
    {
        var nearest = candidates.OrderBy(candidate => comparisonOf(candidate).Distance).Take(MaxShown).ToList();
        return nearest.FindAll(candidate => comparisonOf(candidate).Distance < OtherTarget) is { Count: > 0 } onTarget ? onTarget : nearest;
    }

    /// <summary>With <paramref name="withState"/>, also says what now keeps a matching stub from answering.</summary>
    public static async ValueTask<StubComparison> CompareAsync(Stub stub, MockRequest request, bool withState)
    {
        var spec = stub.Spec;
        var reasons = new List<string>();
        var distance = StubSelection.MatchesTarget(spec, request) ? 0 : CompareTarget(spec, request, reasons);

        // Typed conditions can be read only on their own operation.
        var before = request.Pattern;
        request.Pattern = spec.Pattern;
        foreach (var condition in distance == 0 || (spec.Operation is null && distance < 2 * OtherTarget) ? spec.Conditions : [])
        {
            if (await ExplainAsync(condition, request).ConfigureAwait(false) is { } reason)
            {
                reasons.Add(reason);
            }
        }

        request.Pattern = before;
        distance += reasons.Count;
        if (withState && StateReason(stub) is { } state)
        {
            reasons.Add(state);
            distance += 0.5;
        }

        return new StubComparison(stub, distance, reasons);
    }

    private static string? StateReason(Stub stub) =>
        stub.IsUsedUp ? $"used up: it has answered its {Called.Count(stub.Used)}"
        : stub.Spec.Scenario is { } scenario && scenario.State != stub.Spec.State
            ? $"scenario '{scenario.Name}': expected the state '{stub.Spec.State}', actual '{scenario.State}'"
        : stub.Spec.OnlyCall > 0 ? $"answers only call {stub.Spec.OnlyCall} of those that match it"
        : null;

    private static async ValueTask<string?> ExplainAsync(Condition condition, MockRequest request)
    {
        try
        {
            return await condition.MatchesAsync(request).ConfigureAwait(false) ? null : condition.Explain(request, request.Engine.Secrets);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // Matching stops at the first failed condition, so a later predicate need not cope with this request.
            return $"{condition.Describe(request.Engine.Secrets)} threw {error.GetType().Name}";
        }
    }

    private static double CompareTarget(RouteSpec spec, MockRequest request, List<string> reasons)
    {
        var distance = 0.0;
        if (spec.Method is not null && !spec.Method.Equals(request.Method.Method, StringComparison.OrdinalIgnoreCase))
        {
            reasons.Add($"method: expected {spec.Method}, actual {request.Method}");
            distance += OtherTarget;
        }

        if (spec.Operation is { } operation ? operation.Path != request.Target?.Path : spec.Pattern?.Matches(request) == false)
        {
            var isWhole = spec.Pattern is { IsAbsolute: true };
            var expected = RouteText.PathOf(spec);
            var actual = isWhole
                ? OriginPattern.TextOf(request.Uri) + request.Uri.AbsolutePath
                : request.ComparablePath(whole: !request.IsUnderBase).ToString();
            var unlike = PathDistance.Between(expected, actual);
            var note =
                spec.Operation is not null && request.Target is { } other && unlike == 0 ? $", which belongs to the operation {other}"
                : !isWhole && !request.IsUnderBase ? ", which is not under the mock's base address"
                : PathDistance.Note(expected, actual);
            reasons.Add($"{(isWhole ? "URL" : "path")}: expected {expected}, actual {request.MaskPath(actual)}{note}");
            distance += OtherTarget * (1 + (2 * unlike));
        }

        return distance;
    }
}
