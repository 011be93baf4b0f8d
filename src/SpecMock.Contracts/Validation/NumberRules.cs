using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>The numeric keywords of one schema, read once.</summary>
internal sealed class NumberRules(Schema schema)
{
    private readonly JsonNumber? minimum = Read(schema.Minimum);
    private readonly JsonNumber? maximum = Read(schema.Maximum);
    private readonly JsonNumber? exclusiveMinimum = Read(schema.ExclusiveMinimum);
    private readonly JsonNumber? exclusiveMaximum = Read(schema.ExclusiveMaximum);
    private readonly JsonNumber? multipleOf = Read(schema.MultipleOf);

    /// <summary>The first keyword that the number breaks, or null.</summary>
    public string? FindBroken(JsonElement value)
    {
        var number = new JsonNumber(value);
        return minimum is { } least && number.CompareTo(least) < 0 ? "minimum"
            : maximum is { } most && number.CompareTo(most) > 0 ? "maximum"
            : exclusiveMinimum is { } below && number.CompareTo(below) <= 0 ? "exclusiveMinimum"
            : exclusiveMaximum is { } above && number.CompareTo(above) >= 0 ? "exclusiveMaximum"
            : multipleOf is { } step && !number.IsMultipleOf(step) ? "multipleOf"
            : null;
    }

    private static JsonNumber? Read(JsonElement? keyword) =>
        keyword is { ValueKind: JsonValueKind.Number } number ? new JsonNumber(number) : null;
}
