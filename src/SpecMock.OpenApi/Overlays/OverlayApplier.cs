using SpecMock.OpenApi.Editing;
using SpecMock.OpenApi.Queries;

namespace SpecMock.OpenApi.Overlays;

/// <summary>Carries out actions on a document, each on the result of those before it.</summary>
internal sealed class OverlayApplier(EditableDocument document, ReadContext context)
{
    private readonly OverlayAllowance allowance = new(document, context.Cancellation);

    public void Apply(OverlayAction action)
    {
        allowance.Begin(action);
        var targets = Select(action.Target);
        if (targets.Count == 0)
        {
            return;
        }

        if (action.Removes)
        {
            Remove(targets, action.Target.Place);
        }
        else if (ValueOf(action) is { } value)
        {
            RequireOneKind(targets, action.Target.Place);
            Merge(targets, value, action);
        }
    }

    private static void Remove(List<EditableNode> targets, Node place)
    {
        foreach (var siblings in targets.GroupBy(target => target.Parent))
        {
            var parent = siblings.Key ?? throw OverlayReader.Invalid(place, "The whole document cannot be removed. Select a part of it.");
            parent.Remove([.. siblings]);
        }
    }

    private List<EditableNode> Select(WrittenQuery query)
    {
        var run = new QueryRun(document, allowance.Spend);
        var nodes = query.Query.Select(run);
        if (nodes.Count == 0)
        {
            allowance.BeginAgain();
            context.Warn(ProblemKind.UnmatchedAction, query.Place, MissExplanation.Of(query, run));
        }

        return [.. nodes.Distinct()];
    }

    private EditableNode? ValueOf(OverlayAction action)
    {
        if (action.Copy is null)
        {
            return action.Update is null ? null : new EditableNode(action.Update);
        }

        var sources = Select(action.Copy);
        if (sources.Count > 1)
        {
            throw OverlayReader.Invalid(action.Copy.Place, $"'copy' selects {sources.Count} places, and must select one.");
        }

        return sources.Count == 0 ? null : Snapshot(sources[0]);
    }

    // A target may lie inside the source.
    private EditableNode Snapshot(EditableNode source)
    {
        var content = document.Content(source);
        allowance.SpendOnValue(content, depth: 0);
        var snapshot = new EditableNode(content.Origin);
        snapshot.Become(content.Origin, document.Children(source));
        return snapshot;
    }

    private void RequireOneKind(List<EditableNode> targets, Node place)
    {
        // A key that is left empty can take any kind.
        var contents = targets.Select(document.Content).Where(content => content.Kind != NodeKind.Null);
        var kinds = contents.GroupBy(OverlayMerge.KindOf, (kind, nodes) => $"{kind} at {nodes.First().Origin.Address}").ToList();
        if (kinds.Count > 1)
        {
            throw OverlayReader.Invalid(place, $"'target' selects both {kinds[0]} and {kinds[1]}. Narrow it to one kind.");
        }
    }

    private void Merge(List<EditableNode> targets, EditableNode value, OverlayAction action)
    {
        var merge = new OverlayMerge(document, action, allowance);

        // Several references may lead to one place, whose lists must not grow once for each.
        var merged = new HashSet<EditableNode>();
        foreach (var target in targets.Where(target => merged.Add(document.Content(target))).ToList())
        {
            merge.Into(target, value);
        }
    }
}
