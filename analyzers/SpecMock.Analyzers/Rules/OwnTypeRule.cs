namespace SpecMock.Analyzers;

/// <summary>Finds the misspelt members for which <c>FromObject</c> and <c>ToObject</c> throw (SPM103). No mock can waive them.</summary>
internal sealed class OwnTypeRule(BodyContext body, Reporter reporter)
{
    public static bool Concerns(IMethodSymbol method) => method.Name is "FromObject" or "ToObject" && method.IsFromSpecMock();

    public void Run(IInvocationOperation call)
    {
        var model = body.Types.ModelOf(call.Instance?.Type ?? call.Type);
        if (model is null || !body.Flow.IsUnset(call.Argument("options")))
        {
            return;
        }

        var findings = new List<Finding>();
        var scope = body.Project.ScopeOf(model.Schema);
        if (call.Argument("value") is { } given)
        {
            var value = Subsets.AsGiven(new ExpressionReader(body, call).Read(given));
            new ShapeCheck(MessagePart.Body, isSubset: true, Leniency.None, Habits.None, findings).Walk(value, scope, "", isTyped: false);
        }
        else
        {
            new OwnClassCheck(body.Project.Serialized, Leniency.None, call.NameSyntax(), findings).Run(call.Type!, scope);
        }

        foreach (var finding in findings.Where(finding => finding.Descriptor == Descriptors.UnlistedMember))
        {
            var location = finding.Place.ToLocation();
            var isInCall = location.SourceTree == call.Syntax.SyntaxTree && call.Syntax.Span.Contains(location.SourceSpan);
            var placed = isInCall ? finding : finding.MovedTo(call.MainArgument());
            reporter.Report(
                placed with
                {
                    Text = $"The members do not fit the model {model.Symbol.Name}: {finding.Text}",
                    AlwaysFails = true,
                    Fixes = placed.Fixes.Remove(FixKeys.Waivers).Remove(FixKeys.TypedReplyHelps),
                }
            );
        }
    }
}
