namespace SpecMock.Contracts;

/// <summary>What a check lets through beyond its contract: the user's waivers, and habits that the contract lacks.</summary>
internal sealed class Leniency
{
    private readonly Waiver[] waivers;

    private Leniency(Waiver[] waivers, Habits habits)
    {
        this.waivers = waivers;
        Habits = habits;
        HasPointers = Array.Exists(waivers, waiver => waiver.HasPointer);
    }

    public static Leniency None { get; } = new([], Habits.None);

    public Habits Habits { get; }

    public IReadOnlyList<Waiver> Waivers => waivers;

    /// <summary>Only then must a check keep track of where in a value it is.</summary>
    public bool HasPointers { get; }

    public Leniency With(Waiver waiver)
    {
        var implied = waiver.Rule == RuleNames.Case ? Habits.PathsIgnoreCase | Habits.KeysIgnoreCase : Habits.None;
        return new Leniency([.. waivers, waiver], Habits | implied);
    }

    public Leniency With(Habits habits) => new(waivers, Habits | habits);

    public Leniency With(Leniency other)
    {
        if (other == None)
        {
            return this;
        }

        return this == None ? other : new Leniency([.. waivers, .. other.waivers], Habits | other.Habits);
    }

    /// <summary>With no part, only a waiver that holds everywhere counts.</summary>
    public bool Waives(string rule, MessagePart part = default, ValuePath? path = null)
    {
        foreach (var waiver in waivers)
        {
            if (waiver.Covers(rule, part, path))
            {
                return true;
            }
        }

        return false;
    }

    public bool WaivesAnywhere(string rule) => Array.Exists(waivers, waiver => waiver.Rule == rule);
}
