using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>What typed clients can read where a schema allows any string beside another type. They know only one of the two.</summary>
internal static class MixedTypes
{
    /// <summary>Beside a number, a string is the same quantity in text.</summary>
    public static bool WantsNumeral(List<Shape> branches) =>
        branches.Exists(branch => branch.Types != JsonTypes.Any && branch.Allows(JsonTypes.Number));

    /// <summary>Beside an object, a string is a shorthand for requests, and a reply has the object.</summary>
    public static bool WantsObject(List<Shape> branches)
    {
        var strings = branches.FindAll(IsString);
        return strings.Count > 0 && strings.TrueForAll(IsShorthand) && branches.Exists(IsDescribedObject);
    }

    public static bool IsDescribedObject(Shape branch) => branch.Allows(JsonTypes.Object) && branch.PropertyNames.Any();

    /// <summary>Whether a schema's own example is such a shorthand, or a list with one.</summary>
    public static bool UsesShorthand(JsonElement example, Shape shape)
    {
        if (example.ValueKind == JsonValueKind.Array)
        {
            return example.EnumerateArray().Take(1).Any(item => UsesShorthand(item, Shape.Of(shape.SchemasOfItem(0))));
        }

        return example.ValueKind == JsonValueKind.String && WantsObject([.. shape.Resolve()]);
    }

    private static bool IsString(Shape branch) => (branch.Types & ~JsonTypes.Null) == JsonTypes.String;

    // Listed values and formats have a meaning of their own, and an id that can be expanded is sent as the id.
    private static bool IsShorthand(Shape text) =>
        text.Enum is null && text.Format is null && !text.Parts.Exists(part => part.IsExpandable);
}
