namespace SpecMock.Analyzers;

/// <summary>What might be waived for one stub, and what another profile would let it do.</summary>
internal sealed class StubLeniency
{
    private readonly IReadOnlyList<Profile> otherProfiles;

    /// <param name="origin">The route, whose start must be known.</param>
    /// <param name="step">The call that is judged.</param>
    /// <param name="isCheckedLate">True if the check waits for a request, and so sees waivers that are made further on.</param>
    /// <param name="body">The member that holds the call.</param>
    public StubLeniency(RouteOrigin origin, IInvocationOperation step, bool isCheckedLate, BodyContext body)
    {
        var flow = body.Flow;
        var start = origin.Start!;
        var mock = new MockIdentity(RouteOrigin.MockOf(start, flow), origin.MockType, flow);
        var laterSteps = isCheckedLate ? Sequel.Of(step, flow).Steps : [];
        var onRoute = WaiverCalls.In([.. origin.Steps, .. StepsOnHeldStubs(origin, flow), .. laterSteps], flow);
        Leniency = body.Project.Waivers.On(mock, isCheckedLate ? null : step).With(onRoute);
        otherProfiles = body.Types.ContractOf(origin.MockType)?.Contract.OtherProfiles ?? [];
    }

    public Leniency Leniency { get; }

    /// <summary>The findings that no waiver lifts, each with a profile that would.</summary>
    public List<Finding> Judge(Func<Leniency, List<Finding>> judge)
    {
        var findings = judge(Leniency);
        foreach (var profile in otherProfiles)
        {
            var left = judge(Leniency.With(profile.Habits));
            findings = findings.ConvertAll(finding =>
                left.Exists(finding.IsAtPlaceOf) ? finding : finding with { LiftingProfile = finding.LiftingProfile ?? profile }
            );
        }

        return findings;
    }

    // Unlike a route, a stub changes: a waiver after any Then holds for the rest of its sequence.
    private static IEnumerable<IOperation> StepsOnHeldStubs(RouteOrigin origin, ValueFlow flow) =>
        origin
            .Steps.Select(step => (step as IInvocationOperation)?.Instance ?? (step as IPropertyReferenceOperation)?.Instance)
            .OfType<ILocalReferenceOperation>()
            .Where(held => held.Type.IsStub())
            .SelectMany(held => Sequel.Of(flow.Origin(held), flow).Steps);
}
