namespace SpecMock;

/// <summary>Writes a route as a user would recognise it: <c>GET /users/42 [query parameter 'limit': 10]</c>.</summary>
internal static class RouteText
{
    public static string Describe(RouteSpec spec, Secrets secrets)
    {
        var path = PathOf(spec, secrets);
        var details = new List<string>();
        foreach (var condition in spec.Conditions)
        {
            if (condition is ParameterCondition { IsInPath: true, Test: EqualTest { Expected: JsonValue value } } constant)
            {
                var shown = secrets.Mask(constant.Name, WireJson.ToPlainText(value));
                path = path.Replace($"{{{constant.Name}}}", shown, StringComparison.Ordinal);
            }
            else if (condition is not ParameterCondition { IsInPath: true, Test: PresenceTest })
            {
                details.Add(condition.Describe(secrets));
            }
        }

        if (spec.Scenario is not null)
        {
            details.Add($"scenario '{spec.Scenario.Name}': '{spec.State}'");
        }

        if (spec.WaitsForNthCall)
        {
            details.Add($"call {spec.OnlyCall}");
        }

        var target = spec.IsFallback ? "the fallback" : $"{spec.Method ?? "ANY"} {path}";
        return details.Count == 0 ? target : $"{target} [{string.Join("; ", details)}]";
    }

    /// <summary>The template or pattern, without a pattern's query, which stands among the conditions.</summary>
    public static string PathOf(RouteSpec spec, Secrets secrets)
    {
        if (spec.Operation is not null)
        {
            return spec.Operation.Path;
        }

        var text = spec.Pattern?.ToString() ?? "*";
        var hasQuery = spec.Pattern?.Query.Count > 0;
        return secrets.MaskPreview(hasQuery ? text[..UrlPatternText.StartOfQuery(text)] : text);
    }
}
