using System.Text.Json.Serialization;

namespace SpecMock.Generated;

/// <summary>Gives an enum its wire values, and lets <see cref="JsonSerializer"/> read and write them.</summary>
/// <param name="values">The strings of the members 0, 1, 2 and so on, or of each flag in turn; none for an enum of integers.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Enum)]
public sealed class WireValuesAttribute(params string[] values) : JsonConverterAttribute
{
    internal string[] Values { get; } = values;

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert) => JsonValues.ConverterFor(typeToConvert);
}
