namespace SpecMock.Analyzers;

/// <summary>Reads calls of <c>Waive</c>. An argument that the source does not show stands for all that it could be.</summary>
internal static class WaiverCalls
{
    public const string Method = "Waive";

    public static Leniency Everything { get; } = Of(RuleNames.All, place: null);

    public static bool IsWaive(this IMethodSymbol method) => method.Name == Method && method.IsFromSpecMock();

    /// <summary>All that the call might waive.</summary>
    public static Leniency Read(IInvocationOperation call, ValueFlow flow)
    {
        var place = flow.Constant(call.Argument("place")) as string;
        var rules = flow.Alternatives(call.Argument("rule")!).Select(rule => flow.Constant(rule) as string).ToList();
        return Of(rules.Contains(null) ? RuleNames.All : rules.OfType<string>(), place);
    }

    public static bool IsWhollyShown(IInvocationOperation call, ValueFlow flow)
    {
        var place = call.Argument("place");
        return flow.Constant(call.Argument("rule")) is string && (flow.IsUnset(place) || flow.Constant(place) is string);
    }

    /// <summary>All that might be waived by the calls among these steps.</summary>
    public static Leniency In(IEnumerable<IOperation> steps, ValueFlow flow) =>
        steps
            .OfType<IInvocationOperation>()
            .Where(call => call.TargetMethod.IsWaive())
            .Aggregate(Leniency.None, (all, call) => all.With(Read(call, flow)));

    private static Leniency Of(IEnumerable<string> rules, string? place)
    {
        var leniency = Leniency.None;
        foreach (var rule in rules)
        {
            if (Waiver.TryCreate(rule, place, out var waiver, out _))
            {
                leniency = leniency.With(waiver);
            }
        }

        return leniency;
    }
}
