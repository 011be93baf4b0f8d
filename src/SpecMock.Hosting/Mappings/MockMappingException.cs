namespace SpecMock;

/// <summary>
/// A mapping is malformed, needs what is not supported, or breaks the document. The message has a line for each problem, as
/// <c>file(line,column): error: cause</c>.
/// </summary>
public sealed class MockMappingException : Exception
{
    internal MockMappingException(IReadOnlyList<MappingProblem> problems)
        : base(string.Join('\n', problems)) => Problems = problems;

    internal IReadOnlyList<MappingProblem> Problems { get; }
}
