namespace SpecMock.Analyzers;

/// <summary>The calls that led to a route or a stub, as far as the source shows them.</summary>
internal sealed class RouteOrigin
{
    private RouteOrigin() { }

    /// <summary>The call that began the route; null when it comes from somewhere that cannot be seen.</summary>
    public IInvocationOperation? Start { get; private set; }

    /// <summary>The calls after <see cref="Start"/>, and each <c>Then</c>, latest first.</summary>
    public List<IOperation> Steps { get; } = [];

    /// <summary>True when some of the steps stand in a helper, whose parameters differ from call to call.</summary>
    public bool HasHelper { get; private set; }

    public ITypeSymbol? MockType => GeneratedTypes.MockOf(Start?.Type) ?? Start?.Instance?.Type;

    public bool MayBeOffSpec => Start is null || Steps.Exists(step => step.IsCallTo("OffSpec"));

    public static RouteOrigin Of(IOperation route, ValueFlow flow)
    {
        var origin = new RouteOrigin();
        var helpers = new Stack<IInvocationOperation>();
        var next = route;
        for (var hops = 0; next is not null && hops < ValueFlow.MaxHops; hops++)
        {
            switch (flow.Origin(next))
            {
                case IInvocationOperation call when call.TargetMethod.StartsRoute():
                    origin.Start = call;
                    return origin;
                case IInvocationOperation { Instance: not null } call when IsStep(call):
                    origin.Steps.Add(call);
                    next = MayHaveLeftSpec(call.Instance, flow) ? null : call.Instance;
                    break;
                case IPropertyReferenceOperation { Instance: { } stub } then when then.IsThen():
                    origin.Steps.Add(then);
                    next = MayHaveLeftSpec(stub, flow) ? null : stub;
                    break;
                case IInvocationOperation helper:
                    helpers.Push(helper);
                    origin.HasHelper = true;
                    next = flow.Members.Of(helper.TargetMethod);
                    break;
                case IParameterReferenceOperation reference when helpers.Count > 0 && Owns(helpers.Peek(), reference.Parameter):
                    next = helpers.Pop().Argument(reference.Parameter.Name);
                    break;
                default:
                    return origin;
            }
        }

        return origin;
    }

    /// <summary>The mock that a route's first call was made on, as it was written.</summary>
    public static IOperation? MockOf(IInvocationOperation start, ValueFlow flow)
    {
        var owner = start.Instance;
        while (owner is not null && owner.Type.IsRouteGroup())
        {
            owner = (flow.Origin(owner) as IPropertyReferenceOperation)?.Instance;
        }

        return owner?.Type.IsMock() == true ? owner : null;
    }

    private static bool IsStep(IInvocationOperation call) =>
        call.Instance?.Type is { } owner && (owner.IsStub() || call.TargetMethod.ContainingType.IsRoute());

    private static bool Owns(IInvocationOperation helper, IParameterSymbol parameter) =>
        SymbolEqualityComparer.Default.Equals(helper.TargetMethod.OriginalDefinition, parameter.ContainingSymbol);

    // Unlike a route, a stub changes: whoever else holds it can take its whole sequence off the document.
    private static bool MayHaveLeftSpec(IOperation held, ValueFlow flow)
    {
        var isStubInVariable = held is not IInvocationOperation && held.Type.IsStub();
        if (!isStubInVariable)
        {
            return false;
        }

        if (held is not ILocalReferenceOperation)
        {
            return true;
        }

        var sequel = Sequel.Of(flow.Origin(held), flow);
        return sequel.MayGoOffSpec || sequel.LosesStub;
    }
}
