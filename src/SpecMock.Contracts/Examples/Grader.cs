using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Asks the validator how well a value fills a slot.</summary>
internal static class Grader
{
    /// <summary>A value that is wanted for either direction must hold as a response above all.</summary>
    public static Direction MainDirection(Direction wanted) => wanted == Direction.Request ? Direction.Request : Direction.Response;

    public static Grade GradeOf(JsonElement value, ValueSlot slot, Direction direction)
    {
        bool Holds(ValidationOptions how) => slot.Schemas.All(schema => SchemaValidator.IsValid(schema, value, how));

        var options = new ValidationOptions(MainDirection(direction));
        var isTaken = slot.Taken is not null && slot.Taken.Contains(value);
        if (isTaken || !Holds(options))
        {
            return Grade.Invalid;
        }

        // The finer grades concern objects, and are not worth two more passes over a long list of numbers.
        if (!MayHoldObjects(value))
        {
            return Grade.Valid;
        }

        if (!Holds(options with { IgnoreDiscriminators = true }))
        {
            return Grade.Ambiguous;
        }

        var failsAsRequest = direction == Direction.Either && !Holds(new ValidationOptions(Direction.Request));
        return failsAsRequest ? Grade.OneWay : Grade.Valid;
    }

    private static bool MayHoldObjects(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => true,
            JsonValueKind.Array => value.EnumerateArray().Any(item => item.ValueKind is JsonValueKind.Object or JsonValueKind.Array),
            _ => false,
        };
}
