using System.Text.Json;

namespace SpecMock.Contracts;

internal static class JsonKinds
{
    public static bool Admits(JsonTypes types, JsonElement value, bool integerHasNoFraction = false) =>
        value.ValueKind switch
        {
            JsonValueKind.String => (types & JsonTypes.String) != 0,
            JsonValueKind.Object => (types & JsonTypes.Object) != 0,
            JsonValueKind.Array => (types & JsonTypes.Array) != 0,
            JsonValueKind.True or JsonValueKind.False => (types & JsonTypes.Boolean) != 0,
            JsonValueKind.Number => (types & JsonTypes.Number) == JsonTypes.Number
                || ((types & JsonTypes.Integer) != 0 && (value.TryGetInt64(out _) || IsUnusualInteger(value, integerHasNoFraction))),
            _ => (types & JsonTypes.Null) != 0,
        };

    private static bool IsUnusualInteger(JsonElement number, bool hasNoFraction) =>
        hasNoFraction ? number.GetRawText().AsSpan().IndexOfAny('.', 'e', 'E') < 0 : new JsonNumber(number).IsInteger;
}
