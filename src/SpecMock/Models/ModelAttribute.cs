using System.Text.Json.Serialization;

namespace SpecMock.Generated;

/// <summary>Ties a model to its schema, and lets <see cref="JsonSerializer"/> read and write it.</summary>
/// <param name="mock">The mock that carries the contract.</param>
/// <param name="schema">The schema's place in the contract.</param>
/// <param name="keys">The JSON names of the model's first properties, in their order.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ModelAttribute(Type mock, int schema, params string[] keys) : JsonConverterAttribute
{
    /// <summary>The places in the contract of the unions whose discriminator is one of the model's properties.</summary>
    [SuppressMessage("Performance", "CA1819", Justification = "An attribute's argument can be no other kind of list.")]
    public int[] Unions { get; set; } = [];

    internal Type Mock { get; } = mock;

    internal int Schema { get; } = schema;

    internal string[] Keys { get; } = keys;

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert) => JsonValues.ConverterFor(typeToConvert);
}
