using System.Text;
using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Reads the markers of a value that is only partly known; see <see cref="ValidationOptions.HasUnknowns"/>.</summary>
internal static class Unknowns
{
    private static readonly byte[] ValueMarker = Encoding.UTF8.GetBytes(ValidationOptions.UnknownValue);
    private static readonly byte[] MembersMarker = Encoding.UTF8.GetBytes(ValidationOptions.UnknownMembers);

    public static bool IsUnknown(JsonElement value) => JsonText.Is(value, ValueMarker);

    public static bool IsMarker(JsonProperty member) => JsonText.NameIs(member, MembersMarker);

    public static bool IsOpen(JsonElement value) => JsonText.TryGetMember(value, ValidationOptions.UnknownMembers, out _);

    public static bool AreIn(JsonElement value) =>
        JsonText.Source(value) is var text
        && (text.Contains(ValidationOptions.UnknownValue) || text.Contains(ValidationOptions.UnknownMembers));

    /// <summary>Whether some choice for the unknowns makes the two equal. It recurses only as deep as the document's value.</summary>
    public static bool MightEqual(JsonElement value, JsonElement known)
    {
        if (IsUnknown(value))
        {
            return true;
        }

        return (value.ValueKind, known.ValueKind) switch
        {
            (JsonValueKind.Array, JsonValueKind.Array) => value.GetArrayLength() == known.GetArrayLength()
                && value.EnumerateArray().Zip(known.EnumerateArray(), MightEqual).All(equal => equal),
            (JsonValueKind.Object, JsonValueKind.Object) => value.EnumerateObject().All(member => MightBeIn(member, known))
                && (IsOpen(value) || known.EnumerateObject().All(member => JsonText.TryGetMember(value, JsonText.NameOf(member), out _))),
            _ => JsonEquality.Equal(value, known),
        };
    }

    private static bool MightBeIn(JsonProperty member, JsonElement known) =>
        IsMarker(member)
        || IsUnknown(member.Value)
        || (JsonText.TryGetMember(known, JsonText.NameOf(member), out var expected) && MightEqual(member.Value, expected));
}
