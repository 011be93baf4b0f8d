using System.Text.Json;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>
/// Gives a value for a schema: the document's example when that is valid, else a synthesised one.
/// Each call returns a fresh node with the same content; null is JSON null.
/// Where nothing can meet the schema, the value is a best effort. A made-up success tells of no failure.
/// </summary>
internal static class ExampleFactory
{
    public static JsonNode? For(Schema schema, Direction direction, bool isSuccess = false) =>
        Create(new ValueSlot([schema], ""), [], direction, isSuccess);

    /// <summary>The whole body. Where the document describes only the items of a sequence, that is an array of one.</summary>
    public static JsonNode? For(MediaType media, Direction direction, bool isSuccess = false) =>
        Create(new ValueSlot([SchemaOfBody(media)], ""), media.Examples, direction, isSuccess);

    /// <summary>A response header has no properties that could tell the directions apart, so this serves for it too.</summary>
    public static JsonNode? For(Parameter parameter) =>
        Create(new ValueSlot([parameter.Schema], parameter.Name), parameter.Examples, Direction.Request);

    /// <summary>A value for one property of <paramref name="owner"/>, wherever in its parts or branches that is declared.</summary>
    public static JsonNode? ForProperty(Schema owner, string name, Direction direction)
    {
        var whole = Shape.Of([owner]);
        var branches = whole.Resolve().ToList();
        var declaring = branches.Find(branch => branch.PropertyNames.Contains(name));
        var shape = declaring ?? branches.FirstOrDefault() ?? whole;
        return Create(shape.SlotOfMember(name), [], direction);
    }

    private static Schema SchemaOfBody(MediaType media)
    {
        if (media.ItemSchema is not null && Shape.Of([media.Schema]).Allows(JsonTypes.Array))
        {
            return new Schema
            {
                Types = JsonTypes.Array,
                Items = media.ItemSchema,
                AllOf = [media.Schema],
            };
        }

        var isRaw = media.Kind is BodyKind.Text or BodyKind.Binary;
        var isUndescribed = media.Schema == Schema.Any && media.Examples.Count == 0;
        if (isRaw && isUndescribed)
        {
            return new Schema { Types = JsonTypes.String, Format = "binary" };
        }

        return media.Schema;
    }

    private static JsonNode? Create(ValueSlot slot, IReadOnlyList<Example> examples, Direction direction, bool isSuccess = false)
    {
        var json = Synthesizer.Create(slot, examples.Select(example => example.Value), direction, isSuccess);
        var value = JsonNode.Parse(json, documentOptions: new JsonDocumentOptions { MaxDepth = int.MaxValue });
        var schema = new Schema { AllOf = slot.Schemas };
        if (direction != Direction.Request)
        {
            var editor = new ExampleEditor(value, schema);
            LastPage.Make(editor);
            Base64Members.Mend(editor);
        }

        return TagOrder.Apply(value, schema);
    }
}
