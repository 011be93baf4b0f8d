namespace SpecMock;

/// <summary>A route with its replies, registered on a mock.</summary>
public abstract class Stub
{
    private readonly StubTable table;
    private readonly Secrets secrets;
    private ReplyStep[] steps;

    private protected Stub(RouteSpec spec, ReplyStep first, StubTable table, Secrets secrets)
    {
        this.table = table;
        this.secrets = secrets;
        Spec = spec;
        Middleware = spec.Middleware;
        steps = [first];
    }

    /// <summary>The name given with <c>Named</c>.</summary>
    public string? Name { get; internal set; }

    /// <summary>How many requests the stub has answered. It stays exact when the history drops calls.</summary>
    public long CallCount { get; internal set; }

    internal RouteSpec Spec { get; private set; }

    /// <summary>Grows with each stub added to the mock.</summary>
    internal long Id { get; set; }

    internal int Priority { get; set; }

    internal bool IsOffSpec => Spec.IsOffSpec;

    internal bool IsRemoved { get; set; }

    internal Called? Expected { get; set; }

    internal MockMiddleware[] Middleware { get; set; }

    /// <summary>How far the sequence has got. Unlike <see cref="CallCount"/>, clearing the calls leaves it.</summary>
    internal long Used { get; private set; }

    /// <summary>How many requests have met the conditions of a stub that waits for its nth call.</summary>
    internal long Seen { get; private set; }

    /// <summary>How many requests the stub answers before it is used up; null for no limit.</summary>
    internal long? Limit { get; private set; }

    /// <summary>The caller holds the mock's lock.</summary>
    internal StubProgress Progress
    {
        get => new(Used, Seen, CallCount);
        set => (Used, Seen, CallCount) = value;
    }

    internal ReplyStep LastStep => steps[^1];

    internal bool IsUsedUp => Used >= Limit;

    /// <summary>True while a reply has not been sent as often as it was set up to be.</summary>
    internal bool IsPending => Used < (Limit ?? CountReplies());

    /// <summary>True while the stub's scenario, if it has one, is in the state that it needs.</summary>
    internal bool IsInState => Spec.Scenario is null || Spec.Scenario.State == Spec.State;

    // A stub that was removed a moment ago counts, so that a request that chooses it asks again and finds its replacement.
    internal bool IsAvailable => !IsUsedUp && IsInState;

    /// <summary>The name in quotes with a space after it; empty if there is none.</summary>
    internal string Label => Name is null ? "" : $"'{Name}' ";

    internal ReplyStep NextStep
    {
        get
        {
            var sequence = steps;
            var repliesSoFar = 0L;
            for (var i = 0; i < sequence.Length - 1; i++)
            {
                repliesSoFar += sequence[i].Times ?? 1;
                if (Used < repliesSoFar)
                {
                    return sequence[i];
                }
            }

            return sequence[^1];
        }
    }

    /// <summary>Takes the stub off its mock. Its calls stay in the history.</summary>
    public void Remove() => table.Remove(stub => stub == this);

    /// <summary>Checks now how often the stub was called.</summary>
    /// <exception cref="MockVerificationException">The count is another.</exception>
    public void Verify(Called expected) => VerifyCount(expected ?? throw new ArgumentNullException(nameof(expected)));

    /// <summary>The name, route, conditions and source line.</summary>
    public override string ToString() => $"{Label}{RouteText.Describe(Spec, secrets)} at {Spec.Site}";

    internal bool BelongsTo(StubTable owner) => table == owner;

    /// <summary>
    /// Fallbacks last; then by priority; then the nth call's own stub; then limited stubs, oldest first; then the newest.
    /// </summary>
    internal bool Outranks(Stub other)
    {
        if (Spec.IsFallback != other.Spec.IsFallback)
        {
            return other.Spec.IsFallback;
        }

        if (Priority != other.Priority)
        {
            return Priority > other.Priority;
        }

        if (Spec.WaitsForNthCall != other.Spec.WaitsForNthCall)
        {
            return Spec.WaitsForNthCall;
        }

        if (Limit.HasValue != other.Limit.HasValue)
        {
            return Limit.HasValue;
        }

        return Limit.HasValue ? Id < other.Id : Id > other.Id;
    }

    /// <summary>Counts a request that met the conditions, unless it is a trial. True if it is the one that the stub waits for.</summary>
    internal bool CountMatch(bool isTrial)
    {
        lock (table.Lock)
        {
            var number = Seen + 1;
            if (!isTrial)
            {
                Seen = number;
            }

            return number == Spec.OnlyCall;
        }
    }

    /// <summary>Moves the sequence on. The caller holds the mock's lock.</summary>
    internal ReplyStep Take()
    {
        var step = NextStep;
        Used++;
        CallCount++;
        foreach (var (scenario, state) in step.Moves)
        {
            scenario.State = state;
        }

        return step;
    }

    /// <summary>What the continuing route turns off or waives holds for the whole stub.</summary>
    internal void Append(ReplyStep step, RouteSpec continuing)
    {
        lock (table.Lock)
        {
            steps = [.. steps, step];
            Spec = Spec with { IsOffSpec = Spec.IsOffSpec || continuing.IsOffSpec, Leniency = continuing.Leniency };
            table.NoteWaivers(Spec);
            Limit = null;
        }
    }

    internal void LimitLastStep(int times)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(times);
        lock (table.Lock)
        {
            LastStep.Times = times;
            Limit = CountReplies();
        }
    }

    internal void AddWait(Func<CancellationToken, Task> wait) => LastStep.Waits = [.. LastStep.Waits, wait];

    private protected abstract void VerifyCount(Called expected);

    private long CountReplies() => steps.Sum(step => (long)(step.Times ?? 1));
}
