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

        // Most replies are right by the letter of the document, and need no search for waivers.
        var sequel = Sequel.Of(step, body.Flow);
        if (Judge(Leniency.None).Count == 0)
        {
            return;
        }

        var origin = RouteOrigin.Of(route, body.Flow);
        if (IsChecked(step, origin, sequel))
        {
            var findings = new StubLeniency(origin, step, IsCheckedLate(step), body).Judge(Judge);
            reporter.Report(findings, $"The reply breaks the contract of {operation}: ", step, route.Syntax);
        }

        List<Finding> Judge(Leniency leniency) => Check(new CheckContext(body, step, operation, leniency), sequel);
    }

    /// <summary>
    /// A typed route's fixed reply is checked as it is set up. Others wait for a request, and so see all that is done to the stub.
    /// </summary>
    private static bool IsCheckedLate(IInvocationOperation step) =>
        step.Instance!.Type.IsStringRoute() || step.Argument("compute") is not null;

    private static bool Fits(ReplyDraft reply, int status, CheckContext trial)
    {
        if (trial.Operation.Details.FindResponse(status) is { } response)
        {
            new ContentCheck(trial).Run(reply, status, response);
        }

        return trial.Findings.Count == 0;
    }

    private List<Finding> Check(CheckContext check, Sequel sequel)
    {
        ExampleNameCheck.Run(check.Step, check.Operation, body.Flow, check.Findings);
        foreach (var reply in new ReplyReader(body, check.Operation).Read(check.Step))
        {
            var status = StatusCheck.Run(reply, check, other => Fits(reply, other, check.Fork()));
            if (status is not null)
            {
                CheckUnder(status.Value, reply, sequel, check);
            }
        }

        return check.Findings;
    }

    private void CheckUnder(int status, ReplyDraft reply, Sequel sequel, CheckContext check)
    {
        if (check.Operation.Details.FindResponse(status) is not { } response)
        {
            return;
        }

        var sent = reply;
        foreach (var call in sequel.OnSameReply().Where(call => call.IsCallTo("WithHeader")))
        {
            sent = sent.WithHeader(call, body.Flow);
        }

        var content = new ContentCheck(check);
        var headersChangeContent = sent.ContentType != reply.ContentType || sent.Source != reply.Source;
        if (headersChangeContent && !IsCheckedLate(check.Step))
        {
            content.Run(reply, status, response);
        }

        content.Run(sent, status, response);
        HeaderCheck.Run(sent, status, check);
    }

    private bool IsChecked(IInvocationOperation step, RouteOrigin origin, Sequel sequel)
    {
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
