namespace SpecMock;

/// <summary>Finds the operation that a request is for.</summary>
internal sealed class RequestRouter(MockDocument document, Uri? pinnedAddress, IWaiverSource waivers)
{
    public MockSite Site
    {
        get => field ??= pinnedAddress is null ? document.DefaultSite : document.DefaultSite.PinnedTo(pinnedAddress);
        set;
    }

    public IReadOnlyList<Operation> Operations => document.Contract.Operations;

    public IReadOnlyList<Profile> OtherProfiles => document.Contract.OtherProfiles;

    public void Route(MockRequest request)
    {
        if (!Site.Covers(request.Uri))
        {
            return;
        }

        var match = Resolve(request.Method.Method.ToUpperInvariant(), request.Uri.AbsolutePath);
        var twins = match.Operations is { Length: > 1 } several ? OrderTwins(several, request) : null;
        request.SetRoute(match, twins, waivers.OfMock);
        if (match.Operations is { } indexes)
        {
            request.SetTarget(twins?[0] ?? Operations[indexes[0]]);
        }
    }

    /// <summary>The operations at a URL's path, whatever their method.</summary>
    public Operation[] OperationsAt(Uri url)
    {
        var indexes = Resolve(null, url.AbsolutePath).Operations ?? [];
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

    private RouteMatch Resolve(string? method, string path)
    {
        var match = Site.Router.Resolve(method, path);
        return match.Operations is null ? ResolveByWaivers(method, path) ?? match : match;
    }

    // A path that reaches no operation as it stands may reach one whose stubs, or whose mock, waive the difference.
    private RouteMatch? ResolveByWaivers(string? method, string path)
    {
        var ofStubs = waivers.OfStubsForPaths();
        if (ofStubs.Count == 0 && !PathWaivers.AreAmong(waivers.OfMock))
        {
            return null;
        }

        foreach (var latitude in PathWaivers.Latitudes)
        {
            var match = Site.Router.Resolve(method, path, latitude, index => IsGranted(latitude, Operations[index], ofStubs));
            if (match.Operations is not null)
            {
                return match;
            }
        }

        return null;
    }

    private bool IsGranted(PathLatitude latitude, Operation operation, IReadOnlyList<(Operation? Operation, Leniency Leniency)> ofStubs)
    {
        var own = ofStubs.Where(stub => stub.Operation is null || stub.Operation == operation).Select(stub => stub.Leniency);
        return own.Append(Leniency.None)
            .Any(leniency => PathWaivers.LatitudeOf(waivers.OfMock.With(leniency), operation).HasFlag(latitude));
    }

    // A query in a path, as in /files?action=copy, counts when it tells operations apart.
    private Operation[] OrderTwins(int[] indexes, MockRequest request)
    {
        var twins = indexes.Select(index => Operations[index]).ToList();
        var fitting = twins.FindAll(twin => PathTemplate.Query(twin.Path).All(field => HasField(request, field)));
        return [.. (fitting.Count > 0 ? fitting : twins).OrderByDescending(twin => PathTemplate.Query(twin.Path).Count)];
    }
}
