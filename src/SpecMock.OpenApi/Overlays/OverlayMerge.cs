using SpecMock.OpenApi.Editing;

namespace SpecMock.OpenApi.Overlays;

/// <summary>Merges the value of one action into its targets: objects by members, lists end to end, and the rest by replacing.</summary>
internal sealed class OverlayMerge(EditableDocument document, OverlayAction action, OverlayAllowance allowance)
{
    public static string KindOf(EditableNode node) =>
        node.Kind switch
        {
            NodeKind.Object => "an object",
            NodeKind.Array => "a list",
            _ => "a single value",
        };

    public void Into(EditableNode target, EditableNode value)
    {
        var content = document.Content(target);
        if (content.IsArray && !value.IsArray && value.Kind != NodeKind.Null)
        {
            Add(content, value);
        }
        else
        {
            Merge(target, value, mayChangeKind: false);
        }
    }

    private void Merge(EditableNode target, EditableNode value, bool mayChangeKind)
    {
        allowance.Spend(1);
        var content = document.Content(target);

        // A key that is left empty says nothing about an object or a list.
        if (value.Kind == NodeKind.Null && !content.IsScalar)
        {
            return;
        }

        if (content.IsObject && value.IsObject)
        {
            MergeMembers(target, content, value);
        }
        else if (content.IsArray && value.IsArray)
        {
            foreach (var item in value.Children)
            {
                Add(content, item);
            }
        }
        else if (mayChangeKind || content.Kind == NodeKind.Null || (content.IsScalar && value.IsScalar))
        {
            allowance.SpendOnValue(value, target.Depth);
            target.Become(value);
        }
        else
        {
            throw OverlayReader.Invalid(
                action.Copy?.Place ?? value.Origin,
                $"This is {KindOf(value)}, which cannot be merged into {KindOf(content)} at {content.Origin.Address}. "
                    + "To replace that, remove it in an earlier action."
            );
        }
    }

    private void MergeMembers(EditableNode target, EditableNode content, EditableNode value)
    {
        foreach (var member in value.Children)
        {
            if (document.Member(target, member.Key) is { } existing)
            {
                Merge(existing, member, action.MayChangeKinds);
            }
            else
            {
                Add(content, member);
            }
        }
    }

    private void Add(EditableNode container, EditableNode value)
    {
        allowance.SpendOnValue(value, container.Depth + 1);
        container.Add(value);
    }
}
