using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>Parses a <see cref="JsonPath"/>. This part reads the steps.</summary>
internal sealed partial class JsonPathParser(string text, bool isNewtonsoft)
{
    private const string Quoted = """('(?<text>(\\.|[^'\\])*)'|"(?<text>(\\.|[^"\\])*)")""";

    private int position;

    /// <summary>In the dialect of WireMock.</summary>
    public static JsonPath Parse(string expression) => Parse(expression, isNewtonsoft: false);

    /// <summary>In the dialect of WireMock.Net, whose filters compare strictly, search with a pattern, and apply to lists alone.</summary>
    public static JsonPath ParseNewtonsoft(string expression) => Parse(expression, isNewtonsoft: true);

    private static JsonPath Parse(string expression, bool isNewtonsoft)
    {
        expression = expression.Trim();
        var rooted = expression is ['$' or '@', ..] ? expression : "$." + expression;
        var parser = new JsonPathParser(rooted, isNewtonsoft) { position = 1 };
        var path = parser.ReadSteps(isInFilter: false);
        parser.Expect(@"\z", "'.' or '['");
        return path;
    }

    private static int Index(Capture number) => int.Parse(number.Value, CultureInfo.InvariantCulture);

    private static int? Bound(Group number) => number.Success ? Index(number) : null;

    private static string Unescape(Capture quoted) => Regex.Replace(quoted.Value, @"\\(u[0-9a-fA-F]{4}|.)", escape =>
        {
            var standsForAnother = escape.Value[1] is 'n' or 'r' or 't' || escape.Length > 2;
            return standsForAnother ? Regex.Unescape(escape.Value) : escape.Value[1..];
        });

    private JsonPath ReadSteps(bool isInFilter)
    {
        var steps = new List<JsonPathStep>();
        var isDefinite = true;
        while (Take(@"\.\.|\.?(?=\[)|\.") is { } dots)
        {
            var isScanning = dots.Value == "..";
            if (isScanning)
            {
                steps.Add(JsonPathSteps.Descendants);
            }

            var (step, isSingle) = ReadStep(isInFilter, isScanning);
            steps.Add(step);
            isDefinite &= isSingle && !isScanning;
        }

        return new JsonPath(steps, isDefinite);
    }

    private (JsonPathStep Step, bool IsSingle) ReadStep(bool isInFilter, bool isScanning)
    {
        if (Take(@"\[\s*") is not null)
        {
            var selector = ReadSelector(isScanning);
            Expect(@"\s*\]", "']'");
            return selector;
        }

        if (Take(@"\*") is not null)
        {
            return (JsonPathSteps.Children, false);
        }

        if (Take(@"(?<name>\w+)\(\)") is { } call)
        {
            return (JsonPathSteps.Function(call.Groups["name"].Value), true);
        }

        var name = Expect(isInFilter ? @"[^.\[\]()\s=!<>&|,]+" : @"[^.\[(\s]+", "a name");
        return (JsonPathSteps.Members([name.Value]), true);
    }

    private (JsonPathStep Step, bool IsSingle) ReadSelector(bool isScanning)
    {
        if (Take(@"\*") is not null)
        {
            return (JsonPathSteps.Children, false);
        }

        if (Take(@"\?\s*(?=\()") is not null)
        {
            return (JsonPathSteps.Filter(ReadTerm().Invoke, isScanning, testsObjects: isScanning || !isNewtonsoft), false);
        }

        if (Take($@"{Quoted}(\s*,\s*{Quoted})*") is { } quoted)
        {
            var names = quoted.Groups["text"].Captures;
            return (JsonPathSteps.Members([.. names.Select(Unescape)]), names.Count == 1);
        }

        if (Take(@"(?<from>-?[0-9]{1,9})?\s*:\s*(?<to>-?[0-9]{1,9})?") is { } slice)
        {
            return (JsonPathSteps.Slice(Bound(slice.Groups["from"]), Bound(slice.Groups["to"])), false);
        }

        var list = Expect(@"(?<index>-?[0-9]{1,9})(\s*,\s*(?<index>-?[0-9]{1,9}))*", "a quoted name, an index, a slice, '*' or a filter");
        var indexes = list.Groups["index"].Captures;
        return (JsonPathSteps.Items([.. indexes.Select(Index)]), indexes.Count == 1);
    }

    private Match? Take(string pattern)
    {
        var match = Regex.Match(text[position..], $@"\A(?:{pattern})");
        position += match.Length;
        return match.Success ? match : null;
    }

    private Match Expect(string pattern, string what) =>
        Take(pattern) ?? throw new FormatException($"Expected {what} after '{text[..position]}'.");
}
