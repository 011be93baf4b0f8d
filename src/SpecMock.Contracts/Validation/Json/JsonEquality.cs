using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Equality as JSON Schema defines it: 1.0 equals 1, and the order of members is free.</summary>
internal static class JsonEquality
{
    // Deeper levels add nothing to a hash, which keeps hashing off the stack's limit.
    private const int HashedDepth = 64;

    public static IEqualityComparer<JsonElement> Comparer { get; } = new ElementComparer();

    public static bool Equal(JsonElement left, JsonElement right) => Equal(left, right, 0);

    /// <summary>Equal values hash alike within one process.</summary>
    public static int Hash(JsonElement value) => Hash(value, 0);

    public static HashSet<JsonElement> SetOf(IEnumerable<JsonElement> values) => new(values, Comparer);

    private static bool Equal(JsonElement left, JsonElement right, int depth)
    {
        if (left.ValueKind != right.ValueKind)
        {
            return false;
        }

        return left.ValueKind switch
        {
            JsonValueKind.String => JsonText.Of(left) == JsonText.Of(right),
            JsonValueKind.Number => new JsonNumber(left).CompareTo(new JsonNumber(right)) == 0,
            JsonValueKind.Array or JsonValueKind.Object when StackGuard.IsLow(depth) => EqualOnFreshStack(left, right),
            JsonValueKind.Array => ItemsEqual(left, right, depth + 1),
            JsonValueKind.Object => MembersEqual(left, right, depth + 1),
            _ => true,
        };
    }

    private static bool EqualOnFreshStack(JsonElement left, JsonElement right) => StackGuard.OnFreshStack(() => Equal(left, right));

    private static bool ItemsEqual(JsonElement left, JsonElement right, int depth)
    {
        if (left.GetArrayLength() != right.GetArrayLength())
        {
            return false;
        }

        var others = right.EnumerateArray();
        foreach (var item in left.EnumerateArray())
        {
            if (!others.MoveNext() || !Equal(item, others.Current, depth))
            {
                return false;
            }
        }

        return true;
    }

    private static bool MembersEqual(JsonElement left, JsonElement right, int depth)
    {
        var members = JsonText.MembersOf(left);
        var others = JsonText.MembersOf(right);
        foreach (var member in members)
        {
            if (!others.TryGetValue(member.Key, out var other) || !Equal(member.Value, other, depth))
            {
                return false;
            }
        }

        return members.Count == others.Count;
    }

    private static int Hash(JsonElement value, int depth)
    {
        var hash = (int)value.ValueKind;
        switch (value.ValueKind)
        {
            case JsonValueKind.String:
                return JsonText.Of(value).GetHashCode();
            case JsonValueKind.Number:
                return value.TryGetInt64(out var whole) ? whole.GetHashCode() : HashExactly(value);
            case JsonValueKind.Array when depth < HashedDepth:
                foreach (var item in value.EnumerateArray())
                {
                    hash = Mix(hash, Hash(item, depth + 1));
                }

                break;
            case JsonValueKind.Object when depth < HashedDepth:
                foreach (var member in JsonText.MembersOf(value))
                {
                    hash ^= Mix(member.Key.GetHashCode(), Hash(member.Value, depth + 1));
                }

                break;
        }

        return hash;
    }

    /// <summary>Not by way of a double, under which long numbers that differ in their last digits would all collide.</summary>
    private static int HashExactly(JsonElement value)
    {
        var exact = new ExactNumber(value);

        // 1.0 must hash as 1 does.
        if (exact.IsInteger && value.TryGetDecimal(out var whole) && FitsInt64(whole))
        {
            return ((long)whole).GetHashCode();
        }

        return Mix(exact.Digits.GetHashCode() ^ exact.Sign, exact.Exponent.GetHashCode());
    }

    private static bool FitsInt64(decimal number) => number is >= long.MinValue and <= long.MaxValue;

    private static int Mix(int first, int second)
    {
        var mixed = unchecked(((first * 486187739) + second) * -1640531535);
        return mixed ^ (mixed >>> 15);
    }

    private sealed class ElementComparer : IEqualityComparer<JsonElement>
    {
        public bool Equals(JsonElement x, JsonElement y) => Equal(x, y);

        public int GetHashCode(JsonElement obj) => Hash(obj);
    }
}
