namespace SpecMock.Analyzers;

/// <summary>Reports a route that is dropped before it gets a reply (SPM108).</summary>
internal sealed class UnfinishedRouteRule(BodyContext body, Reporter reporter)
{
    /// <param name="route">A call of SpecMock's that gives a route.</param>
    public void Run(IInvocationOperation route)
    {
        var isDropped = route.WithConversions().Parent switch
        {
            // A lambda such as the one in Assert.Throws is there for its exception.
            IExpressionStatementOperation statement => !statement.IsImplicit || statement.Parent?.Parent is not IAnonymousFunctionOperation,
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol: var local } } => body.Flow.UsesOf(
                local,
                route
            ).References.Count == 0,
            _ => false,
        };
        if (isDropped)
        {
            var advice =
                route.Instance.IsVariable() && !route.TargetMethod.StartsRoute()
                    ? $"{route.TargetMethod.Name} gives a new route and leaves the old one as it is, so end this chain with a reply"
                    : "End it with Reply, or another method that answers";
            reporter.Report(
                Descriptors.UnfinishedRoute,
                route.Syntax.GetLocation(),
                $"This route is never given a reply, so it makes no stub. {advice}."
            );
        }
    }
}
