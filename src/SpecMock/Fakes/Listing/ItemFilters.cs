using System.Collections.Immutable;

namespace SpecMock;

/// <summary>Keeps the items whose members have the values that a query asks for.</summary>
internal static class ItemFilters
{
    private static readonly string[] Wildcards = ["all", "any"];

    /// <summary>Only a request that filters looks at every item.</summary>
    public static ImmutableList<StoredItem> Apply(ImmutableList<StoredItem> items, ListLayout layout, MockRequest request)
    {
        foreach (var filter in layout.Filters)
        {
            var wanted = Scalars(WireJson.ToElement(filter.Parameter.ValueIn(request))).ToList();
            if (wanted.Count > 0 && !wanted.Exists(value => IsWildcard(value, filter)))
            {
                items = items.FindAll(item =>
                    Scalars(filter.Member.Get(item.Json)).Any(held => wanted.Exists(value => AreEqual(held, value)))
                );
            }
        }

        return items;
    }

    public static JsonNode? ValueIn(this QueryValue? parameter, MockRequest request) =>
        parameter?.Path.Get(request.ReadParameter(parameter.Index).Value);

    private static IEnumerable<JsonElement> Scalars(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Array => value.EnumerateArray(),
            JsonValueKind.Undefined or JsonValueKind.Null or JsonValueKind.Object => [],
            _ => [value],
        };

    // state=all is a choice of the parameter, which no item has.
    private static bool IsWildcard(JsonElement value, ListFilter filter)
    {
        var text = value.ToString();
        var isOnlyInQuery = filter.Parameter.Shape.Lists(text) && !filter.Member.Shape.Lists(text);
        return text.Length == 0 || (isOnlyInQuery && Wildcards.Contains(text, StringComparer.OrdinalIgnoreCase));
    }

    private static bool AreEqual(JsonElement held, JsonElement wanted) =>
        JsonEquality.Equal(held, wanted) || ItemIds.Of(WireJson.ToNode(held)) == ItemIds.Of(WireJson.ToNode(wanted));
}
