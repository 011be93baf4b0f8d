using System.Text.Json;

namespace SpecMock.Generator;

/// <summary>Names the branches of a union, for its <c>Is</c> and <c>As</c> members.</summary>
internal sealed class BranchLabels(SchemaInspector inspector)
{
    /// <summary>Each branch with a label of its own, in an order that does not depend on the document's.</summary>
    public List<(Schema Branch, string Label)> Assign(List<Schema> branches, Schema union)
    {
        var wishes = new List<(Schema Branch, string Label)>();
        foreach (var alike in branches.GroupBy(branch => LabelOf(branch, union)))
        {
            var isTied = alike.Count() > 1;
            foreach (var branch in alike)
            {
                var label = isTied ? alike.Key + TieBreaker(branch, alike) : alike.Key;
                wishes.Add((branch, label));
            }
        }

        var scope = new NameScope();
        return wishes
            .OrderBy(wish => wish.Label, StringComparer.Ordinal)
            .ThenBy(wish => Fingerprint(wish.Branch), StringComparer.Ordinal)
            .Select(wish => (wish.Branch, scope.Take(wish.Label)))
            .ToList();
    }

    // By content and not by number, so that a new branch cannot take over an old one's name.
    private static string TieBreaker(Schema branch, IEnumerable<Schema> alike)
    {
        var others = alike.Where(other => other != branch).ToList();
        if (branch.Title is { } title && !others.Exists(other => other.Title == title))
        {
            return Identifiers.Suffix(title);
        }

        var ownKey = RequiredKeysFirst(branch).Except(others.SelectMany(RequiredKeysFirst)).FirstOrDefault();
        if (ownKey is not null)
        {
            return "With" + Identifiers.Suffix(ownKey);
        }

        if (branch.Items is { } items)
        {
            var itemName = items.Ref?.Target.Name ?? string.Concat(ScalarTypes.Split(items.AllowedTypes()));
            return "Of" + Identifiers.Suffix(itemName);
        }

        return "";
    }

    private static IEnumerable<string> RequiredKeysFirst(Schema schema)
    {
        var required = schema.Parts().SelectMany(part => part.Required);
        return required.Sorted().Concat(FieldNames.DeclaredBy([schema]).Sorted());
    }

    private static string Fingerprint(Schema branch)
    {
        var keys = FieldNames.DeclaredBy([branch]).Concat(branch.Required).Sorted();
        return string.Join(" ", keys) + branch.Items?.AllowedTypes();
    }

    /// <summary>The value of a property that has only one; the discriminator's, if that is such a property.</summary>
    private static string? MarkOf(Schema core, Schema union) =>
        core.Parts()
            .SelectMany(part => part.Properties)
            .Where(property => property.Schema.Enum is [{ ValueKind: JsonValueKind.String }])
            .OrderByDescending(property => property.Name == union.Discriminator?.Property)
            .ThenBy(property => property.Name, StringComparer.Ordinal)
            .Select(property => JsonText.Of(property.Schema.Enum![0]))
            .FirstOrDefault();

    private static string KindOf(Schema core)
    {
        var types = ScalarTypes.Split(SchemaInspector.ValueTypes(core));
        if (types.Count != 1)
        {
            var namesKeys = core.Parts().Exists(part => part.Properties.Count > 0 || part.Required.Count > 0);
            return namesKeys ? "Object" : "Other";
        }

        var type = types[0];
        if (type is JsonTypes.Object or JsonTypes.Array)
        {
            return type.ToString();
        }

        if (type != JsonTypes.Boolean && EnumValues.Of(core) is { } values)
        {
            var isEmptyString = values.Count == 1 && values[0].Text.Length == 0;
            return isEmptyString ? "Empty" : "Enum";
        }

        return ScalarTypes.Of(type, core.Format).Word;
    }

    /// <summary>The branch's name, the constant that marks it, or else its kind.</summary>
    private string LabelOf(Schema branch, Schema union)
    {
        var core = inspector.Core(branch);
        var name = branch.Ref?.Target.Name ?? core.Name ?? MarkOf(core, union);
        var label = Identifiers.Suffix(name ?? "");
        return label.Length > 0 ? label : KindOf(core);
    }
}
