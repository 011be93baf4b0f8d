namespace SpecMock;

internal static class WaiverArguments
{
    /// <exception cref="ArgumentException">There is no such rule, or it has no such place.</exception>
    public static Waiver Read(string rule, string? place)
    {
        ArgumentNullException.ThrowIfNull(rule);
        if (Waiver.TryCreate(rule, place, out var waiver, out var problem))
        {
            return waiver;
        }

        var isRuleKnown = Waiver.TryCreate(rule, null, out _, out _);
        throw new ArgumentException(problem, isRuleKnown ? nameof(place) : nameof(rule));
    }
}
