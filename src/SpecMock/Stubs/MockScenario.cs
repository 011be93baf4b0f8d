namespace SpecMock;

/// <summary>A named state that stubs can require with <c>InState</c> and change with <c>MovesTo</c>.</summary>
public sealed class MockScenario
{
    /// <summary>The state that every scenario begins in.</summary>
    public const string Started = "Started";

    private readonly ScenarioTable owner;

    internal MockScenario(ScenarioTable owner, string name)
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
                if (field != value)
                {
                    field = value;
                    owner.CountMove();
                }
            }
        }
    } = Started;

    /// <summary>The name and the state.</summary>
    public override string ToString() => $"{Name}: {State}";

    // One lock guards a stub's use and its scenario's state, so both must belong to one mock.
    internal MockScenario Of(ScenarioTable scenarios) =>
        scenarios == owner ? this : throw new ArgumentException($"The scenario '{Name}' belongs to another mock.");
}
