namespace SpecMock;

/// <summary>A route with its replies, registered on a mock.</summary>
public abstract class Stub
{
    private ReplyStep[] steps;

    private protected Stub(RouteSpec spec, ReplyStep first)
    {
        Spec = spec;
        IsOffSpec = spec.IsOffSpec;
        Middleware = spec.Middleware;
        steps = [first];
    }

    /// <summary>The name given with <c>Named</c>.</summary>
    public string? Name { get; internal set; }

    /// <summary>How many requests the stub has answered. It stays exact when the history drops calls.</summary>
    public long CallCount { get; internal set; }

    internal RouteSpec Spec { get; }

    /// <summary>Grows with each stub added to the mock.</summary>
    internal long Id { get; set; }

    internal int Priority { get; set; }

    internal bool IsOffSpec { get; private set; }

    internal bool IsRemoved { get; set; }

    internal Called? Expected { get; set; }

    internal MockMiddleware[] Middleware { get; set; }

    /// <summary>How far the sequence has got. Unlike <see cref="CallCount"/>, clearing the calls leaves it.</summary>
    internal long Used { get; private set; }

    /// <summary>How many requests have met the conditions of a stub that waits for its nth call.</summary>
    internal long Seen { get; set; }

    /// <summary>How many requests the stub answers before it is used up; null for no limit.</summary>
    internal long? Limit { get; private set; }

    internal ReplyStep LastStep => steps[^1];

    /// <summary>Null for a sequence.</summary>
    internal ReplyStep? OnlyStep => steps is [var only] ? only : null;

    internal bool IsUsedUp => Used >= Limit;

    /// <summary>True while a reply has not been sent as often as it was set up to be.</summary>
    internal bool IsPending => Used < (Limit ?? steps.Sum(step => (long)(step.Times ?? 1)));

    internal ReplyStep NextStep
    {
        get
        {
            var (sequence, before) = (steps, 0L);
            for (var i = 0; i < sequence.Length - 1; i++)
            {
                if (Used < (before += sequence[i].Times ?? 1))
                {
                    return sequence[i];
                }
            }

            return sequence[^1];
        }
    }

    private protected MockEngine Engine => Spec.Engine;

    /// <summary>Takes the stub off its mock. Its calls stay in the history.</summary>
    public void Remove() => Engine.Remove(stub => stub == this);

    /// <summary>Checks now how often the stub was called.</summary>
    /// <exception cref="MockVerificationException">The count is another.</exception>
    public void Verify(Called expected) =>
        new Verifier(Engine).VerifyCount(this, expected ?? throw new ArgumentNullException(nameof(expected)));

    /// <summary>The name, route, conditions and source line.</summary>
    public override string ToString() => $"{(Name is null ? "" : $"'{Name}' ")}{RouteText.Describe(Spec)} at {Spec.Site}";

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

    internal void Append(ReplyStep step, bool isOffSpec)
    {
        lock (Engine.Lock)
        {
            steps = [.. steps, step];
            IsOffSpec |= isOffSpec;
            Limit = null;
        }
    }

    internal void LimitLastStep(int times)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(times);
        lock (Engine.Lock)
        {
            LastStep.Times = times;
            Limit = steps.Length == 1 ? times : steps.Sum(step => (long)(step.Times ?? 1));
        }
    }

    internal void AddWait(Func<CancellationToken, Task> wait) => LastStep.Waits = [.. LastStep.Waits, wait];

    internal void ChangeReply(Func<MockReply, MockReply> change)
    {
        var step = LastStep;
        if (step.Compute is not null || ReferenceEquals(step.Fixed, MockReply.PassThrough))
        {
            step.Compute = ChangingLater(step.Compute ?? (static _ => new(MockReply.PassThrough)), change);
        }
        else
        {
            step.Fixed = Engine.Checks.AtSetUp(change(step.Fixed!), Spec, IsOffSpec);
        }
    }

    private static Func<MockRequest, ValueTask<MockReply>> ChangingLater(
        Func<MockRequest, ValueTask<MockReply>> compute,
        Func<MockReply, MockReply> change
    )
    {
        // A bad header must fail the set-up, and not some later request.
        change(new MockReply(200));
        return async request =>
            change(await Dispatcher.FetchIfPassedAsync(await compute(request).ConfigureAwait(false), request).ConfigureAwait(false));
    }
}
