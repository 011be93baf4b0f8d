namespace SpecMock.Generated;

/// <summary>The base of the classes behind path segments, such as <c>api.Users</c>.</summary>
/// <param name="mock">The mock that the routes register on.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class RouteGroup(HttpMock mock)
{
    /// <summary>The mock that the routes register on.</summary>
    protected HttpMock GetMock() => mock;

    /// <summary>Ties a new route to its operation and the matchers of its path parameters.</summary>
    public static TRoute Start<TRoute>(TRoute route, HttpMock mock, int operation, string file, int line, params Matcher[] path)
        where TRoute : RouteBase
    {
        var target = mock.Engine.Document.Contract.Operations[operation];
        var conditions = new Condition[path.Length];
        var leniency = Leniency.None;
        for (var i = 0; i < path.Length; i++)
        {
            var matcher = path[i] ?? throw new ArgumentNullException(target.Details.Parameters[i].Name, "Pass a value or Any.Value.");
            var condition = new ParameterCondition(target, i, matcher.Test);
            conditions[i] = condition;

            // Clients differ on whether they escape a slash, so a value that has one stands for both URLs.
            if (condition.WantsSlash)
            {
                leniency = leniency.With(Waiver.Of(RuleNames.Segment, condition.Name));
            }
        }

        route.Engine = mock.Engine;
        route.Spec = new RouteSpec(target.Method, new CallSite(file, line))
        {
            Operation = target,
            Conditions = conditions,
            Leniency = leniency,
        };
        return route;
    }
}
