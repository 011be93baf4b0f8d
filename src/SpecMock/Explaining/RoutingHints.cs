namespace SpecMock;

/// <summary>Says why a request reached no operation, or which one it reached.</summary>
internal sealed class RoutingHints(RequestRouter router, Secrets secrets, Advice advice)
{
    // Only breaks a tie between operations at one path.
    private const double OtherMethodDistance = 0.01;

    public string? For(MockRequest request, bool hasOwnStubs)
    {
        if (MockCorsPolicy.IsPreflight(request))
        {
            return $"It is a browser's CORS preflight for {request.Header("Access-Control-Request-Method")}.{advice.OnPreflight}";
        }

        if (request.Target is { } operation)
        {
            return $"It is a request to {operation}{(hasOwnStubs ? "" : advice.OnUnstubbedOperation)}.";
        }

        if (!router.Site.Covers(request.Uri))
        {
            return $"This mock answers at {router.Site.BaseAddress}, and the request has another origin.";
        }

        if (router.OperationsAt(request.Uri) is [var other, ..])
        {
            return $"The document has no {request.Method} for {other.Path}, only {string.Join(", ", OtherMethods(request))}.";
        }

        if (InAnotherCase(request) is { } caseHint)
        {
            return caseHint;
        }

        if (MissingBasePath(request) is { } basePath)
        {
            return $"The base path {basePath} is missing. "
                + "HttpClient drops it when a relative URL starts with a slash, or when BaseAddress does not end in one.";
        }

        if (router.Operations.Count == 0)
        {
            return null;
        }

        var path = request.MaskPath(request.Url.ShownPath);
        var guess = SurplusPrefix(request) ?? NearestOperation(request, path) + OtherSegments(request);
        return $"The document has no operation at {path}.{guess}";
    }

    /// <summary>Names a profile under which one of these stubs would match the request.</summary>
    public async ValueTask<string?> ProfileThatMatchesAsync(MockRequest request, IEnumerable<Stub> stubs)
    {
        foreach (var profile in request.Target is null ? [] : router.OtherProfiles)
        {
            foreach (var stub in stubs)
            {
                var comparison = await StubComparison
                    .CompareAsync(stub, request.With(profile.Habits), secrets, withState: true)
                    .ConfigureAwait(false);
                if (comparison.Reasons.Count == 0)
                {
                    return advice.OnProfile(profile) + ".";
                }
            }
        }

        return null;
    }

    /// <inheritdoc cref="UnmatchedRequestException.OtherMethods"/>
    public string[] OtherMethods(MockRequest request) =>
        request.Target is null ? [.. router.OperationsAt(request.Uri).Select(operation => operation.Method).Distinct()] : [];

    private static bool HasLiteral(Operation operation) =>
        PathTemplate.Split(operation.Path).Any(segment => segment.Length > 0 && !segment.Contains('{'));

    private static bool Strays(Parameter parameter, string value) => value.Length == 0 || (value.Contains('/') && !parameter.SpansSegments);

    private static bool IsFreeText(Schema schema) =>
        (schema.AllowedTypes() & ~JsonTypes.Null) == JsonTypes.String
        && schema.Parts().TrueForAll(part => part.Format is null && part.Enum is null);

    private RouteMatch Resolve(MockRequest request, string path, PathLatitude latitude) =>
        router.Site.Router.Resolve(request.Method.Method.ToUpperInvariant(), path, latitude, index => HasLiteral(router.Operations[index]));

    private string? InAnotherCase(MockRequest request)
    {
        if (Resolve(request, request.Uri.AbsolutePath, PathLatitude.AnyCase).Operations is not [var index, ..])
        {
            return null;
        }

        var operation = router.Operations[index];
        var path = request.MaskPath(request.Url.ShownPath);
        var lifting = router.OtherProfiles.FirstOrDefault(profile => profile.Habits.Has(Habits.PathsIgnoreCase));
        var profile = lifting is null ? "" : $" {advice.OnProfile(lifting)}.";
        return $"The document has no operation at {path}. The nearest is {operation}{PathDistance.Note(operation.Path, path)}.{profile}"
            + $" To allow it: {advice.ToWaive(Waiver.Of(RuleNames.Case))}";
    }

    /// <summary>A client that is set up for another deployment puts a prefix of its own before every path.</summary>
    private string? SurplusPrefix(MockRequest request)
    {
        const int MostSegments = 4;
        var path = request.Uri.AbsolutePath;
        var start = Math.Max(request.Url.BaseLength, 0);
        var end = start;
        for (var count = 0; count < MostSegments && end < path.Length; count++)
        {
            end = PathTemplate.EndOfSegment(path, end);
            if (end < path.Length && Resolve(request, path[..start] + path[end..], PathLatitude.None).Operations is [var index, ..])
            {
                return $" Without the prefix {request.MaskPath(path[start..end])} it is {router.Operations[index]}."
                    + " Give the mock a base address that ends in that prefix, or take it out of the client's.";
            }
        }

        return null;
    }

    private string NearestOperation(MockRequest request, string path)
    {
        var nearest = router.Operations.Where(operation => PathDistance.IsNear(operation.Path, path)).MinBy(DistanceOf);
        return nearest is null ? "" : $" The nearest is {nearest}{PathDistance.Note(nearest.Path, path)}.";

        double DistanceOf(Operation operation) =>
            PathDistance.Between(operation.Path, path) + (operation.Method == request.Method.Method ? 0 : OtherMethodDistance);
    }

    private string OtherSegments(MockRequest request)
    {
        var match = Resolve(request, request.Uri.AbsolutePath, PathLatitude.AnySegments);
        if (match.Operations is not [var index, ..])
        {
            return "";
        }

        var operation = router.Operations[index];
        var inPath = operation.Details.Parameters.TakeWhile(parameter => parameter.Location == ParameterLocation.Path);
        var straying = inPath.Where((parameter, i) => Strays(parameter, match.PathValues[i])).ToList();
        if (straying is not [var only] || !IsFreeText(only.Schema))
        {
            return "";
        }

        var waiver = advice.ToWaive(Waiver.Of(RuleNames.Segment, only.Name));
        return $" If '{only.Name}' of {operation} may hold slashes or be left out: {waiver}";
    }

    private string? MissingBasePath(MockRequest request)
    {
        var paths = router.Site.Router;
        var path = request.Uri.AbsolutePath;
        foreach (var basePath in paths.BasePaths.Prepend(paths.MainBasePath).Where(basePath => basePath.Match(path) < 0))
        {
            // A BaseAddress with no trailing slash loses only its last segment, so part of the base path may be there.
            var kept = basePath.Text;
            while (kept.Length > 0)
            {
                kept = kept[..kept.LastIndexOf('/')];
                var startsWithKept = path.StartsWith(kept + "/", StringComparison.Ordinal);
                if (startsWithKept && paths.Resolve(null, basePath.Text + path[kept.Length..]).Operations is not null)
                {
                    return basePath.Text;
                }
            }
        }

        return request.Url.IsUnderBase ? null : paths.MainBasePath.Text;
    }
}
