namespace SpecMock.Hosting;

/// <summary>Something wrong or doubtful in a mapping, and where. A warning does not keep the mapping from loading.</summary>
internal sealed record MappingProblem(SourcePosition Position, string Message, bool IsWarning = false)
{
    public static MappingProblem At(Node place, string message) => new(place.Position, message);

    public override string ToString()
    {
        var place = Position.Line == 0 ? Position.File : $"{Position.File}({Position.Line},{Position.Column})";
        return $"{place}: {(IsWarning ? "warning" : "error")}: {Message}";
    }
}
