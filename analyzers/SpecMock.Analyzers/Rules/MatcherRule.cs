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

        if (Judge(Leniency.None).Count == 0)
        {
            return;
        }

        var origin = RouteOrigin.Of(step, body.Flow);
        if (IsChecked(step, origin))
        {
            var findings = new StubLeniency(origin, step, isCheckedLate: true, body).Judge(Judge);
            reporter.Report(findings, $"No valid request to {operation} can match this: ", step, step.Syntax);
        }

        List<Finding> Judge(Leniency leniency) => Check(new CheckContext(body, step, operation, leniency));
    }

    private static List<Finding> Check(CheckContext check)
    {
        var method = check.Step.TargetMethod;
        if (method.StartsRoute())
        {
            new ParameterMatcherCheck(check).CheckPath();
        }
        else if (method.Name is "WithBody" or "WithExactBody")
        {
            BodyMatcherCheck.Run(check);
        }
        else if (LocationOf(method.Name) is { } location)
        {
            new ParameterMatcherCheck(check).CheckNarrowing(location);
        }

        return check.Findings;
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

    private bool IsChecked(IInvocationOperation step, RouteOrigin origin)
    {
        // OffSpec() usually comes after the conditions, and counts for the whole stub.
        if (origin.MayBeOffSpec || Sequel.Of(step, body.Flow).MayGoOffSpec)
        {
            return false;
        }

        return new MockSetup(origin.Start!, body).ChecksRequests;
    }
}
