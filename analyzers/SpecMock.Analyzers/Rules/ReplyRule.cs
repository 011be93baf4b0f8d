namespace SpecMock.Analyzers;

/// <summary>Judges the replies of one call on a route against the route's operation.</summary>
internal sealed class ReplyRule(BodyContext body, Reporter reporter)
{
    public void Run(IInvocationOperation step)
    {
        if (step.Instance is not { } route || body.OperationOf(route) is not { } operation)
        {
            return;
        }

        var findings = new List<Finding>();
        var sequel = Sequel.Of(step, body.Flow);
        ExampleNameCheck.Run(step, operation, body.Flow, findings);
        foreach (var reply in new ReplyReader(body, operation).Read(step))
        {
            var status = StatusCheck.Run(reply, operation, body.Flow, other => Fits(reply, other, step, operation), findings);
            if (status is not null)
            {
                CheckUnder(status.Value, reply, step, sequel, operation, findings);
            }
        }

        if (findings.Count > 0 && IsChecked(step, route, sequel))
        {
            reporter.Report(findings, $"The reply breaks the contract of {operation}: ", step, route.Syntax);
        }
    }

    /// <summary>
    /// A typed route's fixed reply is checked as it is set up. Others wait for a request, and so see all that is done to the stub.
    /// </summary>
    private static bool IsCheckedLate(IInvocationOperation step) =>
        step.Instance!.Type.IsStringRoute() || step.Argument("compute") is not null;

    private void CheckUnder(
        int status,
        ReplyDraft reply,
        IInvocationOperation step,
        Sequel sequel,
        Operation operation,
        List<Finding> findings
    )
    {
        if (operation.Details.FindResponse(status) is not { } response)
        {
            return;
        }

        var sent = reply;
        foreach (var call in sequel.OnSameReply().Where(call => call.IsCallTo("WithHeader")))
        {
            sent = sent.WithHeader(call, body.Flow);
        }

        var content = new ContentCheck(body, step, operation, findings);
        var headersChangeContent = sent.ContentType != reply.ContentType || sent.Source != reply.Source;
        if (headersChangeContent && !IsCheckedLate(step))
        {
            content.Run(reply, status, response);
        }

        content.Run(sent, status, response);
        HeaderCheck.Run(sent, status, operation, body, findings);
    }

    private bool Fits(ReplyDraft reply, int status, IInvocationOperation step, Operation operation)
    {
        var findings = new List<Finding>();
        if (operation.Details.FindResponse(status) is { } response)
        {
            new ContentCheck(body, step, operation, findings).Run(reply, status, response);
        }

        return findings.Count == 0;
    }

    private bool IsChecked(IInvocationOperation step, IOperation route, Sequel sequel)
    {
        var origin = RouteOrigin.Of(route, body.Flow);
        if (origin.MayBeOffSpec)
        {
            return false;
        }

        var mock = new MockSetup(origin.Start!, body);
        if (!mock.ChecksReplies)
        {
            return false;
        }

        if (!IsCheckedLate(step))
        {
            return true;
        }

        var mayChangeBeforeCheck = sequel.MayGoOffSpec || sequel.Has("Use") || mock.HasMiddleware;
        return !mayChangeBeforeCheck;
    }
}
