using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>A place that needs a value.</summary>
/// <param name="Schemas">All of them must hold.</param>
/// <param name="Name">The property or parameter, as a hint at what is plausible.</param>
internal sealed record ValueSlot(IReadOnlyList<Schema> Schemas, string Name)
{
    /// <summary>How many objects are around it.</summary>
    public int Depth { get; init; }

    public bool IsItem { get; init; }

    /// <summary>The examples of the media type or parameter, which come before those of the schemas.</summary>
    public IReadOnlyList<JsonElement> Examples { get; init; } = [];

    /// <summary>A string here should read as a number.</summary>
    public bool WantsNumeral { get; init; }

    /// <summary>Counts up among siblings that must differ, so that each starts from another value.</summary>
    public int Variant { get; init; }

    /// <summary>Values that it must not have.</summary>
    public HashSet<JsonElement>? Taken { get; init; }

    /// <summary>The discriminator values that would select the schema around it, to try before anything else.</summary>
    public IReadOnlyList<string> Tags { get; init; } = [];
}
