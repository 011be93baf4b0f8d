namespace SpecMock;

/// <summary>Which changes <see cref="HttpMock.VaryAsync"/> tries, and for how long.</summary>
public sealed record MockVariationOptions
{
    /// <summary>Returns true for the changes that are not to be tried.</summary>
    public Func<MockVariation, bool>? Skip { get; init; }

    /// <summary>The <see cref="MockVariation.Id"/> of the one change to try, whatever the sets, skips and limits.</summary>
    public string? Only { get; init; }

    /// <summary>The most segments that the pointer of a change may have. The default is 8.</summary>
    public int MaxDepth
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "MaxDepth cannot be negative.");
    } = 8;

    /// <summary>The most changes to try, the shallowest first. The default is 1,000.</summary>
    public int MaxRuns
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "MaxRuns must be positive.");
    } = 1000;

    /// <summary>How long one run may take, in real time. The default is 30 seconds. There is no limit under a debugger.</summary>
    public TimeSpan Timeout
    {
        get;
        init
        {
            var isInRange = value > TimeSpan.Zero && value.TotalMilliseconds <= int.MaxValue;
            if (!isInRange && value != System.Threading.Timeout.InfiniteTimeSpan)
            {
                const string Rule = "Timeout must be positive and at most 24 days, or Timeout.InfiniteTimeSpan.";
                throw new ArgumentOutOfRangeException(nameof(value), value, Rule);
            }

            field = value;
        }
    } = TimeSpan.FromSeconds(30);
}
