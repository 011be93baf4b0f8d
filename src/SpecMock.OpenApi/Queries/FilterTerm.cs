using SpecMock.OpenApi.Editing;

namespace SpecMock.OpenApi.Queries;

internal delegate bool FilterTest(EditableNode current, QueryRun run);

/// <summary>Null stands for no value at all, which is not JSON's null.</summary>
internal delegate EditableNode? FilterValue(EditableNode current, QueryRun run);

/// <summary>A part of a filter, with each of the uses that its type allows (RFC 9535, section 2.4.3).</summary>
internal sealed record FilterTerm(FilterTest? Test = null, FilterValue? Value = null, Query? Nodes = null)
{
    private static readonly SourceFile Nowhere = new("", "");

    public static EditableNode Scalar(NodeKind kind, string text) => new(new Node(kind, Nowhere, offset: 0, length: 0, text));

    public static FilterTerm Literal(NodeKind kind, string text)
    {
        var value = Scalar(kind, text);
        return new FilterTerm(Value: (_, _) => value);
    }

    public static FilterTerm Of(Query query)
    {
        FilterValue value = (current, run) => query.Select(current, run).FirstOrDefault();
        return new FilterTerm((current, run) => query.Select(current, run).Count > 0, query.IsSingular ? value : null, query);
    }
}
