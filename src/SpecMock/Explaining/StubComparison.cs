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
        var onTarget = nearest.FindAll(candidate => comparisonOf(candidate).Distance < OtherTarget);
        return onTarget.Count > 0 ? onTarget : nearest;
    }

    /// <summary>With <paramref name="withState"/>, also says what now keeps a matching stub from answering.</summary>
    public static async ValueTask<StubComparison> CompareAsync(Stub stub, MockRequest request, Secrets secrets, bool withState)
    {
        // A copy, since the request may be in the history or still on its way.
        request = request.With(Habits.None);
        var spec = stub.Spec;
        var reasons = new List<string>();
        var distance = spec.MatchesTarget(request) ? 0 : CompareTarget(spec, request, secrets, reasons);

        // Typed conditions can be read only on their own operation.
        var canReadConditions = distance == 0 || (spec.Operation is null && distance < 2 * OtherTarget);
        request.SetView(spec.Pattern, spec.Leniency);
        foreach (var condition in canReadConditions ? spec.Conditions : [])
        {
            if (await ExplainAsync(condition, request, secrets).ConfigureAwait(false) is { } reason)
            {
                reasons.Add(reason);
            }
        }

        distance += reasons.Count;
        if (withState && StateReason(stub) is { } state)
        {
            reasons.Add(state);
            distance += 0.5;
        }

        return new StubComparison(stub, distance, reasons.ConvertAll(Printable.Line));
    }

    private static string? StateReason(Stub stub)
    {
        var spec = stub.Spec;
        if (stub.IsUsedUp)
        {
            return $"used up: it has answered its {Called.Count(stub.Used)}";
        }

        if (!stub.IsInState)
        {
            return $"scenario '{spec.Scenario!.Name}': expected the state '{spec.State}', actual '{spec.Scenario.State}'";
        }

        return spec.WaitsForNthCall ? $"answers only call {spec.OnlyCall} of those that match it" : null;
    }

    private static async ValueTask<string?> ExplainAsync(Condition condition, MockRequest request, Secrets secrets)
    {
        try
        {
            var matches = await condition.MatchesAsync(request).ConfigureAwait(false);
            return matches ? null : condition.Explain(request, secrets);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // Matching stops at the first failed condition, so a later predicate need not cope with this request.
            return $"{condition.Describe(secrets)} threw {error.GetType().Name}";
        }
    }

    private static double CompareTarget(RouteSpec spec, MockRequest request, Secrets secrets, List<string> reasons)
    {
        var distance = 0.0;
        if (!spec.MatchesMethod(request))
        {
            reasons.Add($"method: expected {spec.Method}, actual {request.Method}");
            distance += OtherTarget;
        }

        var hasOtherPath = spec.Operation is null ? !spec.MatchesUrl(request) : spec.Operation.Path != request.Target?.Path;
        if (hasOtherPath)
        {
            distance += ComparePath(spec, request, secrets, reasons);
        }

        return distance;
    }

    private static double ComparePath(RouteSpec spec, MockRequest request, Secrets secrets, List<string> reasons)
    {
        var isWhole = spec.Pattern?.IsAbsolute == true;
        var expected = RouteText.PathOf(spec, secrets);
        var actual = isWhole ? OriginPattern.TextOf(request.Uri) + request.Uri.AbsolutePath : request.Url.ShownPath;
        var unlike = PathDistance.Between(expected, actual);
        reasons.Add($"{(isWhole ? "URL" : "path")}: expected {expected}, actual {request.MaskPath(actual)}{Note()}");
        return OtherTarget * (1 + (2 * unlike));

        string Note()
        {
            if (spec.Operation is not null && request.Target is not null && unlike == 0)
            {
                return $", which belongs to the operation {request.Target}";
            }

            if (!isWhole && !request.Url.IsUnderBase)
            {
                return ", which is not under the mock's base address";
            }

            return PathDistance.Note(expected, actual);
        }
    }
}
