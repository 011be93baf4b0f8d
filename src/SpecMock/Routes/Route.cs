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

/// <summary>A route written as a URL pattern, as in <c>mock.OnGet("/users/:id")</c>.</summary>
public sealed class UrlRoute : Route<UrlRoute, MockRequest>
{
    internal UrlRoute(RouteSpec spec) => Spec = spec;

    internal static UrlRoute Start(MockEngine engine, string? method, UrlPattern url, CallSite site)
    {
        ArgumentNullException.ThrowIfNull(url);
        return new UrlRoute(
            new RouteSpec(engine, method, site) { Pattern = url, Conditions = url.Query.Count == 0 ? [] : QueryConditions(url) }
        );
    }

    internal override MockRequest View(MockRequest request) => request;

    private static Condition[] QueryConditions(UrlPattern url) =>
        [
            .. url.Query.Select(field => new FieldCondition(
                ParameterLocation.Query,
                field.Name,
                field.Value == "*" ? Any.Value.Test : EqualTest.Of(Fields.Decode(field.Value))
            )),
        ];
}
