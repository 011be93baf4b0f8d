using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>Completes a value that a user gave, by laying it over another. Objects merge at every depth.</summary>
internal sealed class Layering
{
    private readonly ValuePath path = new();
    private readonly Direction direction;
    private readonly Leniency leniency;
    private readonly bool usesExamples;
    private int triesLeft = 256;

    private Layering(Direction direction, Leniency leniency, bool usesExamples)
    {
        this.direction = direction;
        this.leniency = leniency;
        this.usesExamples = usesExamples;
    }

    /// <summary>Where the example has nothing at a place that is given, the example of that place's schema stands in.</summary>
    public static JsonNode? OverExample(JsonNode? given, JsonNode? example, Schema schema, Leniency leniency) =>
        new Layering(Direction.Response, leniency, usesExamples: true).Lay(given, example, [schema]);

    /// <summary>Adds nothing but the <see cref="FixedMembers"/>.</summary>
    public static JsonNode? OverFixedMembers(JsonNode? given, Schema schema) =>
        new Layering(Direction.Either, Leniency.None, usesExamples: false).Lay(given, example: null, [schema]);

    private static Schema Together(IEnumerable<Schema> schemas) => new() { AllOf = [.. schemas] };

    private static List<Shape> ObjectShapes(List<Schema> schemas) =>
        [.. Shape.Of(schemas).Resolve().Where(shape => shape.Allows(JsonTypes.Object))];

    private static bool HaveSameMembers(Shape one, Shape other) =>
        new HashSet<Schema>(one.Parts.Where(ListsMembers)).SetEquals(other.Parts.Where(ListsMembers));

    private static bool ListsMembers(Schema part) => part.Properties.Count > 0 || part.Required.Count > 0;

    /// <summary>Adds the subtype that the value's tag names, since a base may have more of them than are ever tried.</summary>
    private static List<Schema> WithNamedSubtypes(IReadOnlyList<Schema> schemas, JsonObject value)
    {
        var discriminators = SchemaQueries.PartsAndBranches(schemas).Select(part => part.Discriminator).OfType<Discriminator>().ToList();
        var named = discriminators.Count == 0 ? null : Tags.FindMapped(discriminators[0], WireJson.ToElement(value));
        return named is null ? [.. schemas] : [.. schemas, named.Target];
    }

    private JsonNode? Lay(JsonNode? given, JsonNode? example, IReadOnlyList<Schema> schemas) =>
        given switch
        {
            JsonObject { Count: 0 } when example is JsonObject => example.DeepClone(),
            JsonObject members => LayObject(members, example as JsonObject, schemas),
            JsonArray items => LayItems(items, example as JsonArray, schemas),
            _ => given?.DeepClone(),
        };

    private JsonArray LayItems(JsonArray given, JsonArray? example, IReadOnlyList<Schema> schemas)
    {
        var shapes = Shape.Of(schemas).Resolve().Where(shape => shape.Allows(JsonTypes.Array)).ToList();
        var isTuple = shapes.Exists(shape => shape.Parts.Exists(part => part.PrefixItems.Count > 0));
        var result = new JsonArray();
        for (var i = 0; i < given.Count; i++)
        {
            var position = i;
            var choices = shapes.ConvertAll(shape => Together(shape.SchemasOfItem(position)));
            var itemSchema = choices.Count == 1 ? choices[0] : new Schema { AnyOf = choices };
            path.Enter(name: null, i);
            result.Add(Lay(given[i], example?.ElementAtOrDefault(isTuple ? i : 0), [itemSchema]));
            path.Leave();
        }

        return result;
    }

