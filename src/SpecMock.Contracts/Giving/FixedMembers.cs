using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Finds the required members that can have only one value, which nobody should have to write.</summary>
internal static class FixedMembers
{
    /// <summary>From all the parts of an object's schema, in the order of its properties.</summary>
    public static IEnumerable<(string Name, JsonElement Value)> Of(List<Schema> parts)
    {
        var required = new HashSet<string>(parts.SelectMany(part => part.Required));
        var members = parts.SelectMany(part => part.Properties).Where(property => required.Contains(property.Name));
        foreach (var member in members.GroupBy(property => property.Name, property => property.Schema))
        {
            if (OnlyValue([.. member.SelectMany(SchemaParts.Of)]) is { } value)
            {
                yield return (member.Key, value);
            }
        }
    }

    private static JsonElement? OnlyValue(List<Schema> parts)
    {
        // What only one direction needs cannot be put in a model that serves both.
        if (parts.Exists(part => part.Nullable || part.IsNullMeant || part.ReadOnly || part.WriteOnly))
        {
            return null;
        }

        var value = parts.Find(part => part is { Enum.Count: 1, IsOpenEnum: false, IsFlags: false })?.Enum![0];
        var isAllowed = value is not null && SchemaValidator.IsValid(new Schema { AllOf = parts }, value.Value, Direction.Either);
        return isAllowed ? value : null;
    }
}
