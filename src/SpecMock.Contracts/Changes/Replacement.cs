using System.Text;
using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>What a schema suggests in place of a value. It need only be likely, since the validator judges the changed body.</summary>
/// <param name="kind">The sort of change.</param>
/// <param name="json">The new value; null to remove the member.</param>
/// <param name="words">What became of the value, as in "absent".</param>
/// <param name="position">The rule that suggests it.</param>
/// <param name="label">Tells it from the others of its kind at one place.</param>
internal sealed class Replacement(ChangeKind kind, string? json, string words, SourcePosition position, string label = "")
{
    public ChangeKind Kind => kind;

    public byte[]? Utf8 { get; } = json is null ? null : Encoding.UTF8.GetBytes(json);

    public JsonElement? Value { get; } = json is null ? null : JsonText.Parse(json);

    public string Words => words;

    public SourcePosition Position => position;

    public string Label => label;

    public bool IsOfFuture => kind >= ChangeKind.UnknownEnumValue;

    public bool Is(JsonElement value) => Value is { } own && JsonEquality.Equal(own, value);
}
