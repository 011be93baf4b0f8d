namespace SpecMock.Reading;

/// <summary>What the stages of one reading share: the warnings so far, cancellation and the allowance for work.</summary>
internal sealed class ReadContext(CancellationToken cancellation)
{
    // Work is counted in characters of a value; a parameter, header or response costs as much as this many.
    private const int PartCost = 32;
    private const int AllowancePerCharacter = 4;

    private readonly List<Problem> warnings = [];
    private readonly HashSet<(Node, string)> reported = [];
    private long allowance = (long)Limits.Repetition * PartCost;

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>Reports once, however many operations reach the place. Editors can lose the position, so the message repeats it.</summary>
    public void Warn(ProblemKind kind, Node place, string message)
    {
        if (reported.Add((place, message)))
        {
            warnings.Add(new Problem(kind, $"{message} (at {place.Address})", place.Position, place.Length));
        }
    }

    public IReadOnlyList<Problem> Warnings() =>
        [
            .. warnings
                .OrderBy(warning => warning.Position.File, StringComparer.Ordinal)
                .ThenBy(warning => warning.Position.Line)
                .ThenBy(warning => warning.Position.Column),
        ];

    /// <summary>Raises the allowance in proportion to a file that has been loaded.</summary>
    public void AllowFor(SourceFile file) => allowance += (long)file.Text.Length * AllowancePerCharacter;

    /// <summary>Counts one step of work that references can multiply, so that time stays linear in the document's size.</summary>
    public void Spend(Node place) => Spend(place, PartCost + place.Count);

    public void SpendOnValue(Node value) => Spend(value, 1 + value.Key.Length + (value.Text?.Length ?? 0));

    private void Spend(Node place, int cost)
    {
        Cancellation.ThrowIfCancellationRequested();
        allowance -= cost;
        if (allowance < 0)
        {
            throw ProblemException.At(
                ProblemKind.LimitExceeded,
                place,
                "The document's references repeat shared parts far more often than its size accounts for. "
                    + "Keep fewer paths with MockInclude."
            );
        }
    }
}
