using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Goes through a body beside its schema, and gathers what each place suggests.</summary>
internal sealed class ChangeWalk
{
    private readonly List<BodyChange> changes = [];

    public static List<BodyChange> Over(ChangeSlot slot, JsonElement body)
    {
        var walk = new ChangeWalk();
        walk.Visit(slot, body, ChangePlace.Root);
        return walk.changes;
    }

    private void Visit(ChangeSlot slot, JsonElement value, ChangePlace place)
    {
        if (value.ValueKind == JsonValueKind.Null)
        {
            VisitMissing(slot, place);
            return;
        }

        var branch = slot.BranchOf(value);
        var otherBranches = slot.Branches.Where(other => other != branch).Select(other => other.AsReplacement);
        foreach (var replacement in slot.Literals.Concat(otherBranches).Concat(branch?.Bounds ?? []))
        {
            if (replacement is not null && !replacement.Is(value))
            {
                Add(place, replacement);
            }
        }

        if (branch is not null && value.ValueKind == JsonValueKind.Object)
        {
            VisitMembers(slot, branch, value, place);
        }
        else if (branch is not null && value.ValueKind == JsonValueKind.Array)
        {
            VisitFirstItem(branch.FirstItem, value, place.Child("0"));
        }
    }

    // Nothing is made up inside a made-up value, which keeps a recursive schema finite.
    private void VisitMissing(ChangeSlot slot, ChangePlace place)
    {
        if (place.MadeUpAt is not null || slot.Present is not { } present)
        {
            return;
        }

        Add(place, present);
        Visit(slot, present.Value!.Value, place.FilledWith(present.Utf8!));
    }

    private void VisitFirstItem(ChangeSlot item, JsonElement list, ChangePlace place)
    {
        if (list.GetArrayLength() == 0)
        {
            VisitMissing(item, place);
        }
        else
        {
            Visit(item, list[0], place);
        }
    }

    private void VisitMembers(ChangeSlot slot, ChangeBranch branch, JsonElement owner, ChangePlace place)
    {
        var values = JsonText.MembersOf(owner);
        foreach (var member in branch.Members)
        {
            var memberPlace = place.Child(member.Name);
            if (!values.TryGetValue(member.Name, out var value))
            {
                VisitMissing(member.Slot, memberPlace);
            }
            else if (slot.IsTag(branch, member))
            {
                Add(memberPlace, UnknownValues.Tag(value, member.Slot.Position));
            }
            else
            {
                Add(memberPlace, member.Absence);
                Visit(member.Slot, value, memberPlace);
            }
        }

        // The entries of a map are alike, as the items of a list are.
        var key = values.Keys.FirstOrDefault(name => !branch.Declares(name));
        if (key is not null && branch.EntryOf(key) is { } entry)
        {
            Visit(entry, values[key], place.Child(key));
        }

        Add(place.Child(UnknownValues.MemberName), branch.UnknownMember);
    }

    private void Add(ChangePlace place, Replacement? replacement)
    {
        if (replacement is not null)
        {
            changes.Add(new BodyChange(place, replacement));
        }
    }
}
