using System.Text.Json;

namespace SpecMock.Generator;

/// <summary>Finds the values that a schema lists, and whether they can be a C# enum.</summary>
internal static class EnumValues
{
    private const int MaxDepth = 8;

    /// <summary>The values of an enum, or of a union whose branches are all enums; null for anything else.</summary>
    public static List<EnumMember>? Of(Schema schema, int depth = 0)
    {
        var parts = schema.Parts();
        var listing = parts.FindAll(part => part.Enum is not null);
        return listing.Count > 0 ? CommonTo(listing) : OfBranches(parts, depth);
    }

    /// <summary>The members of the C# enum for a schema of the given types; null if it is no enum.</summary>
    public static List<EnumMember>? AsEnum(Schema schema, JsonTypes types)
    {
        var values = Of(schema)?.FindAll(member => (SchemaQueries.TypeOf(member.Value) & types) != 0);
        if (values is null || !FitEnum(values))
        {
            return null;
        }

        return [.. values.FirstOfEach(member => member.Text)];
    }

    private static bool FitEnum(List<EnumMember> values)
    {
        if (values.TrueForAll(member => member.Value.ValueKind == JsonValueKind.String))
        {
            return values.Exists(member => member.Text.Length > 0);
        }

        return values.TrueForAll(member => member.Value.ValueKind == JsonValueKind.Number && member.Value.TryGetInt64(out _));
    }

    /// <summary>The values that every part allows, in the order and with the names of the first.</summary>
    private static List<EnumMember> CommonTo(List<Schema> parts)
    {
        var values = parts[0].Enum!;
        var names = parts[0].EnumNames?.Count == values.Count ? parts[0].EnumNames : null;
        var members = new List<EnumMember>();
        for (var i = 0; i < values.Count; i++)
        {
            var value = values[i];
            if (value.ValueKind != JsonValueKind.Null && parts.Skip(1).All(other => Lists(other, value)))
            {
                members.Add(new EnumMember(value, names?[i], Description: null));
            }
        }

        return members;
    }

    private static bool Lists(Schema schema, JsonElement value) => schema.Enum!.Any(listed => JsonEquality.Equal(listed, value));

    private static List<EnumMember>? OfBranches(List<Schema> parts, int depth)
    {
        if (depth == MaxDepth)
        {
            return null;
        }

        var members = new List<EnumMember>();
        foreach (var branch in parts.SelectMany(SchemaInspector.NonNullBranches))
        {
            var found = Of(branch, depth + 1);
            if (found is null)
            {
                return null;
            }

            // A branch with one number is how a document gives that number a name.
            var isOneNumber = found.Count == 1 && found[0].Value.ValueKind == JsonValueKind.Number;
            if (isOneNumber)
            {
                members.Add(found[0] with { Label = branch.Title, Description = branch.Description });
            }
            else
            {
                members.AddRange(found);
            }
        }

        return members.Count > 0 ? members : null;
    }
}
