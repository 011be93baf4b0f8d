namespace SpecMock;

/// <summary>A route written as a URL pattern, as in <c>mock.OnGet("/users/:id")</c>.</summary>
public sealed class UrlRoute : Route<UrlRoute, MockRequest>
{
    internal UrlRoute(MockEngine engine, RouteSpec spec)
    {
        Engine = engine;
        Spec = spec;
    }

    internal static UrlRoute Start(MockEngine engine, string? method, UrlPattern url, CallSite site)
    {
        ArgumentNullException.ThrowIfNull(url);
        return new UrlRoute(engine, new RouteSpec(method, site) { Pattern = url, Conditions = [.. url.Query.Select(QueryCondition)] });
    }

    internal override MockRequest View(MockRequest request) => request;

    private static FieldCondition QueryCondition(Field field)
    {
        var test = field.Value == "*" ? Any.Value.Test : EqualTest.Of(Fields.Decode(field.Value));
        return new FieldCondition(ParameterLocation.Query, field.Name, test);
    }
}
