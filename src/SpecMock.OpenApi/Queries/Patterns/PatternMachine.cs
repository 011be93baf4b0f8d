namespace SpecMock.OpenApi.Queries.Patterns;

/// <summary>
/// Matches an I-Regexp by following all its ways at once. Nothing is tried twice, and the work is counted in steps and not in
/// time, so a build gives the same result on a busy machine.
/// </summary>
internal sealed class PatternMachine
{
    public static readonly PatternNode Start = new PatternNode.Assertion("^");
    public static readonly PatternNode End = new PatternNode.Assertion("$");

    private const int StepsPerState = 16;

    private readonly Action<long> spend;
    private readonly State accepted = new(null);
    private readonly State first;

    public PatternMachine(PatternNode pattern, Action<long> spend)
    {
        this.spend = spend;
        first = Compile(pattern, accepted);
    }

    public bool Matches(string text, bool isWhole)
    {
        var scanner = new QueryScanner(text);
        var reached = new HashSet<State>();
        var waiting = new Stack<State>();
        while (true)
        {
            if (!isWhole || scanner.Offset == 0)
            {
                waiting.Push(first);
            }

            Spread(waiting, reached, scanner);
            var mayEndHere = !isWhole || scanner.IsAtEnd;
            if (mayEndHere && reached.Contains(accepted))
            {
                return true;
            }

            if (scanner.IsAtEnd || reached.Count == 0)
            {
                return false;
            }

            Advance(reached, scanner.ReadCodePoint(), waiting);
        }
    }

    /// <summary>Finds every state that can be reached from the waiting ones without taking a character.</summary>
    private void Spread(Stack<State> waiting, HashSet<State> reached, QueryScanner scanner)
    {
        reached.Clear();
        while (waiting.Count > 0)
        {
            spend(1);
            var state = waiting.Pop();
            var isAtAnchor = (state.Needs == Start && scanner.Offset == 0) || (state.Needs == End && scanner.IsAtEnd);
            if (reached.Add(state) && (state.Needs is null || isAtAnchor))
            {
                state.Next.ForEach(waiting.Push);
            }
        }
    }

    private void Advance(HashSet<State> reached, int codePoint, Stack<State> waiting)
    {
        foreach (var state in reached)
        {
            if (state.Needs is not CharacterSet set)
            {
                continue;
            }

            spend(set.Ranges.Count + set.Categories.Count);
            if (set.Contains(codePoint))
            {
                waiting.Push(state.Next[0]);
            }
        }
    }

    private State Compile(PatternNode node, State next)
    {
        spend(StepsPerState);
        return node switch
        {
            PatternNode.Alternatives choice => new State(null, [.. choice.Options.Select(option => Compile(option, next))]),
            PatternNode.Sequence sequence => Enumerable.Reverse(sequence.Items).Aggregate(next, (after, item) => Compile(item, after)),
            PatternNode.Repeat repeat => CompileRepeat(repeat, next),
            _ => new State(node, next),
        };
    }

    private State CompileRepeat(PatternNode.Repeat repeat, State next)
    {
        var state = next;
        if (repeat.Max is null)
        {
            state = new State(null, next);
            state.Next.Add(Compile(repeat.Body, state));
        }

        for (var optional = repeat.Min; optional < repeat.Max; optional++)
        {
            state = new State(null, Compile(repeat.Body, state), next);
        }

        for (var required = 0; required < repeat.Min; required++)
        {
            state = Compile(repeat.Body, state);
        }

        return state;
    }

    /// <summary>To go on from it takes a character of a set, an anchor, or nothing.</summary>
    private sealed class State(PatternNode? needs, params List<State> next)
    {
        public PatternNode? Needs { get; } = needs;

        public List<State> Next { get; } = next;
    }
}
