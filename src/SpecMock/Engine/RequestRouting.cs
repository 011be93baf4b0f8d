namespace SpecMock;

/// <summary>Finds the operation that a request is for.</summary>
internal static class RequestRouting
{
    /// <summary>Resolves the request to its operation. Where templates differ only in names, gives all that fit.</summary>
    public static Operation[]? Route(MockRequest request)
    {
        var site = request.Engine.Site;
        if (!site.Covers(request.Uri))
        {
            return null;
        }

        var match = site.Router.Resolve(request.Method.Method.ToUpperInvariant(), request.AbsolutePath);
        var operations = request.Engine.Document.Contract.Operations;
        var twins = match.Operations is { Length: > 1 } several ? OrderTwins(several, operations, request) : null;
        request.SetRoute(match.BaseLength, match.PathValues);
        request.SetTarget(twins?[0] ?? (match.Operations is null ? null : operations[match.Operations[0]]));
        return twins;
    }

    // A query in a path, as in /files?action=copy, counts when it tells operations apart.
    private static Operation[] OrderTwins(int[] indexes, IReadOnlyList<Operation> operations, MockRequest request)
    {
        var twins = indexes.Select(index => operations[index]).ToList();
        var fitting = twins.FindAll(twin =>
            PathTemplate
                .Query(twin.Path)
                .All(field =>
                    request.Query[field.Name] is { } value && (field.Value is "" or ['{', ..] || value == Fields.Decode(field.Value))
                )
        );
        return [.. (fitting.Count > 0 ? fitting : twins).OrderByDescending(twin => PathTemplate.Query(twin.Path).Count)];
    }
}
