namespace SpecMock.Reading;

/// <summary>Carries the error that stops reading up to the caller that reports it.</summary>
internal sealed class ProblemException(Problem problem) : Exception(problem.ToString())
{
    public Problem Problem { get; } = problem;

    public static ProblemException At(ProblemKind kind, Node place, string message) =>
        new(new Problem(kind, message, place.Position, place.Length));

    public static ProblemException At(ProblemKind kind, SourceFile file, int offset, string message) =>
        new(new Problem(kind, message, file.PositionOf(offset), file.LengthOnLine(offset, 1)));
}
