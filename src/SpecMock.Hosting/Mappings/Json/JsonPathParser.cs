using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>Parses a <see cref="JsonPath"/>. This part reads the steps.</summary>
internal sealed partial class JsonPathParser(string text)
{
    private const string Quoted = """('(?<text>(\\.|[^'\\])*)'|"(?<text>(\\.|[^"\\])*)")""";

    private int position;

    public static JsonPath Parse(string expression)
    {
        expression = expression.Trim();
        var parser = new JsonPathParser(expression is ['$' or '@', ..] ? expression : "$." + expression) { position = 1 };
        var path = parser.ReadSteps(isInFilter: false);
        return parser.Take(@"\z") is null ? throw parser.Expected("'.' or '['") : path;
    }

    private static JsonPathStep Members(IReadOnlyList<string> names) =>
        (current, _) =>
            names.SelectMany(name =>
                current.ValueKind == JsonValueKind.Object && JsonText.TryGetMember(current, name, out var member)
                    ? [member]
                    : Array.Empty<JsonElement>()
            );

    private static JsonPathStep Items(Func<int, IEnumerable<int>> indexes) =>
        (current, _) =>
            current.ValueKind == JsonValueKind.Array && JsonPath.Children(current) is var items
                ? indexes(items.Count).Where(index => index >= 0 && index < items.Count).Select(index => items[index])
                : [];

    private static int Index(Capture number, int count) =>
        int.Parse(number.Value, CultureInfo.InvariantCulture) is var index && index < 0 ? count + index : index;

    private static string Unescape(Capture quoted) =>
        Regex.Replace(quoted.Value, @"\\(u[0-9a-fA-F]{4}|.)", escape =>
            escape.Value[1] is 'n' or 'r' or 't' || escape.Length > 2 ? Regex.Unescape(escape.Value) : escape.Value[1..]
        );

    private static JsonPathStep Function(string name)
    {
        Func<JsonElement, object?> compute = name switch
        {
            "length" or "size" => value => value.ValueKind == JsonValueKind.String ? null : JsonPath.LengthOf(value),
            "min" => OfNumbers(Enumerable.Min),
            "max" => OfNumbers(Enumerable.Max),
            "sum" => OfNumbers(Enumerable.Sum),
            "avg" => OfNumbers(Enumerable.Average),
            "first" => value => JsonPath.Children(value) is [var first, ..] ? first : null,
            "last" => value => JsonPath.Children(value) is [.., var last] ? last : null,
            "keys" => value => value.ValueKind == JsonValueKind.Object ? JsonText.MembersOf(value).Keys : null,
            _ => throw new FormatException($"The function {name}() is not supported."),
        };
        return (current, _) => compute(current) is { } result ? [result as JsonElement? ?? JsonSerializer.SerializeToElement(result)] : [];
    }

    // Java writes a whole double as 3.0, and matchers compare that text.
    private static Func<JsonElement, object?> OfNumbers(Func<IEnumerable<double>, double> aggregate) =>
        value =>
            JsonPath.Children(value).Where(item => item.ValueKind == JsonValueKind.Number).Select(item => item.GetDouble()).ToList()
                is { Count: > 0 } numbers
                ? JsonMatchers.TryParse(aggregate(numbers).ToString("0.0###############", CultureInfo.InvariantCulture))
                : null;

    private JsonPath ReadSteps(bool isInFilter)
    {
        var steps = new List<JsonPathStep>();
        var name = isInFilter ? @"[^.\[\]()\s=!<>&|,]+" : @"[^.\[(\s]+";
        var isDefinite = true;
        while (Take(@"\.\.|\.?(?=\[)|\.") is { } dots)
        {
            var isScanning = dots.Value == "..";
            if (isScanning)
            {
                steps.Add((current, _) => JsonPath.SelfAndDescendants(current));
            }

            var (step, isSingle) =
                Take(@"\[\s*") is not null ? ReadBracket(isScanning)
                : Take(@"\*") is not null ? ((current, _) => JsonPath.Children(current), false)
                : Take(@"(?<name>\w+)\(\)") is { } call ? (Function(call.Groups["name"].Value), true)
                : (Members([(Take(name) ?? throw Expected("a name")).Value]), true);
            steps.Add(step);
            isDefinite &= isSingle && !isScanning;
        }

        return new JsonPath(steps, isDefinite);
    }

    private (JsonPathStep Step, bool IsSingle) ReadBracket(bool isScanning)
    {
        var selector = ReadSelector(isScanning);
        return Take(@"\s*\]") is null ? throw Expected("']'") : selector;
    }

    private (JsonPathStep Step, bool IsSingle) ReadSelector(bool isScanning)
    {
        if (Take(@"\*") is not null)
        {
            return ((current, _) => JsonPath.Children(current), false);
        }

        if (Take(@"\?\s*(?=\()") is not null)
        {
            // Unlike in RFC 9535, a filter on an object tests that object and not its members. A scan reaches a list's objects by itself.
            var test = ReadTerm();
            return (
                (current, root) =>
                    (
                        current.ValueKind switch
                        {
                            JsonValueKind.Array => JsonPath
                                .Children(current)
                                .Where(item => !isScanning || item.ValueKind != JsonValueKind.Object),
                            JsonValueKind.Object => [current],
                            _ => [],
                        }
                    ).Where(item => test(item, root)),
                false
            );
        }

        if (Take($@"{Quoted}(\s*,\s*{Quoted})*")?.Groups["text"].Captures is { } names)
        {
            return (Members([.. names.Select(Unescape)]), names.Count == 1);
        }

        if (Take(@"(?<from>-?[0-9]{1,9})?\s*:\s*(?<to>-?[0-9]{1,9})?")?.Groups is { } slice)
        {
            return (
                Items(count =>
                    Enumerable
                        .Range(0, count)
                        .Where(index =>
                            (!slice["from"].Success || index >= Index(slice["from"], count))
                            && (!slice["to"].Success || index < Index(slice["to"], count))
                        )
                ),
                false
            );
        }

        var indexes = (
            Take(@"(?<index>-?[0-9]{1,9})(\s*,\s*(?<index>-?[0-9]{1,9}))*")
            ?? throw Expected("a quoted name, an index, a slice, '*' or a filter")
        )
            .Groups["index"]
            .Captures;
        return (Items(count => indexes.Select(index => Index(index, count))), indexes.Count == 1);
    }

    private Match? Take(string pattern)
    {
        var match = Regex.Match(text[position..], $@"\A(?:{pattern})");
        position += match.Length;
        return match.Success ? match : null;
    }

    private FormatException Expected(string what) => new($"Expected {what} after '{text[..position]}'.");
}