    private JsonObject LayObject(JsonObject given, JsonObject? example, IReadOnlyList<Schema> schemas)
    {
        var shapes = ObjectShapes(WithNamedSubtypes(schemas, given));
        if (shapes.Count == 0)
        {
            return given.DeepClone().AsObject();
        }

        var fitting = BestFitting(shapes, given);
        var sharedWithExample = example is null ? null : ShapeOfExample(fitting, example, schemas);
        var tries = fitting.Select(shape => Merge(given, GroundOf(shape), shape));
        var first = sharedWithExample is null ? tries.First() : Merge(given, example!.DeepClone().AsObject(), sharedWithExample);
        var whole = Together(schemas);
        if (shapes.Count == 1 || IsValid(whole, first))
        {
            return first;
        }

        var others = tries.Skip(sharedWithExample is null ? 1 : 0).TakeWhile(_ => MayTryAgain());
        return others.FirstOrDefault(other => IsValid(whole, other)) ?? first;
    }

    // Unions inside unions multiply the tries, and for a value that is simply wrong none succeeds.
    private bool MayTryAgain()
    {
        triesLeft--;
        return triesLeft >= 0;
    }

    /// <summary>Null if the example is of another branch than the given value.</summary>
    private Shape? ShapeOfExample(List<Shape> fitting, JsonObject example, IReadOnlyList<Schema> schemas)
    {
        var all = ObjectShapes(WithNamedSubtypes(schemas, example));
        var own = BestFitting(all, example);
        return fitting.Find(shape => own.Exists(other => HaveSameMembers(shape, other)));
    }

    private List<Shape> BestFitting(List<Shape> shapes, JsonObject value)
    {
        if (shapes.Count <= 1)
        {
            return shapes;
        }

        var byMisfits = shapes.GroupBy(shape => value.Sum(member => Misfit(shape, member.Key, member.Value)));
        return [.. byMisfits.OrderBy(same => same.Key).First()];
    }

    /// <summary>How much a member speaks against a branch. An object or a list is not judged, as it may be incomplete.</summary>
    private int Misfit(Shape shape, string name, JsonNode? value)
    {
        var slot = shape.SlotOfMember(name);
        var hasOtherTag = slot.Tags.Count > 0 && !slot.Tags.Contains(WireJson.ToPlainText(value));
        if (hasOtherTag || (value is JsonValue && !IsValid(Together(slot.Schemas), value)))
        {
            return 2;
        }

        return slot.Schemas.Count == 0 && value is not null ? 1 : 0;
    }

    private JsonObject GroundOf(Shape shape)
    {
        // The example of a map has made-up keys, which nobody asked for.
        var hasMembers = shape.PropertyNames.Any() || shape.Required.Any();
        if (usesExamples && hasMembers)
        {
            return ExampleFactory.For(new Schema { Types = JsonTypes.Object, AllOf = shape.Parts }, direction) as JsonObject ?? [];
        }

        var fixedMembers = FixedMembers.Of(shape.Parts);
        return new JsonObject(
            fixedMembers.Select(member => new KeyValuePair<string, JsonNode?>(member.Name, WireJson.ToNode(member.Value)))
        );
    }

    private JsonObject Merge(JsonObject given, JsonObject ground, Shape shape)
    {
        foreach (var member in given)
        {
            var schemas = shape.SlotOfMember(member.Key).Schemas;
            path.Enter(member.Key);
            if (member.Value is null && NullMeansAbsent(member.Key, shape, Together(schemas)))
            {
                ground.Remove(member.Key);
            }
            else
            {
                ground[member.Key] = Lay(member.Value, ground[member.Key], schemas);
            }

            path.Leave();
        }

        return ground;
    }

    /// <summary>As in a model, null leaves out a member that cannot be null. A required one keeps it, and the check says why not.</summary>
    private bool NullMeansAbsent(string name, Shape owner, Schema schema)
    {
        if (PreparedSchema.Of(schema).IsLeftOutOf(direction))
        {
            return true;
        }

        var mayBeNull = IsValid(schema, value: null) || leniency.Waives("type", MessagePart.Body, path);
        var mayBeAbsent = !owner.Required.Contains(name) || leniency.Waives(RuleNames.Required, MessagePart.Body, path);
        return !mayBeNull && mayBeAbsent;
    }

    private bool IsValid(Schema schema, JsonNode? value) => SchemaValidator.IsValid(schema, WireJson.ToElement(value), direction);
}
