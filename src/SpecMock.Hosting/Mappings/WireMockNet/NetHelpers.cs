using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>The helpers of WireMock.Net's templates that mappings mostly use.</summary>
internal static class NetHelpers
{
    public static Dictionary<string, TemplateHelper> All =>
        new()
        {
            ["JsonPath.SelectToken"] = call => Select(call).FirstOrDefault(),
            ["JsonPath.SelectTokens"] = SelectTokens,
            ["Regex.Match"] = RegexMatch,
            ["Random"] = Random,
            ["Random.Generate"] = Random,
            ["DateTime.Now"] = Now,
            ["DateTime.UtcNow"] = Now,
            ["Math.Add"] = call => call.Number(0) + call.Number(1),
            ["Math.Subtract"] = call => call.Number(0) - call.Number(1),
            ["Math.Multiply"] = call => call.Number(0) * call.Number(1),
            ["Math.Divide"] = call => call.Number(0) / call.Number(1),
            ["String.Uppercase"] = call => call.Text(0).ToUpperInvariant(),
            ["String.Lowercase"] = call => call.Text(0).ToLowerInvariant(),
            ["String.Trim"] = call => call.Text(0).Trim(),
            ["String.Append"] = call => call.Text(0) + call.Text(1),
            ["String.Concat"] = call => call.Text(0) + call.Text(1),
            ["String.Prepend"] = call => call.Text(1) + call.Text(0),
            ["String.Replace"] = call => TextHelpers.Replace(call, call.Text(1), call.Text(2)),
            ["String.Equal"] = call => call.Decide(call.Text(0) == call.Text(1)),
            ["String.Contains"] = call => call.Decide(call.Text(0).Contains(call.Text(1), StringComparison.Ordinal)),
            ["String.StartsWith"] = call => call.Decide(call.Text(0).StartsWith(call.Text(1), StringComparison.Ordinal)),
        };

    /// <summary>As .NET prints it.</summary>
    public static string Print(object? value) =>
        value switch
        {
            bool flag => flag.ToString(),
            TemplateMap or TemplateList { Text: null } => NetJsonBody.Indent(TemplateValues.ToJson(value)),
            _ => TemplateValues.Text(value),
        };

    private static IEnumerable<object?> Select(HelperCall call)
    {
        var found = JsonHelpers.JsonOf(call, call[0]) is { } json ? JsonPathParser.ParseNewtonsoft(call.Text(1)).Select(json, json) : [];
        return found.Select(value => TemplateValues.FromJson(value));
    }

    private static TemplateList? SelectTokens(HelperCall call)
    {
        var found = new TemplateList(Select(call));
        call.Block?.WriteWith(found);
        return call.Block is null ? found : null;
    }

    private static object? RegexMatch(HelperCall call)
    {
        var match = new Regex(call.Text(1), RegexOptions.CultureInvariant, JavaRegex.Limit).Match(call.Text(0));
        if (call.Block is null)
        {
            return match.Success ? match.Value : call[2];
        }

        var groups = match.Groups.Values.Select(group => KeyValuePair.Create(group.Name, group.Value));
        call.Block.WriteWith(match.Success ? TemplateValues.MapOf(groups, ignoresCase: false, values => values[0]) : call[2]);
        return null;
    }

    private static string Now(HelperCall call) =>
        call.Run.Now.UtcDateTime.ToString(call[0] is null ? "O" : call.Text(0), CultureInfo.InvariantCulture);

    private static object? Random(HelperCall call)
    {
        var run = call.Run;
        var least = call.Number("Min") ?? 0;
        return call.Text("Type") switch
        {
            "Guid" when call.Flag("Uppercase") => RandomHelpers.Uuid(run.Random).ToUpperInvariant(),
            "Guid" => RandomHelpers.Uuid(run.Random),
            "Integer" or "Long" or "Short" => RandomHelpers.Whole(run, least, call.Number("Max") ?? short.MaxValue),
            "Double" or "Float" => RandomHelpers.Between(run, least, call.Number("Max") ?? short.MaxValue),
            "Boolean" => run.Random.Next(2) == 1,
            "Text" => RandomHelpers.Characters(
                run,
                RandomHelpers.Letters,
                RandomHelpers.Whole(run, least, call.Number("Max") ?? least + 10)
            ),
            var other => throw call.Error($"has the types Guid, Integer, Long, Short, Double, Float, Boolean and Text, but not {other}"),
        };
    }
}
