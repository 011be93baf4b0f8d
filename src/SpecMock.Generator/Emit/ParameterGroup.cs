namespace SpecMock.Generator;

/// <summary>An operation's parameters of one location, with the names that C# knows them by.</summary>
internal sealed record ParameterGroup(string Name, IReadOnlyList<ParameterSpec> Parameters)
{
    public static IEnumerable<ParameterGroup> Of(RouteSpec route) =>
        route
            .Parameters.GroupBy(spec => NameOf(spec.Parameter.Location))
            .OrderBy(group => group.First().Parameter.Location)
            .Select(group => new ParameterGroup(group.Key, [.. group]));

    /// <summary>A union or untyped value takes the plain matcher, since C# would not chain its conversion onto the typed one's.</summary>
    public static string MatcherType(TypeRef type) =>
        type switch
        {
            ListRef list => $"global::SpecMock.ListMatcher<{list.Item.Text}>",
            DeclaredRef { Spec: ModelSpec { Branches.Count: > 0 } } => "global::SpecMock.Matcher",
            _ when type.Name == TypeRef.Json.Name => "global::SpecMock.Matcher",
            _ => $"global::SpecMock.Matcher<{type.ConcreteName}>",
        };

    public static string Describe(Parameter parameter) =>
        Escaping.Sentences(
            Escaping.Doc(parameter.Description) is { Length: > 0 } text ? text : ModelEmitter.Describe(parameter.Schema),
            $"({Escaping.Code(parameter.Name)})"
        );

    public string[] Names(Func<string, string>? shape, params string[] reserved) =>
        new NameScope(reserved).Assign([.. Parameters.Select(spec => spec.Parameter.Name)], shape);

    private static string NameOf(ParameterLocation location) =>
        location switch
        {
            ParameterLocation.Path => "Path",
            ParameterLocation.Header => "Headers",
            ParameterLocation.Cookie => "Cookies",
            _ => "Query",
        };
}
