namespace SpecMock;

/// <summary>The scenarios of one mock.</summary>
internal sealed class ScenarioTable(object mockLock)
{
    private Dictionary<string, MockScenario>? byName;

    public object Lock => mockLock;

    /// <summary>Grows whenever a scenario changes state, which makes a choice of stub that is under way stale.</summary>
    public long Moves { get; private set; }

    /// <summary>The caller holds the mock's lock.</summary>
    public IEnumerable<MockScenario> All => byName?.Values ?? Enumerable.Empty<MockScenario>();

    public MockScenario GetOrAdd(string name)
    {
        lock (mockLock)
        {
            byName ??= [];
            if (!byName.TryGetValue(name, out var scenario))
            {
                scenario = new MockScenario(this, name);
                byName.Add(name, scenario);
            }

            return scenario;
        }
    }

    public bool HasMovedSince(long moves)
    {
        lock (mockLock)
        {
            return moves != Moves;
        }
    }

    /// <summary>Puts every scenario at its start.</summary>
    public void Restart()
    {
        lock (mockLock)
        {
            foreach (var scenario in All)
            {
                scenario.State = MockScenario.Started;
            }
        }
    }

    /// <summary>The caller holds the mock's lock.</summary>
    public void CountMove() => Moves++;
}
