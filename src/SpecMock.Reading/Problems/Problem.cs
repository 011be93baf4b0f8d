using System.Globalization;

namespace SpecMock.Reading;

/// <summary>The values are the numbers of the diagnostics, so they never change.</summary>
internal enum ProblemKind
{
    Syntax = 1,

    /// <summary>An unsupported version, or a top-level structure that cannot be used.</summary>
    NotOpenApi = 2,
    MissingFile = 3,
    RemoteReference = 4,
    LimitExceeded = 5,
    DegradedSchema = 6,
    DegradedOperation = 7,
    UnusedFilter = 8,
    Ambiguous = 9,
    InvalidOverlay = 20,
    UnmatchedAction = 21,
}

/// <summary>Something wrong in a document, and where.</summary>
internal sealed class Problem(ProblemKind kind, string message, SourcePosition position, int length)
{
    public ProblemKind Kind { get; } = kind;

    public string Message { get; } = message;

    public SourcePosition Position { get; } = position;

    /// <summary>The characters to underline. They never run past the end of the line.</summary>
    public int Length { get; } = length;

    public string Id => "SPM" + ((int)Kind).ToString("000", CultureInfo.InvariantCulture);

    public bool IsError => Kind is <= ProblemKind.LimitExceeded or ProblemKind.InvalidOverlay;

    public override string ToString() =>
        $"{Position.File}({Position.Line},{Position.Column}): {(IsError ? "error" : "warning")} {Id}: {Message}";
}
