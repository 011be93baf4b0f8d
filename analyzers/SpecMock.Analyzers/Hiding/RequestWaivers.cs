namespace SpecMock.Analyzers;

/// <summary>The waivers by which a stub takes requests that others refuse.</summary>
internal sealed class RequestWaivers(ValueFlow flow)
{
    private readonly List<Waiver> certain = [];
    private readonly List<Waiver> possible = [];

    public void AddCall(IInvocationOperation waive)
    {
        var waivers = WaiverCalls.Read(waive, flow).Waivers.Where(waiver => waiver.Rule != RuleNames.Status).ToList();
        possible.AddRange(waivers);
        if (WaiverCalls.IsWhollyShown(waive, flow))
        {
            certain.AddRange(waivers);
        }
    }

    /// <summary>A path value with a slash waives <c>segment</c> by itself.</summary>
    public void AddPath(IInvocationOperation start, Operation operation)
    {
        foreach (var (parameter, value) in start.ArgumentsFor(operation.Details.Parameters, first: 0))
        {
            var hasSlash = flow.Constant(value.AsWritten()) is string text && text.Contains('/');
            if (hasSlash && value.Type.IsMatcher() && !parameter.SpansSegments)
            {
                var waiver = Waiver.Of(RuleNames.Segment, parameter.Name);
                possible.Add(waiver);
                certain.Add(waiver);
            }
        }
    }

    public bool Include(RequestWaivers other) => other.possible.TrueForAll(needed => certain.Exists(own => Includes(own, needed)));

    private static bool Includes(Waiver wide, Waiver narrow) =>
        wide.Rule == narrow.Rule && (wide.Place is null || wide.Place == narrow.Place);
}
