namespace SpecMock;

/// <summary>The variations to run, in their order, and how many others there are.</summary>
internal sealed record VariationPlan(List<MockVariation> Variations, int Skipped, int LeftOut)
{
    public static VariationPlan For(NotedCall[] calls, MockVariations sets, MockVariationOptions options)
    {
        if (options.Only is { } id)
        {
            return ForOnly(id, Find(calls, MockVariations.All));
        }

        var all = Find(calls, sets);
        var wanted = all.FindAll(variation => options.Skip?.Invoke(variation) != true);
        var within = wanted.Where(variation => variation.Change!.Depth <= options.MaxDepth).Take(options.MaxRuns).ToList();
        return new VariationPlan(within, Skipped: all.Count - wanted.Count, LeftOut: wanted.Count - within.Count);
    }

    private static VariationPlan ForOnly(string id, List<MockVariation> all)
    {
        if (all.Find(variation => variation.Id == id) is { } only)
        {
            return new VariationPlan([only], Skipped: all.Count - 1, LeftOut: 0);
        }

        var nearest = NearestName.Find(id, all.Select(variation => variation.Id));
        var advice = nearest is null ? "Copy it from the report of a failure." : $"Did you mean '{nearest}'?";
        throw new ArgumentException($"MockVariationOptions.Only is '{id}', but no change to the body's replies has that id. {advice}");
    }

    /// <summary>The shallowest first; then in the order of the calls, and of the document's members.</summary>
    private static List<MockVariation> Find(NotedCall[] calls, MockVariations sets) =>
        [
            .. from call in calls
            where IsVaried(call.Reply)
            from change in ChangesOf(call, sets)
            orderby change.Depth
            select new MockVariation(call, change),
        ];

    // A fault, a failure outside the document and a real server's reply are not the document's to vary.
    private static bool IsVaried(MockReply reply) => !reply.HasNoMessage && !reply.SkipsChecks;

    private static IEnumerable<ReplyChange> ChangesOf(NotedCall call, MockVariations sets)
    {
        var successes = sets.HasFlag(MockVariations.Allowed) ? WholeChange.OtherSuccesses(call) : [];
        var failures = sets.HasFlag(MockVariations.Failures) ? WholeChange.Failures(call) : [];
        return successes.Concat(ValueChange.AllOf(call, sets)).Concat(failures);
    }
}
