namespace SpecMock;

/// <summary>Which requests a stub answers. Typed routes, string routes and mapping files all come down to this.</summary>
/// <param name="Method">In upper case; null for any.</param>
/// <param name="Site">Where the route was written.</param>
internal sealed record RouteSpec(string? Method, CallSite Site)
{
    public Operation? Operation { get; init; }

    public UrlPattern? Pattern { get; init; }

    /// <summary>For an operation, those of its path parameters come first.</summary>
    public Condition[] Conditions { get; init; } = [];

    /// <summary>Asked once the stub is chosen, and before it is used.</summary>
    public Guard[] Guards { get; init; } = [];

    /// <summary>Outermost first.</summary>
    public MockMiddleware[] Middleware { get; init; } = [];

    public bool IsOffSpec { get; init; }

    /// <summary>True for a stub that plays back a service's own refusal. Its reply is still checked.</summary>
    public bool TakesInvalidRequests { get; init; }

    /// <summary>The stub's own waivers.</summary>
    public Leniency Leniency { get; init; } = Leniency.None;

    public bool IsFallback { get; init; }

    public MockScenario? Scenario { get; init; }

    public string? State { get; init; }

    /// <summary>Answers only the nth request that meets the conditions; 0 for all.</summary>
    public int OnlyCall { get; init; }

    /// <summary>Set on the route that <c>Then</c> returns: the stub whose sequence the next reply extends.</summary>
    public Stub? Continues { get; init; }

    public bool WaitsForNthCall => OnlyCall > 0;

    public bool MatchesMethod(MockRequest request) =>
        Method is null || Method.Equals(request.Method.Method, StringComparison.OrdinalIgnoreCase);

    /// <summary>True if the request has the route's operation, or its method and URL, whatever the conditions say.</summary>
    public bool MatchesTarget(MockRequest request)
    {
        if (Operation is not null)
        {
            return Operation == request.Target;
        }

        return MatchesMethod(request) && MatchesUrl(request);
    }

    /// <summary>Where the service ignores letter case, a pattern may have the client's spelling or the document's.</summary>
    public bool MatchesUrl(MockRequest request) =>
        Pattern is null || Pattern.Matches(request.Url) || (request.DeclaredUrl is { } declared && Pattern.Matches(declared));

    /// <summary>Runs users' code, so the mock's lock must not be held.</summary>
    public ValueTask<bool> MatchesAsync(MockRequest request)
    {
        if (!MatchesTarget(request))
        {
            return new(false);
        }

        request.SetView(Pattern, Leniency);
        return MeetsConditionsAsync(request, first: 0);
    }

    // Not async itself, since only a user's predicate can make it wait, and it runs for every candidate of every request.
    private ValueTask<bool> MeetsConditionsAsync(MockRequest request, int first)
    {
        for (var i = first; i < Conditions.Length; i++)
        {
            var answer = Conditions[i].MatchesAsync(request);
            if (!answer.IsCompletedSuccessfully)
            {
                return GoOnAfterAsync(answer, request, next: i + 1);
            }

            if (!answer.Result)
            {
                return new(false);
            }
        }

        return new(true);
    }

    private async ValueTask<bool> GoOnAfterAsync(ValueTask<bool> answer, MockRequest request, int next)
    {
        var isMet = await answer.ConfigureAwait(false);
        return isMet && await MeetsConditionsAsync(request, next).ConfigureAwait(false);
    }
}
