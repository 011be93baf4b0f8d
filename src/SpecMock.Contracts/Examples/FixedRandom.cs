namespace SpecMock.Contracts;

/// <summary>Numbers that depend only on the seed. A runtime is free to change the sequence of <see cref="Random"/>.</summary>
internal sealed class FixedRandom(uint seed)
{
    private uint state = seed;

    /// <summary>From zero up to, but not including, the limit.</summary>
    public int Next(int limit)
    {
        state = unchecked((state * 1664525) + 1013904223);
        return (int)((state >> 12) % (uint)limit);
    }
}
