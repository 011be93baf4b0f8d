namespace SpecMock;

/// <summary>How far waivers let the path of a request stray from an operation's.</summary>
internal static class PathWaivers
{
    /// <summary>The least first, so that a path strays no further than it must.</summary>
    public static PathLatitude[] Latitudes { get; } =
    [PathLatitude.AnyCase, PathLatitude.AnySegments, PathLatitude.AnyCase | PathLatitude.AnySegments];

    public static bool AreAmong(Leniency leniency) => leniency.WaivesAnywhere(RuleNames.Case) || leniency.WaivesAnywhere(RuleNames.Segment);

    public static PathLatitude LatitudeOf(Leniency leniency, Operation operation)
    {
        var spans = leniency.Waivers.Any(waiver => waiver.Rule == RuleNames.Segment && IsIn(operation, waiver.Place));
        return Router.LatitudeOf(leniency.Habits) | (spans ? PathLatitude.AnySegments : PathLatitude.None);
    }

    private static bool IsIn(Operation operation, string? parameter) =>
        parameter is null || operation.Path.Contains($"{{{parameter}}}", StringComparison.OrdinalIgnoreCase);
}
