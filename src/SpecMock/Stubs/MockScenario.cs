namespace SpecMock;

/// <summary>A named state that stubs can require with <c>InState</c> and change with <c>MovesTo</c>.</summary>
public sealed class MockScenario
{
    /// <summary>The state that every scenario begins in.</summary>
    public const string Started = "Started";

    private readonly MockEngine owner;

    internal MockScenario(MockEngine owner, string name)
    {
        this.owner = owner;
        Name = name;
    }

    /// <summary>The name given to <see cref="HttpMock.Scenario"/>.</summary>
    public string Name { get; }

    /// <summary>The current state. A test may set it.</summary>
    public string State
    {
        get;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            lock (owner.Lock)
            {
                var hasMoved = field != value;
                field = value;
                owner.ScenarioMoves += hasMoved ? 1 : 0;
            }
        }
    } = Started;

    /// <summary>The name and the state.</summary>
    public override string ToString() => $"{Name}: {State}";

    // One lock guards a stub's use and its scenario's state, so both must belong to one mock.
    internal MockScenario Of(MockEngine engine) =>
        engine == owner ? this : throw new ArgumentException($"The scenario '{Name}' belongs to another mock.");
}
