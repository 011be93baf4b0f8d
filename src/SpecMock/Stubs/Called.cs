namespace SpecMock;

/// <summary>How often a stub should be called.</summary>
public sealed class Called
{
    private readonly int least;
    private readonly int? most;

    private Called(int least, int? most)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(Math.Min(least, most ?? 0), "count");
        this.least = least;
        this.most = most;
    }

    /// <summary>Not at all.</summary>
    public static Called Never { get; } = Exactly(0);

    /// <summary>Exactly one time.</summary>
    public static Called Once { get; } = Exactly(1);

    /// <summary>Exactly two times.</summary>
    public static Called Twice { get; } = Exactly(2);

    /// <summary>Exactly so many times.</summary>
    public static Called Exactly(int count) => new(count, count);

    /// <summary>So many times or more.</summary>
    public static Called AtLeast(int count) => new(count, null);

    /// <summary>So many times or fewer.</summary>
    public static Called AtMost(int count) => new(0, count);

    /// <summary>The count in words, such as "at least 2 calls".</summary>
    public override string ToString() =>
        most switch
        {
            0 => "no calls",
            null => "at least " + Count(least),
            _ when most == least => Count(least),
            _ => "at most " + Count(most.Value),
        };

    internal static string Count(long calls) => calls == 1 ? "1 call" : $"{calls} calls";

    internal bool Allows(long calls) => calls >= least && (most is null || calls <= most);

    internal bool WantsMore(long calls) => calls < least;
}
