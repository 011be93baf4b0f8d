namespace SpecMock.Hosting;

internal sealed class TemplateList(IEnumerable<object?> items) : List<object?>(items)
{
    /// <summary>How the list is printed, if not item by item.</summary>
    public string? Text { get; set; }

    /// <summary>Members besides the items, such as a path's named parameters.</summary>
    public TemplateMap? Named { get; init; }

    /// <summary>True for the values of a header or a parameter, which mostly stand for their only one.</summary>
    public bool IsField { get; private init; }

    public static TemplateList OfField(IEnumerable<string> values, string text) => new(values) { Text = text, IsField = true };
}

internal sealed class TemplateMap(bool ignoresCase = false)
    : Dictionary<string, object?>(ignoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal)
{
    /// <summary>How the map is printed, if not member by member.</summary>
    public string? Text { get; set; }
}

/// <summary>All that a template handles: null, booleans, decimals, text, dates, and the lists and maps above.</summary>
internal static class TemplateValues
{
    public static object? Member(object? value, string name) =>
        value switch
        {
            TemplateMap map => map.GetValueOrDefault(name),
            TemplateList list => MemberOfList(list, name),
            string text when name == "length" => (decimal)text.Length,
            _ => null,
        };

    /// <summary>A list's items with their indexes, or a map's members with their names.</summary>
    public static IEnumerable<(object Key, object? Value)> Entries(object? value) =>
        value switch
        {
            TemplateList list => list.Select((item, index) => ((object)(decimal)index, item)),
            TemplateMap map => map.Select(member => ((object)member.Key, member.Value)),
            _ => [],
        };

    public static bool IsTruthy(object? value) => value is not (null or false or "" or 0m or TemplateList { Count: 0 });

    /// <summary>As Java prints it.</summary>
    public static string Text(object? value) =>
        value switch
        {
            null => "",
            bool flag => flag ? "true" : "false",
            TemplateList list => list.Text ?? $"[{string.Join(", ", list.Select(TextOfItem))}]",
            TemplateMap map => map.Text ?? $"{{{string.Join(", ", map.Select(member => $"{member.Key}={TextOfItem(member.Value)}"))}}}",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };

    public static decimal? TryNumber(object? value) =>
        decimal.TryParse(Text(value), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    public static decimal Number(object? value) => TryNumber(value) ?? throw new FormatException("A value is not a number.");

    public static object? FromJson(JsonElement json, bool ignoresCase = false)
    {
        switch (json.ValueKind)
        {
            case JsonValueKind.Object:
                var map = new TemplateMap(ignoresCase);
                foreach (var (name, member) in JsonText.MembersOf(json))
                {
                    map[name] = FromJson(member, ignoresCase);
                }

                return map;
            case JsonValueKind.Array:
                return new TemplateList(json.EnumerateArray().Select(item => FromJson(item, ignoresCase)));
            case JsonValueKind.Number:
                return FromJsonNumber(json);
            case JsonValueKind.True or JsonValueKind.False:
                return json.GetBoolean();
            default:
                return JsonPath.TextOf(json);
        }
    }

    public static JsonNode? ToJson(object? value) =>
        value switch
        {
            null => null,
            bool flag => flag,
            decimal number => number,
            TemplateList { IsField: true, Count: 1 } field => ToJson(field[0]),
            TemplateList list => new JsonArray([.. list.Select(ToJson)]),
            TemplateMap map => new JsonObject(map.Select(member => KeyValuePair.Create(member.Key, ToJson(member.Value)))),
            _ => Text(value),
        };

    public static TemplateMap MapOf(IEnumerable<KeyValuePair<string, string>> fields, bool ignoresCase, Func<string[], object?> toValue)
    {
        var map = new TemplateMap(ignoresCase);
        foreach (var values in fields.GroupBy(field => field.Key, field => field.Value, map.Comparer))
        {
            map[values.Key] = toValue([.. values]);
        }

        return map;
    }

    private static string TextOfItem(object? item) => item is null ? "null" : Text(item);

    private static object? MemberOfList(TemplateList list, string name)
    {
        if (int.TryParse(name, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var index))
        {
            // In WireMock -1 is the one before the last.
            return list.ElementAtOrDefault(index < 0 ? list.Count - 1 + index : index);
        }

        return list.Named?.GetValueOrDefault(name)
            ?? name switch
            {
                "first" => list.FirstOrDefault(),
                "last" => list.LastOrDefault(),
                "size" or "length" => (decimal)list.Count,
                _ => null,
            };
    }

    // Both servers read a fraction as a double, so 1.50 is printed as 1.5.
    private static object FromJsonNumber(JsonElement json)
    {
        if (!json.TryGetDecimal(out var number))
        {
            return json.GetRawText();
        }

        return number.Scale == 0 ? number : Number(number.ToString("0.0" + new string('#', 27), CultureInfo.InvariantCulture));
    }
}
