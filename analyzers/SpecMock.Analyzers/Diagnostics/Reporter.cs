namespace SpecMock.Analyzers;

/// <summary>Turns the findings of one member's body into diagnostics, each once.</summary>
internal sealed class Reporter(SyntaxNode body, Action<Diagnostic> report)
{
    private readonly HashSet<(Location, string)> seen = [];

    public void Report(DiagnosticDescriptor descriptor, Location location, string message, params Location[] related) =>
        report(Diagnostic.Create(descriptor, location, related, message));

    /// <summary>For a finding that no check of the mock concerns.</summary>
    public void Report(Finding finding) =>
        report(Diagnostic.Create(finding.Descriptor, finding.Place.ToLocation(), finding.Fixes, finding.Message));

    /// <param name="findings">What is wrong.</param>
    /// <param name="lead">The start of each message.</param>
    /// <param name="step">The call on the route that the findings belong to.</param>
    /// <param name="route">The expression that <c>OffSpec()</c> would follow.</param>
    public void Report(IEnumerable<Finding> findings, string lead, IInvocationOperation step, SyntaxNode route)
    {
        foreach (var found in findings)
        {
            // What another member declares, such as a preset, is wrong only for this use of it.
            var finding = CanPointAt(found.Place) ? found : found.MovedTo(step.MainArgument());
            var location = finding.Place.ToLocation();
            var message = lead + finding.Message;
            if (seen.Add((location, message)))
            {
                var fixes = finding.WithFlag(FixKeys.OffSpecHelps, !finding.AlwaysFails).Fixes;
                report(Diagnostic.Create(finding.Descriptor, location, [route.GetLocation()], fixes, message));
            }
        }
    }

    private bool CanPointAt(WrittenPlace place)
    {
        var location = place.ToLocation();
        var isInFixtureFile = !location.IsInSource;
        if (isInFixtureFile)
        {
            return true;
        }

        if (location.SourceTree != body.SyntaxTree)
        {
            return false;
        }

        return place.IsInText || body.Span.Contains(location.SourceSpan);
    }
}
