namespace SpecMock.Analyzers;

/// <summary>Hands each call in one member's body to the rules that concern it.</summary>
internal sealed class BodyRules(BodyContext body, Reporter reporter)
{
    private readonly AmbiguousReplyRule ambiguity = new(body, reporter);
    private readonly ArgumentRule arguments = new(body.Flow, reporter);
    private readonly ReplyRule replies = new(body, reporter);
    private readonly RouteStartRule starts = new(body, reporter);
    private readonly MatcherRule matchers = new(body, reporter);
    private readonly QueryNameRule queryNames = new(body, reporter);
    private readonly OwnTypeRule ownTypes = new(body, reporter);
    private readonly UnfinishedRouteRule unfinished = new(body, reporter);
    private readonly List<IInvocationOperation> replyCalls = [];

    public void Visit(IOperation operation)
    {
        if (operation is not IInvocationOperation call)
        {
            starts.ExplainFailedCall(operation);
            return;
        }

        var method = call.TargetMethod;
        if (ArgumentRule.Concerns(method))
        {
            arguments.Run(call);
        }

        if (method.AddsReply())
        {
            replyCalls.Add(call);
            if (!ambiguity.Run(call))
            {
                replies.Run(call);
            }
        }
        else if (OwnTypeRule.Concerns(method))
        {
            ownTypes.Run(call);
        }
        else if (method.StartsRoute())
        {
            starts.Run(call);
            matchers.Run(call);
            unfinished.Run(call);
        }
        else if (method.ContainingType.IsRoute())
        {
            matchers.Run(call);
            queryNames.Run(call);
            unfinished.Run(call);
        }
    }

    public void Finish()
    {
        if (replyCalls.Count > 1)
        {
            new HiddenStubRule(body, reporter).Run(replyCalls);
        }
    }
}
