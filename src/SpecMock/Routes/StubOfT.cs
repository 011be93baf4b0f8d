using System.Net;

namespace SpecMock;

/// <summary>A route with its replies, registered on a mock. Limits, delays and headers apply to the latest reply of the sequence.</summary>
/// <typeparam name="TRoute">The route that <see cref="Then"/> continues.</typeparam>
/// <typeparam name="TRequest">How <see cref="Calls"/> shows a request.</typeparam>
public sealed class Stub<TRoute, TRequest> : Stub
    where TRoute : RouteBase<TRoute, TRequest>
{
    private readonly TRoute route;

    internal Stub(TRoute route, ReplyStep first)
        : base(route.Spec, first, route.Engine.State.Stubs, route.Engine.Secrets) => this.route = route;

    /// <summary>Adds a further reply to the sequence. The last reply repeats, unless it is limited.</summary>
    public TRoute Then => route.With<TRoute>(Spec with { Continues = this });

    /// <summary>The requests that this stub answered, oldest first, as far as the history holds them.</summary>
    public IReadOnlyList<TRequest> Calls =>
        [.. Engine.State.History.Snapshot().Where(call => call.Stub == this).Select(call => route.View(call.Request))];

    private MockEngine Engine => route.Engine;

    /// <summary>Sends this reply one time.</summary>
    public Stub<TRoute, TRequest> Once() => Times(1);

    /// <summary>Sends this reply so many times. A stub that ends in a limit answers before others, until it is used up.</summary>
    public Stub<TRoute, TRequest> Times(int count)
    {
        LimitLastStep(count);
        return this;
    }

    /// <summary>Waits before replying, by the clock of <see cref="MockOptions.TimeProvider"/>.</summary>
    public Stub<TRoute, TRequest> After(TimeSpan delay) => After(delay, delay);

    /// <summary>Waits for a random time in this range. <see cref="MockOptions.RandomSeed"/> makes it repeatable.</summary>
    public Stub<TRoute, TRequest> After(TimeSpan shortest, TimeSpan longest)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(shortest, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThan(longest, shortest);
        AddWait(cancellation => Task.Delay(NextDelay(), Engine.Options.TimeProvider, cancellation));
        return this;

        TimeSpan NextDelay() => longest == shortest ? shortest : shortest + ((longest - shortest) * Engine.State.Random.Next());
    }

    /// <summary>Waits until the test opens the gate.</summary>
    public Stub<TRoute, TRequest> After(MockGate gate)
    {
        ArgumentNullException.ThrowIfNull(gate);
        AddWait(gate.WaitAsync);
        return this;
    }

    /// <inheritdoc cref="MockReply.WithHeader"/>
    public Stub<TRoute, TRequest> WithHeader(string name, string value) => Change(reply => reply.WithHeader(name, value));

    /// <inheritdoc cref="MockReply.WithCookie"/>
    public Stub<TRoute, TRequest> WithCookie(Cookie cookie) => Change(reply => reply.WithCookie(cookie));

    /// <summary>Sets the reply's reason phrase.</summary>
    public Stub<TRoute, TRequest> WithReasonPhrase(string reason) => Change(reply => reply.WithReasonPhrase(reason));

    /// <inheritdoc cref="MockReply.CutOffAfter"/>
    public Stub<TRoute, TRequest> CutOffAfter(int bytes) => Change(reply => reply.CutOffAfter(bytes));

    /// <summary>Moves the scenario to this state when the reply is chosen.</summary>
    public Stub<TRoute, TRequest> MovesTo(MockScenario scenario, string state)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(state);
        LastStep.Moves = [.. LastStep.Moves, (scenario.Of(Engine.State.Scenarios), state)];
        return this;
    }

    /// <summary>Runs middleware around every reply of this stub. The first one added is the outermost.</summary>
    public Stub<TRoute, TRequest> Use(MockMiddleware middleware)
    {
        ArgumentNullException.ThrowIfNull(middleware);
        Middleware = [.. Middleware, middleware];
        return this;
    }

    /// <summary>Stubs with a higher priority answer first. The default is 0.</summary>
    public Stub<TRoute, TRequest> WithPriority(int priority)
    {
        Priority = priority;
        return this;
    }

    /// <summary>Names the stub in logs, in failure messages and in <see cref="HttpMock.Stubs"/>.</summary>
    public Stub<TRoute, TRequest> Named(string name)
    {
        Name = name ?? throw new ArgumentNullException(nameof(name));
        return this;
    }

    /// <summary>Says how often the stub must have been called when <see cref="HttpMock.Verify"/> runs.</summary>
    public Stub<TRoute, TRequest> Expect(Called expected)
    {
        Expected = expected ?? throw new ArgumentNullException(nameof(expected));
        return this;
    }

    /// <summary>Checks now that the stub was called, and that every call satisfied the predicate.</summary>
    /// <exception cref="MockVerificationException">There was no call, or one did not.</exception>
    public void VerifyEach(Func<TRequest, bool> predicate, [CallerArgumentExpression(nameof(predicate))] string text = "")
    {
        ArgumentNullException.ThrowIfNull(predicate);
        Engine.Verifier.VerifyEach(this, request => predicate(route.View(request)), text);
    }

    /// <summary>Gives the stub's first call, waiting in real time if there has been none.</summary>
    /// <exception cref="MockVerificationException">No call came in time.</exception>
    public async Task<TRequest> WaitForCallAsync(TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        var first = await Engine.Verifier.WaitAsync(this, call => call.Stub == this, "", timeout, cancellationToken).ConfigureAwait(false);
        return route.View(first.Request);
    }

    private protected override void VerifyCount(Called expected) => Engine.Verifier.VerifyCount(this, expected);

    private Stub<TRoute, TRequest> Change(Func<MockReply, MockReply> change)
    {
        var step = LastStep;
        if (step.Compute is null && !step.Fixed!.IsPassThrough)
        {
            step.Fixed = Engine.Checks.AtSetUp(change(step.Fixed), Spec);
            return this;
        }

        // A bad header must fail the set-up, and not some later request.
        change(new MockReply(200));
        var compute = step.Compute ?? (static _ => new(MockReply.PassThrough));
        step.Compute = async request =>
        {
            var reply = await compute(request).ConfigureAwait(false);
            return change(await UserReplies.ResolveAsync(reply, request).ConfigureAwait(false));
        };
        return this;
    }
}
