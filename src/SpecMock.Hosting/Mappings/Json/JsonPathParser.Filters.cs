using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

// This part reads what stands in [?( )].
internal sealed partial class JsonPathParser
{
    private const int MaxNesting = 32;

    private int nesting;

    private delegate bool Test(JsonElement current, JsonElement root);

    /// <summary>Gives an undefined element for a path that leads nowhere.</summary>
    private delegate JsonElement Operand(JsonElement current, JsonElement root);

    private static Func<JsonElement, JsonElement, bool>? Comparison(string name) =>
        name switch
        {
            "==" => AreEqual,
            "!=" => (left, right) => !AreEqual(left, right),
            "===" => AreSame,
            "!==" => (left, right) => !AreSame(left, right),
            "<" => (left, right) => Order(left, right) < 0,
            "<=" => (left, right) => Order(left, right) <= 0,
            ">" => (left, right) => Order(left, right) > 0,
            ">=" => (left, right) => Order(left, right) >= 0,
            "in" => IsIn,
            "nin" => (left, right) => !IsIn(left, right),
            "subsetof" => (left, right) => left.ValueKind == JsonValueKind.Array && left.EnumerateArray().All(item => IsIn(item, right)),
            "anyof" => (left, right) => left.ValueKind == JsonValueKind.Array && left.EnumerateArray().Any(item => IsIn(item, right)),
            "noneof" => (left, right) => left.ValueKind == JsonValueKind.Array && !left.EnumerateArray().Any(item => IsIn(item, right)),
            "contains" => (left, right) =>
                left.ValueKind == JsonValueKind.String && right.ValueKind == JsonValueKind.String
                    ? JsonText.Of(left).Contains(JsonText.Of(right), StringComparison.Ordinal)
                    : IsIn(right, left),
            "size" => (left, right) => right.ValueKind == JsonValueKind.Number && JsonPath.LengthOf(left) == right.GetDouble(),
            "empty" => (left, right) => JsonPath.LengthOf(left) is { } length && (length == 0) == (right.ValueKind == JsonValueKind.True),
            _ => null,
        };

    private static bool AreSame(JsonElement left, JsonElement right) =>
        left.ValueKind != JsonValueKind.Undefined && right.ValueKind != JsonValueKind.Undefined && JsonEquality.Equal(left, right);

    // Jayway takes 1 and '1' for equal.
    private static bool AreEqual(JsonElement left, JsonElement right) =>
        (left.ValueKind, right.ValueKind) switch
        {
            (JsonValueKind.Number, JsonValueKind.String) => AreSame(left, JsonMatchers.TryParse(JsonText.Of(right)) ?? default),
            (JsonValueKind.String, JsonValueKind.Number) => JsonText.Of(left) == right.GetRawText(),
            _ => AreSame(left, right),
        };

    private static bool IsIn(JsonElement item, JsonElement list) =>
        list.ValueKind == JsonValueKind.Array && list.EnumerateArray().Any(other => AreEqual(item, other));

    private static int? Order(JsonElement left, JsonElement right) =>
        (left.ValueKind, right.ValueKind) switch
        {
            (JsonValueKind.Number, JsonValueKind.Number) => left.TryGetDecimal(out var a) && right.TryGetDecimal(out var b)
                ? a.CompareTo(b)
                : left.GetDouble().CompareTo(right.GetDouble()),
            (JsonValueKind.String, JsonValueKind.String) => string.CompareOrdinal(JsonText.Of(left), JsonText.Of(right)),
            _ => null,
        };

    private static bool AnyMatches(JsonElement value, Regex regex)
    {
        var items = value.ValueKind == JsonValueKind.Array ? JsonPath.Children(value) : [value];
        return items.Select(JsonPath.TextOf).OfType<string>().Any(regex.IsMatch);
    }

    private Test ReadAlternatives() => ReadChain(@"\s*\|\|", () => ReadChain(@"\s*&&", ReadTerm, needsAll: true), needsAll: false);

    private Test ReadChain(string separator, Func<Test> read, bool needsAll)
    {
        List<Test> tests = [read()];
        while (Take(separator) is not null)
        {
            tests.Add(read());
        }

        return (current, root) => needsAll ? tests.TrueForAll(test => test(current, root)) : tests.Exists(test => test(current, root));
    }

    private Test ReadTerm() =>
        Nested(() =>
        {
            if (Take(@"\s*!") is not null)
            {
                var negated = ReadTerm();
                return (current, root) => !negated(current, root);
            }

            if (Take(@"\s*\(") is null)
            {
                return ReadComparison();
            }

            var inner = ReadAlternatives();
            Expect(@"\s*\)", "')'");
            return inner;
        });

    private Test ReadComparison()
    {
        var left = ReadOperand();
        if (Take(@"\s*=~\s*/(?<pattern>(\\.|[^/\\])*)/(?<flags>[ims]*)")?.Groups is { } found)
        {
            var flags = found["flags"].Value;
            var options = flags.Length == 0 ? "" : $"(?{flags})";
            var pattern = options + found["pattern"].Value;
            var regex = isNewtonsoft ? JavaRegex.Anywhere(pattern) : JavaRegex.Whole(pattern, RegexOptions.None);
            return (current, root) => AnyMatches(left(current, root), regex);
        }

        if (Take(@"\s*(?<name>[=!<>]+|[a-zA-Z]+)")?.Groups["name"].Value is not { } name)
        {
            return (current, root) => left(current, root).ValueKind != JsonValueKind.Undefined;
        }

        if (isNewtonsoft && (name == "==" || name == "!="))
        {
            name += "=";
        }

        var compare = Comparison(name.ToLowerInvariant()) ?? throw new FormatException($"The operator '{name}' is not supported.");
        var right = ReadOperand();
        return (current, root) => compare(left(current, root), right(current, root));
    }

    private Operand ReadOperand()
    {
        if (Take(@"\s*(?<start>[@$])")?.Groups["start"].Value is not { } start)
        {
            var literal = WireJson.ToElement(ReadLiteral());
            return (_, _) => literal;
        }

        var path = ReadSteps(isInFilter: true);
        return (current, root) =>
        {
            var found = path.Select(start == "@" ? current : root, root);
            return path.IsDefinite || found.Count == 0 ? found.FirstOrDefault() : JsonPath.ListOf(found);
        };
    }

    private JsonNode? ReadLiteral() =>
        Nested(() =>
        {
            if (Take(@"\s*" + Quoted) is { } quoted)
            {
                return Unescape(quoted.Groups["text"]);
            }

            if (Take(@"\s*\[") is null)
            {
                var scalar = Expect(@"\s*(-?[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?|true|false|null)", "a path or a value");
                return WireJson.ParseNode(scalar.Value);
            }

            var items = new JsonArray();
            while (Take(@"\s*\]") is null)
            {
                if (items.Count > 0)
                {
                    Expect(@"\s*,", "',' or ']'");
                }

                items.Add(ReadLiteral());
            }

            return items;
        });

    private T Nested<T>(Func<T> read)
    {
        if (nesting == MaxNesting)
        {
            throw new FormatException($"It is nested more than {MaxNesting} levels deep.");
        }

        nesting++;
        var result = read();
        nesting--;
        return result;
    }
}
