namespace SpecMock.Analyzers;

/// <summary>One pass of the checks over one call on a route: what it is held to, and what is found.</summary>
internal sealed class CheckContext(BodyContext body, IInvocationOperation step, Operation operation, Leniency leniency)
{
    public BodyContext Body => body;

    public IInvocationOperation Step => step;

    public Operation Operation => operation;

    public Leniency Leniency => leniency;

    public Habits Habits => operation.Details.Habits | leniency.Habits;

    public List<Finding> Findings { get; } = [];

    /// <summary>The same terms with no findings, to try something out.</summary>
    public CheckContext Fork() => new(body, step, operation, leniency);
}
