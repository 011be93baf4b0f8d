using SpecMock.OpenApi.Editing;

namespace SpecMock.OpenApi.Queries;

/// <summary>A JSONPath query (RFC 9535): segments that lead from the root, or in a filter from the current node.</summary>
internal sealed class Query(bool isRelative, IReadOnlyList<QuerySegment> segments)
{
    public IReadOnlyList<QuerySegment> Segments { get; } = segments;

    /// <summary>True if its form allows no more than one result.</summary>
    public bool IsSingular => Segments.All(segment => segment.IsSingular);

    public List<EditableNode> Select(QueryRun run) => Select(run.Document.Root, run);

    public List<EditableNode> Select(EditableNode current, QueryRun run)
    {
        List<EditableNode> nodes = [isRelative ? current : run.Document.Root];
        foreach (var segment in Segments)
        {
            nodes = segment.Select(nodes, run);
        }

        return nodes;
    }
}
