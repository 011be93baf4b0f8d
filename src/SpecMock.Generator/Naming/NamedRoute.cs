namespace SpecMock.Generator;

/// <summary>An operation with the names that C# knows it by.</summary>
internal sealed class NamedRoute(Operation operation, int index, RouteNode node)
{
    public Operation Operation { get; } = operation;

    /// <summary>The operation's place in the contract.</summary>
    public int Index { get; } = index;

    public RouteNode Node { get; } = node;

    public IReadOnlyList<Parameter> PathParameters { get; } =
    [.. operation.Details.Parameters.Where(parameter => parameter.Location == ParameterLocation.Path)];

    public IEnumerable<string> PathParameterNames => PathParameters.Select(parameter => parameter.Name);

    public string Method { get; set; } = "";

    /// <summary>The start of the names of its route class, request class and inline models.</summary>
    public string Stem { get; set; } = "";

    public string[] Arguments => field ??= new NameScope("callerFile", "callerLine").Assign([.. PathParameterNames], Identifiers.Camel);

    /// <summary>For example <c>Users.Get(id)</c>.</summary>
    public string Call
    {
        get
        {
            var properties = string.Concat(Node.Trail.Select(step => step.Property + "."));
            var arguments = string.Join(", ", Arguments.Select(Identifiers.Escape));
            return $"{properties}{Method}({arguments})";
        }
    }
}
