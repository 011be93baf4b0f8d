namespace SpecMock;

/// <summary>Writes a route as a user would recognise it: <c>GET /users/42 [query parameter 'limit': 10]</c>.</summary>
internal static class RouteText
{
    public static string Describe(RouteSpec spec)
    {
        var secrets = spec.Engine.Secrets;
        var path = PathOf(spec);
        var details = new List<string>();
        foreach (var condition in spec.Conditions)
        {
            if (condition is ParameterCondition { IsInPath: true, Test: EqualTest { Expected: JsonValue value } } constant)
            {
                path = path.Replace(
                    $"{{{constant.Name}}}",
                    secrets.Mask(constant.Name, WireJson.ToPlainText(value)),
                    StringComparison.Ordinal
                );
            }
            else if (condition is not ParameterCondition { IsInPath: true, Test: PresenceTest })
            {
                details.Add(condition.Describe(secrets));
            }
        }

        details.AddRange(spec.Scenario is null ? [] : [$"scenario '{spec.Scenario.Name}': '{spec.State}'"]);
        details.AddRange(spec.OnlyCall == 0 ? [] : [$"call {spec.OnlyCall}"]);
        var target = spec.IsFallback ? "the fallback" : $"{spec.Method ?? "ANY"} {path}";
        return details.Count == 0 ? target : $"{target} [{string.Join("; ", details)}]";
    }

    /// <summary>The template or pattern, without a pattern's query, which stands among the conditions.</summary>
    public static string PathOf(RouteSpec spec) =>
        spec.Operation?.Path
        ?? spec.Engine.Secrets.MaskPreview(
            spec.Pattern is { Query.Count: > 0 } pattern
                ? pattern.ToString()[..UrlPatternText.StartOfQuery(pattern.ToString())]
                : spec.Pattern?.ToString() ?? "*"
        );
}
