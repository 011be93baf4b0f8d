namespace SpecMock;

/// <summary>Finds the operation that a request is for.</summary>
internal sealed class RequestRouter(MockDocument document, Uri? pinnedAddress)
{
    public MockSite Site
    {
        get => field ??= pinnedAddress is null ? document.DefaultSite : document.DefaultSite.PinnedTo(pinnedAddress);
        set;
    }

    public IReadOnlyList<Operation> Operations => document.Contract.Operations;

    public void Route(MockRequest request)
    {
        if (!Site.Covers(request.Uri))
        {
            return;
        }

        var match = Site.Router.Resolve(request.Method.Method.ToUpperInvariant(), request.Uri.AbsolutePath);
        var twins = match.Operations is { Length: > 1 } several ? OrderTwins(several, request) : null;
        request.SetRoute(match.BaseLength, match.PathValues, twins);
        if (match.Operations is { } indexes)
        {
            request.SetTarget(twins?[0] ?? Operations[indexes[0]]);
        }
    }

    /// <summary>The operations at a URL's path, whatever their method.</summary>
    public Operation[] OperationsAt(Uri url)
    {
        var indexes = Site.Router.Resolve(null, url.AbsolutePath).Operations ?? [];
        return Array.ConvertAll(indexes, index => Operations[index]);
    }

    private static bool HasField(MockRequest request, Field expected)
    {
        if (request.Query[expected.Name] is not { } value)
        {
            return false;
        }

        var takesAnyValue = expected.Value.Length == 0 || expected.Value.StartsWith('{');
        return takesAnyValue || value == Fields.Decode(expected.Value);
    }

    // A query in a path, as in /files?action=copy, counts when it tells operations apart.
    private Operation[] OrderTwins(int[] indexes, MockRequest request)
    {
        var twins = indexes.Select(index => Operations[index]).ToList();
        var fitting = twins.FindAll(twin => PathTemplate.Query(twin.Path).All(field => HasField(request, field)));
        return [.. (fitting.Count > 0 ? fitting : twins).OrderByDescending(twin => PathTemplate.Query(twin.Path).Count)];
    }
}
