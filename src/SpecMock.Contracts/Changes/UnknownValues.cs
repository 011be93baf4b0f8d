using System.Globalization;
using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>What a later release of a service might send.</summary>
internal static class UnknownValues
{
    public const string MemberName = "addedLater";

    private const string Text = "\"added_later\"";
    private const string Number = "9999";

    // Nested, since a reader that skips only one token gets past a plain value.
    public static Replacement Member(SourcePosition position) =>
        new(ChangeKind.UnknownMember, """{"items":[1]}""", "added as an unknown member", position);

    /// <summary>Null for a tag that can have no further value.</summary>
    public static Replacement? Tag(JsonElement known, SourcePosition position)
    {
        var json = known.ValueKind switch
        {
            JsonValueKind.String => Text,
            JsonValueKind.Number => Number,
            _ => null,
        };
        return json is null ? null : new Replacement(ChangeKind.UnknownDiscriminator, json, $"set to the unknown type {json}", position);
    }

    /// <summary>A further value for an enum of strings or integers, as JSON text; else null.</summary>
    public static string? Beside(List<JsonElement> known)
    {
        if (known.Exists(value => value.ValueKind == JsonValueKind.String))
        {
            return Text;
        }

        var areIntegers = known.Count > 0 && known.TrueForAll(value => SchemaQueries.TypeOf(value) == JsonTypes.Integer);
        return areIntegers ? (known.Max(value => value.GetDecimal()) + 1).ToString(CultureInfo.InvariantCulture) : null;
    }
}
