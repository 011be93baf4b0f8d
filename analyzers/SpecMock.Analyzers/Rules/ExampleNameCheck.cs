namespace SpecMock.Analyzers;

/// <summary>Judges the name in <c>ReplyExample(name)</c> (SPM104).</summary>
internal static class ExampleNameCheck
{
    public static void Run(IInvocationOperation step, Operation operation, ValueFlow flow, List<Finding> findings)
    {
        var argument = step.IsCallTo("ReplyExample") ? step.Argument("name") : null;
        if (argument is null || flow.Constant(argument) is not string name)
        {
            return;
        }

        var names = operation.Details.ExampleNames();
        if (names.Contains(name))
        {
            return;
        }

        var expected =
            names.Count == 0
                ? "must be left out, since the operation has no named examples"
                : "must be one of " + string.Join(", ", names.Select(JsonText.Quote));
        var violation = new Violation("", "examples", expected, operation.Details.Position)
        {
            Part = MessagePart.ExampleName,
            Value = JsonText.Quote(name),
        };
        var finding = new Finding(Descriptors.WrongConstant, argument.Syntax, violation.Describe()) { AlwaysFails = true };
        findings.Add(finding.With(FixKeys.NearestName, NearestName.Find(name, names)));
    }
}
