namespace SpecMock;

/// <summary>Says why a request reached no operation, or which one it reached.</summary>
internal sealed class RoutingHints(RequestRouter router, Advice advice)
{
    // An operation whose path is further off than this is no help.
    private const double MaxDistance = 0.5;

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

        if (MissingBasePath(request) is { } basePath)
        {
            return $"The base path {basePath} is missing. "
                + "HttpClient drops it when a relative URL starts with a slash, or when BaseAddress does not end in one.";
        }

        return NearestOperation(request);
    }

    /// <inheritdoc cref="UnmatchedRequestException.OtherMethods"/>
    public string[] OtherMethods(MockRequest request) =>
        request.Target is null ? [.. router.OperationsAt(request.Uri).Select(operation => operation.Method).Distinct()] : [];

    private string? NearestOperation(MockRequest request)
    {
        var path = request.MaskPath(request.Url.ShownPath);
        if (router.Operations.MinBy(DistanceOf) is not { } nearest)
        {
            return null;
        }

        var text = $"The document has no operation at {path}.";
        var isNear = PathDistance.Between(nearest.Path, path) <= MaxDistance;
        return isNear ? $"{text} The nearest is {nearest}{PathDistance.Note(nearest.Path, path)}." : text;

        double DistanceOf(Operation operation) =>
            PathDistance.Between(operation.Path, path) + (operation.Method == request.Method.Method ? 0 : OtherMethodDistance);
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
