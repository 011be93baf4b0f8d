namespace SpecMock;

/// <summary>A route of either kind. Extension methods on this type make presets that fit typed and string routes alike.</summary>
/// <typeparam name="TRoute">The route's own type.</typeparam>
/// <typeparam name="TRequest">How callbacks and <c>Calls</c> see a request.</typeparam>
public abstract class Route<TRoute, TRequest> : RouteBase<TRoute, TRequest>
    where TRoute : Route<TRoute, TRequest>
{
    private protected Route() { }

    /// <summary>Computes the whole reply from the request.</summary>
    public Stub<TRoute, TRequest> Reply(Func<TRequest, MockReply> compute)
    {
        ArgumentNullException.ThrowIfNull(compute);
        return Register(request => new(compute(View(request))));
    }
}
