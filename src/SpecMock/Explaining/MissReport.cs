using System.Text;

namespace SpecMock;

/// <summary>Explains why no stub answered a request.</summary>
internal sealed class MissReport(StubTable stubs, RoutingHints hints, Secrets secrets, Advice advice)
{
    private const int MaxBodyLength = 300;

    public async ValueTask<UnmatchedRequestException> CreateAsync(MockRequest request)
    {
        var text = new StringBuilder("No stub matches ").Append(request);
        if (!request.Body.IsEmpty)
        {
            text.Append("\n  body: ").Append(secrets.Mask(request.Body, MaxBodyLength));
        }

        var nearest = await NearestAsync(request).ConfigureAwait(false);
        var hasOwnStubs = nearest.Exists(near => near.Stub.Spec.Operation == request.Target);
        if (hints.For(request, hasOwnStubs) is { } hint)
        {
            text.Append('\n').Append(Printable.Line(hint));
        }

        var differing = nearest.Where(near => near.Reasons.Count > 0).Select(near => near.Stub);
        if (await hints.ProfileThatMatchesAsync(request, differing).ConfigureAwait(false) is { } profile)
        {
            text.Append('\n').Append(profile);
        }

        text.Append(nearest.Count == 0 ? advice.OnNoStubs : "\nNearest stubs:");
        foreach (var near in nearest)
        {
            text.Append("\n  ").Append(near.Stub);
            foreach (var reason in near.Reasons)
            {
                text.Append("\n    ").Append(reason);
            }
        }

        return new UnmatchedRequestException(text.ToString(), request) { OtherMethods = hints.OtherMethods(request) };
    }

    public async ValueTask<List<StubComparison>> NearestAsync(MockRequest request)
    {
        var all = new List<StubComparison>();
        foreach (var stub in stubs.Snapshot())
        {
            all.Add(await StubComparison.CompareAsync(stub, request, secrets, withState: true).ConfigureAwait(false));
        }

        return [.. StubComparison.Nearest(Enumerable.Reverse(all), near => near)];
    }
}
