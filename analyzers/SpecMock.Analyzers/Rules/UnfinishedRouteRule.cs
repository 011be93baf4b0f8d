namespace SpecMock.Analyzers;

/// <summary>Reports a route that is dropped before it gets a reply (SPM108).</summary>
internal sealed class UnfinishedRouteRule(BodyContext body, Reporter reporter)
{
    /// <param name="route">A call of SpecMock's that gives a route.</param>
    public void Run(IInvocationOperation route)
    {
        if (!IsDropped(route))
        {
            return;
        }

        var narrowsVariable = route.Instance.IsVariable() && !route.TargetMethod.StartsRoute();
        var advice = narrowsVariable
            ? $"{route.TargetMethod.Name} gives a new route and leaves the old one as it is, so end this chain with a reply"
            : "End it with Reply, or another method that answers";
        var message = $"This route is never given a reply, so it makes no stub. {advice}.";
        reporter.Report(Descriptors.UnfinishedRoute, route.Syntax.GetLocation(), message);
    }

    // A lambda such as the one in Assert.Throws is there for its exception.
    private static bool IsBodyOfLambda(IExpressionStatementOperation statement) =>
        statement.IsImplicit && statement.Parent?.Parent is IAnonymousFunctionOperation;

    private bool IsDropped(IInvocationOperation route) =>
        route.WithConversions().Parent switch
        {
            IExpressionStatementOperation statement => !IsBodyOfLambda(statement),
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation variable } => IsUnused(variable),
            _ => false,
        };

    private bool IsUnused(IVariableDeclaratorOperation variable) => body.Flow.UsesOf(variable.Symbol, variable).References.Count == 0;
}
