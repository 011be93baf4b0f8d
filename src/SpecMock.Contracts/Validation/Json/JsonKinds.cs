using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Compares a value with the <c>type</c> keyword.</summary>
internal static class JsonKinds
{
    public static bool Admits(JsonTypes types, JsonElement value, bool integerHasNoFraction = false) =>
        value.ValueKind switch
        {
            JsonValueKind.String => (types & JsonTypes.String) != 0,
            JsonValueKind.Object => (types & JsonTypes.Object) != 0,
            JsonValueKind.Array => (types & JsonTypes.Array) != 0,
            JsonValueKind.True or JsonValueKind.False => (types & JsonTypes.Boolean) != 0,
            JsonValueKind.Number => AdmitsNumber(types, value, integerHasNoFraction),
            _ => (types & JsonTypes.Null) != 0,
        };

    private static bool AdmitsNumber(JsonTypes types, JsonElement number, bool integerHasNoFraction) =>
        (types & JsonTypes.Number) switch
        {
            JsonTypes.Number => true,
            JsonTypes.Integer => IsInteger(number, integerHasNoFraction),
            _ => false,
        };

    private static bool IsInteger(JsonElement number, bool integerHasNoFraction)
    {
        if (number.TryGetInt64(out _))
        {
            return true;
        }

        return integerHasNoFraction ? IsWrittenAsInteger(number) : new JsonNumber(number).IsInteger;
    }

    private static bool IsWrittenAsInteger(JsonElement number) => number.GetRawText().AsSpan().IndexOfAny('.', 'e', 'E') < 0;
}
