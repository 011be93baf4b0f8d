namespace SpecMock.Generator;

/// <summary>An operation's parameters of one location, with the names that C# knows them by.</summary>
internal sealed record ParameterGroup(string Name, IReadOnlyList<ParameterSpec> Parameters)
{
    public bool IsPath => Parameters[0].Parameter.Location == ParameterLocation.Path;

    public static IEnumerable<ParameterGroup> Of(OperationSpec route) =>
        route
            .Parameters.GroupBy(spec => NameOf(spec.Parameter.Location))
            .OrderBy(group => group.First().Parameter.Location)
            .Select(group => new ParameterGroup(group.Key, [.. group]));

    public string[] ArgumentNames() => new NameScope().Assign(WireNames(), Identifiers.Camel);

    public string[] PropertyNames(string declaringType) => new NameScope(declaringType).Assign(WireNames());

    private string[] WireNames() => [.. Parameters.Select(spec => spec.Parameter.Name)];

    private static string NameOf(ParameterLocation location) =>
        location switch
        {
            ParameterLocation.Path => "Path",
            ParameterLocation.Header => "Headers",
            ParameterLocation.Cookie => "Cookies",
            _ => "Query",
        };
}
