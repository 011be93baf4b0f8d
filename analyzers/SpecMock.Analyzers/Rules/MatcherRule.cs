namespace SpecMock.Analyzers;

/// <summary>Finds conditions that no valid request can meet, in the call that starts a route or in one that narrows it.</summary>
internal sealed class MatcherRule(BodyContext body, Reporter reporter)
{
    public void Run(IInvocationOperation step)
    {
        if (body.OperationOf(step) is not { } operation)
        {
            return;
        }

        var findings = new List<Finding>();
        var method = step.TargetMethod;
        if (method.StartsRoute())
        {
            new ParameterMatcherCheck(body, step, operation, findings).CheckPath();
        }
        else if (method.Name is "WithBody" or "WithExactBody")
        {
            BodyMatcherCheck.Run(step, operation, body, findings);
        }
        else if (LocationOf(method.Name) is { } location)
        {
            new ParameterMatcherCheck(body, step, operation, findings).CheckNarrowing(location);
        }

        if (findings.Count > 0 && IsChecked(step))
        {
            reporter.Report(findings, $"No valid request to {operation} can match this: ", step, step.Syntax);
        }
    }

    private static ParameterLocation? LocationOf(string method) =>
        method switch
        {
            "WithPath" => ParameterLocation.Path,
            "WithQuery" => ParameterLocation.Query,
            "WithHeader" or "WithHeaders" => ParameterLocation.Header,
            "WithCookie" or "WithCookies" => ParameterLocation.Cookie,
            _ => null,
        };

    private bool IsChecked(IInvocationOperation step)
    {
        // OffSpec() usually comes after the conditions, and counts for the whole stub.
        var origin = RouteOrigin.Of(step, body.Flow);
        if (origin.MayBeOffSpec || Sequel.Of(step, body.Flow).MayGoOffSpec)
        {
            return false;
        }

        return new MockSetup(origin.Start!, body).ChecksRequests;
    }
}
