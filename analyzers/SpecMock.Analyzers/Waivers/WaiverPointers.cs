namespace SpecMock.Analyzers;

/// <summary>Applies waivers to a part of a body that is judged apart from the whole.</summary>
internal static class WaiverPointers
{
    private const string AnyStep = "*";

    /// <summary>The waivers as they read from the value at a pointer, in which <c>*</c> is an item of unknown index.</summary>
    public static Leniency Below(this Leniency leniency, string pointer)
    {
        if (!leniency.HasPointers || pointer.Length == 0)
        {
            return leniency;
        }

        var way = JsonPointer.Steps(pointer);
        var below = Leniency.None.With(leniency.Habits);
        foreach (var waiver in leniency.Waivers)
        {
            if (!waiver.HasPointer)
            {
                below = below.With(waiver);
                continue;
            }

            var steps = JsonPointer.Steps(waiver.Place!);
            if (steps.Length >= way.Length && way.Zip(steps, MayBeSame).All(isSame => isSame))
            {
                below = below.With(Waiver.Of(waiver.Rule, steps.Skip(way.Length).Aggregate("", JsonPointer.Append)));
            }
        }

        return below;
    }

    public static bool WaivesAt(this Leniency leniency, string rule, MessagePart part, string pointer) =>
        leniency.Below(pointer).Waives(rule, part, new ValuePath());

    /// <summary>The pointer with <c>*</c> for each index, as a message suggests it.</summary>
    public static string InEachItem(string pointer) =>
        string.Join("/", pointer.Split('/').Select(step => step.Length > 0 && step.All(char.IsDigit) ? AnyStep : step));

    private static bool MayBeSame(string first, string second) => first == second || first == AnyStep || second == AnyStep;
}
