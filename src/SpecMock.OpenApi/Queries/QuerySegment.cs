using SpecMock.OpenApi.Editing;

namespace SpecMock.OpenApi.Queries;

/// <summary>One step of a query. <c>Start</c> is its offset in the query's text.</summary>
internal sealed class QuerySegment(int start, bool isDescendant, IReadOnlyList<Selector> selectors)
{
    public int Start { get; } = start;

    /// <summary>The one name or index that it asks for among the children, if it does.</summary>
    public Selector? Single => !isDescendant && selectors is [Selector.Name or Selector.Index] ? selectors[0] : null;

    public bool IsSingular => Single is not null;

    public List<EditableNode> Select(List<EditableNode> inputs, QueryRun run)
    {
        run.Spend(1);
        var results = new List<EditableNode>();
        foreach (var input in inputs)
        {
            if (isDescendant)
            {
                SelectBelow(input, run, results);
            }
            else
            {
                SelectIn(input, run, results);
            }
        }

        return results;
    }

    private void SelectIn(EditableNode node, QueryRun run, List<EditableNode> results)
    {
        run.Spend(selectors.Count);
        foreach (var selector in selectors)
        {
            selector.Select(node, run, results);
        }
    }

    // References between files can lead in a circle, and deeper than the stack allows.
    private void SelectBelow(EditableNode top, QueryRun run, List<EditableNode> results)
    {
        var seen = new HashSet<EditableNode>();
        var waiting = new Stack<EditableNode>([top]);
        while (waiting.Count > 0)
        {
            var node = waiting.Pop();
            if (node.IsScalar || !seen.Add(node))
            {
                continue;
            }

            SelectIn(node, run, results);
            var children = run.Children(node);
            for (var i = children.Count - 1; i >= 0; i--)
            {
                waiting.Push(children[i]);
            }
        }
    }
}
