namespace SpecMock.Hosting;

/// <summary>What each kind of step in a <see cref="JsonPath"/> selects. A negative index counts from the end.</summary>
internal static class JsonPathSteps
{
    public static JsonPathStep Children { get; } = (current, _) => JsonPath.Children(current);

    public static JsonPathStep Descendants { get; } = (current, _) => JsonPath.SelfAndDescendants(current);

    public static JsonPathStep Members(IReadOnlyList<string> names) => (current, _) => MembersOf(current, names);

    public static JsonPathStep Items(IReadOnlyList<int> indexes) =>
        (current, _) =>
        {
            var items = ItemsOf(current);
            var places = indexes.Select(index => FromStart(index, items.Count));
            return places.Where(place => place >= 0 && place < items.Count).Select(place => items[place]);
        };

    public static JsonPathStep Slice(int? from, int? to) =>
        (current, _) =>
        {
            var items = ItemsOf(current);
            return items.Take(FromStart(to ?? items.Count, items.Count)).Skip(FromStart(from ?? 0, items.Count));
        };

    /// <summary>Unlike in RFC 9535, a filter on an object tests that object and not its members.</summary>
    public static JsonPathStep Filter(Func<JsonElement, JsonElement, bool> test, bool isScanning, bool testsObjects) =>
        (current, root) =>
        {
            if (current.ValueKind == JsonValueKind.Object)
            {
                return testsObjects && test(current, root) ? [current] : [];
            }

            // A scan reaches a list's objects by itself.
            var candidates = ItemsOf(current).Where(item => !isScanning || item.ValueKind != JsonValueKind.Object);
            return candidates.Where(item => test(item, root));
        };

    public static JsonPathStep Function(string name) =>
        name switch
        {
            "length" or "size" => Computed(value => value.ValueKind == JsonValueKind.String ? null : JsonPath.LengthOf(value)),
            "keys" => Computed(value => value.ValueKind == JsonValueKind.Object ? JsonText.MembersOf(value).Keys : null),
            "min" => OfNumbers(Enumerable.Min),
            "max" => OfNumbers(Enumerable.Max),
            "sum" => OfNumbers(Enumerable.Sum),
            "avg" => OfNumbers(Enumerable.Average),
            "first" => (current, _) => JsonPath.Children(current).Take(1),
            "last" => (current, _) => JsonPath.Children(current).TakeLast(1),
            _ => throw new FormatException($"The function {name}() is not supported."),
        };

    private static int FromStart(int index, int count) => index < 0 ? count + index : index;

    private static List<JsonElement> ItemsOf(JsonElement value) => value.ValueKind == JsonValueKind.Array ? JsonPath.Children(value) : [];

    private static IEnumerable<JsonElement> MembersOf(JsonElement value, IReadOnlyList<string> names)
    {
        foreach (var name in names)
        {
            if (value.ValueKind == JsonValueKind.Object && JsonText.TryGetMember(value, name, out var member))
            {
                yield return member;
            }
        }
    }

    private static JsonPathStep Computed(Func<JsonElement, object?> compute) =>
        (current, _) => compute(current) is { } result ? [JsonSerializer.SerializeToElement(result)] : [];

    private static JsonPathStep OfNumbers(Func<IEnumerable<double>, double> aggregate) =>
        Computed(value =>
        {
            var numbers = JsonPath.Children(value).FindAll(item => item.ValueKind == JsonValueKind.Number);
            if (numbers.Count == 0)
            {
                return null;
            }

            // Java writes a whole double as 3.0, and matchers compare that text.
            var result = aggregate(numbers.Select(number => number.GetDouble()));
            return JsonMatchers.TryParse(result.ToString("0.0###############", CultureInfo.InvariantCulture));
        });
}
