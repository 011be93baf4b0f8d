namespace SpecMock.Analyzers;

/// <summary>What the rules share while they look at the body of one member.</summary>
internal sealed class BodyContext(ProjectContext project)
{
    private readonly Dictionary<IInvocationOperation, StringRoute?> stringRoutes = [];

    public ProjectContext Project => project;

    public GeneratedTypes Types => project.Types;

    public ValueFlow Flow { get; } = new(project.Members);

    /// <summary>Null for a typed route, and for a pattern that the source does not show.</summary>
    public StringRoute? StringRouteOf(IInvocationOperation? start)
    {
        if (start is null || !start.TargetMethod.IsFromSpecMock())
        {
            return null;
        }

        return stringRoutes.GetOrAdd(start, call => StringRoute.Read(call, this));
    }

    /// <summary>The operation of a route: by its type, or for a string route by its pattern.</summary>
    public Operation? OperationOf(IOperation route)
    {
        if (!route.Type.IsStringRoute())
        {
            return Types.OperationOf(route.Type);
        }

        var start = RouteOrigin.Of(route, Flow).Start;
        return StringRouteOf(start)?.Operation;
    }
}
