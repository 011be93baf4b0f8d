namespace SpecMock;

/// <summary>Says why a request reached no operation, or which one it reached.</summary>
internal static class RoutingHints
{
    public static string? For(MockRequest request, bool hasOwnStubs)
    {
        var site = request.Engine.Site;
        var path = request.Uri.AbsolutePath;
        var operations = request.Engine.Document.Contract.Operations;
        if (MockCorsPolicy.IsPreflight(request))
        {
            return $"It is a browser's CORS preflight for {request.Header("Access-Control-Request-Method")}.{request.Engine.Advice.OnPreflight}";
        }

        if (request.Target is { } operation)
        {
            return $"It is a request to {operation}{(hasOwnStubs ? "" : request.Engine.Advice.OnUnstubbedOperation)}.";
        }

        if (!site.Covers(request.Uri))
        {
            return $"This mock answers at {site.BaseAddress}, and the request has another origin.";
        }

        if (site.Router.Resolve(null, path).Operations is { } others)
        {
            return $"The document has no {request.Method} for {operations[others[0]].Path}, only {string.Join(", ", others.Select(index => operations[index].Method).Distinct())}.";
        }

        if (MissingBasePath(request) is { } basePath)
        {
            return $"The base path {basePath} is missing. HttpClient drops it when a relative URL starts with a slash, or when BaseAddress does not end in one.";
        }

        var relative = request.MaskPath(request.ComparablePath(whole: !request.IsUnderBase).ToString());
        var nearest = operations.MinBy(other =>
            PathDistance.Between(other.Path, relative) + (other.Method == request.Method.Method ? 0 : 0.01)
        );
        return nearest is null ? null
            : PathDistance.Between(nearest.Path, relative) > 0.5 ? $"The document has no operation at {relative}."
            : $"The document has no operation at {relative}. The nearest is {nearest}{PathDistance.Note(nearest.Path, relative)}.";
    }

    private static string? MissingBasePath(MockRequest request)
    {
        var router = request.Engine.Site.Router;
        var path = request.Uri.AbsolutePath;
        foreach (var basePath in router.BasePaths.Prepend(router.MainBasePath).Where(basePath => basePath.Match(path) < 0))
        {
            // A BaseAddress with no trailing slash loses only its last segment, so part of the base path may be there.
            for (var kept = basePath.Text; kept.Length > 0; )
            {
                kept = kept[..kept.LastIndexOf('/')];
                if (
                    path.StartsWith(kept + "/", StringComparison.Ordinal)
                    && router.Resolve(null, basePath.Text + path[kept.Length..]).Operations is not null
                )
                {
                    return basePath.Text;
                }
            }
        }

        return request.IsUnderBase ? null : router.MainBasePath.Text;
    }
}
