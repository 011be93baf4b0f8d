using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Each value that the enums at a place list, and one that they do not.</summary>
internal static class EnumChanges
{
    public static IEnumerable<Replacement> Of(List<ChangeBranch> branches)
    {
        var known = new List<JsonElement>();
        var seen = JsonEquality.SetOf([]);
        var enums = branches.FindAll(branch => branch.Shape.Enum is not null);
        foreach (var branch in enums)
        {
            foreach (var value in branch.Shape.Enum!.Where(value => value.ValueKind != JsonValueKind.Null && seen.Add(value)))
            {
                known.Add(value);
                yield return Listed(value, PositionOf(branch));
            }
        }

        // One value alone is a constant, which no compatible release changes.
        var isOpen = enums.Exists(branch => branch.Shape.Parts.Exists(part => part.IsOpenEnum));
        if ((known.Count < 2 && !isOpen) || UnknownValues.Beside(known) is not { } unknown)
        {
            yield break;
        }

        var words = $"set to the unknown value {unknown}";
        if (isOpen)
        {
            yield return new Replacement(ChangeKind.EnumValue, unknown, words, PositionOf(enums[0]), unknown.Trim('"'));
        }

        yield return new Replacement(ChangeKind.UnknownEnumValue, unknown, words, PositionOf(enums[0]));
    }

    private static SourcePosition PositionOf(ChangeBranch branch) => branch.PositionOf(part => part.Enum is not null);

    private static Replacement Listed(JsonElement value, SourcePosition position)
    {
        var json = JsonText.Source(value);
        var label = value.ValueKind == JsonValueKind.String ? JsonText.Of(value) : json;
        return new Replacement(ChangeKind.EnumValue, json, "set to " + JsonPreview.Of(value), position, label);
    }
}
