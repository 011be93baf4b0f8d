namespace SpecMock.Analyzers;

/// <summary>What becomes of a route or a stub: the calls made on it, directly or through locals.</summary>
internal sealed class Sequel
{
    private readonly ValueFlow flow;

    private Sequel(ValueFlow flow) => this.flow = flow;

    /// <summary>Each call and each <c>Then</c>; those of the chain itself come first, in their order.</summary>
    public List<IOperation> Steps { get; } = [];

    /// <summary>How many of the steps are written as one chain.</summary>
    public int ChainLength { get; private set; }

    /// <summary>True when a route goes where it cannot be followed, such as into a helper.</summary>
    public bool LosesRoute { get; private set; }

    /// <summary>True when the stub goes where it cannot be followed.</summary>
    public bool LosesStub { get; private set; }

    public bool MayGoOffSpec => LosesRoute || Has("OffSpec");

    public static Sequel Of(IOperation value, ValueFlow flow)
    {
        var sequel = new Sequel(flow);
        sequel.Follow(value, isChained: true);
        return sequel;
    }

    public bool Has(string method) => Steps.Exists(step => step.IsCallTo(method));

    /// <summary>The calls on a stub that certainly concern the reply before them, and no later one of its sequence.</summary>
    public IEnumerable<IInvocationOperation> OnSameReply()
    {
        var hasLaterReplies = Steps.Exists(step => step.IsThen());
        var steps = hasLaterReplies ? Steps.Take(ChainLength).TakeWhile(step => !step.IsThen()) : Steps;
        return steps.OfType<IInvocationOperation>();
    }

    private void Follow(IOperation value, bool isChained)
    {
        switch (value.WithConversions().Parent)
        {
            case IInvocationOperation call:
                Add(call, isChained);
                break;
            case IPropertyReferenceOperation property when property.IsThen():
                Add(property, isChained);
                break;
            case IVariableInitializerOperation { Parent: IVariableDeclaratorOperation variable }:
                foreach (var reference in flow.UsesOf(variable.Symbol, value).References)
                {
                    Follow(reference, isChained: false);
                }

                break;
            case IPropertyReferenceOperation or IExpressionStatementOperation or ISimpleAssignmentOperation { Target: IDiscardOperation }:
                break;
            default:
                LosesRoute |= !value.Type.IsStub() && value.Type.IsRoute();
                LosesStub |= !value.Type.IsRoute();
                break;
        }
    }

    private void Add(IOperation step, bool isChained)
    {
        Steps.Add(step);
        if (isChained)
        {
            ChainLength++;
        }

        if (step.Type.IsStub() || step.Type.IsRoute())
        {
            Follow(step, isChained);
        }
    }
}
