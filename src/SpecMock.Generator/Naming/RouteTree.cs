namespace SpecMock.Generator;

/// <summary>One step of a call such as <c>api.Users.ApiKeys.Post(id)</c>: the mock itself, or a literal segment.</summary>
internal sealed class RouteNode(string segment, RouteNode? parent)
{
    public string Segment { get; } = segment;

    public RouteNode? Parent { get; } = parent;

    public string Property { get; set; } = "";

    public string ClassName { get; set; } = "";

    public SortedDictionary<string, RouteNode> Children { get; } = new(StringComparer.Ordinal);

    public List<NamedRoute> Routes { get; } = [];

    /// <summary>The nodes from below the mock down to this one.</summary>
    public List<RouteNode> Trail => Parent is null ? [] : [.. Parent.Trail, this];
}

/// <summary>An operation with the names that C# knows it by.</summary>
internal sealed class NamedRoute(Operation operation, int index, RouteNode node)
{
    public Operation Operation { get; } = operation;

    /// <summary>The operation's place in the contract.</summary>
    public int Index { get; } = index;

    public RouteNode Node { get; } = node;

    public IReadOnlyList<Parameter> PathParameters { get; } =
    [.. operation.Details.Parameters.Where(parameter => parameter.Location == ParameterLocation.Path)];

    public string Method { get; set; } = "";

    /// <summary>The start of the names of its route class, request class and inline models.</summary>
    public string Stem { get; set; } = "";

    public string[] Arguments =>
        field ??= new NameScope("callerFile", "callerLine").Assign(
            [.. PathParameters.Select(parameter => parameter.Name)],
            Identifiers.Camel
        );

    /// <summary>For example <c>Users.Get(id)</c>.</summary>
    public string Call =>
        $"{string.Concat(Node.Trail.Select(step => step.Property + "."))}{Method}({string.Join(", ", Arguments.Select(Identifiers.Escape))})";
}

/// <summary>Names every operation from its method and path. It uses nothing of Roslyn, so the tool can list the same names.</summary>
internal sealed class RouteTree
{
    private const int MaxDepth = 32;

    // The mock's own methods. A path cannot clash with them, but an unusual HTTP method at the root could.
    private static readonly string[] InheritedMethods =
    [
        "Equals",
        "GetHashCode",
        "GetType",
        "ToString",
        "Finalize",
        "GetMock",
        "Start",
        "Dispose",
        "Verify",
        "Reset",
        "Calls",
        "Operations",
        "Stubs",
        "Fallback",
    ];

    private readonly NameScope classes = new();
    private readonly NameScope stems = new();

    public RouteTree(Contract contract, string mockName, string? pathPrefix)
    {
        var prefix = new PathPrefix(contract.Operations, pathPrefix);
        Root.ClassName = mockName;
        Routes = [.. contract.Operations.Select((operation, index) => Place(operation, index, prefix))];
        Nodes = [Root];
        for (var i = 0; i < Nodes.Count; i++)
        {
            NameChildren(Nodes[i]);
            NameMethods(Nodes[i]);
            Nodes.AddRange(Nodes[i].Children.Values);
        }
    }

    public RouteNode Root { get; } = new("", null);

    /// <summary>Parents before their children.</summary>
    public List<RouteNode> Nodes { get; }

    /// <summary>In the contract's order.</summary>
    public IReadOnlyList<NamedRoute> Routes { get; }

    // Of a segment with parameters, only a custom verb ({name}:cancel) or an OData entity set (users({id})) is a name.
    private static string NameIn(string segment)
    {
        var literals = new SegmentTemplate(segment).Literals;
        var last = literals[literals.Length - 1];
        return literals.Length == 1 ? last
            : last.StartsWith(":", StringComparison.Ordinal) ? last.Substring(1)
            : literals[0].IndexOf('(') is > 0 and var open ? literals[0].Substring(0, open)
            : "";
    }

    private static string By(IEnumerable<Parameter> parameters) =>
        string.Join("And", parameters.Select(parameter => Identifiers.Pascal(parameter.Name).TrimStart('_'))) is { Length: > 0 } names
            ? "By" + names
            : "";

    // What is left to tell two paths apart: text beside parameters, a query or fragment, a trailing slash.
    private static string Extras(NamedRoute route)
    {
        var path = route.Operation.Path;
        var end = PathTemplate.EndOfPath(path);
        var besideParameters = PathTemplate
            .Split(path)
            .Select(segment => new SegmentTemplate(segment))
            .Where(segment => segment.Names.Length > 0)
            .SelectMany(segment => segment.Literals);
        return Identifiers.Suffix(string.Join(" ", besideParameters) + " " + path.Substring(end))
            + (end > 1 && path[end - 1] == '/' ? "WithSlash" : "");
    }

    private static string[] TieBreakers(List<NamedRoute> tied)
    {
        var shared = tied.Select(route => route.PathParameters.Select(parameter => parameter.Name))
            .Aggregate((a, b) => a.Intersect(b))
            .ToList();
        var byOwn = tied.ConvertAll(route => By(route.PathParameters.Where(parameter => !shared.Contains(parameter.Name))));
        return [.. tied.Select((route, i) => byOwn.Count(other => other == byOwn[i]) == 1 ? byOwn[i] : byOwn[i] + Extras(route))];
    }

    private NamedRoute Place(Operation operation, int index, PathPrefix prefix)
    {
        var node = Root;
        foreach (var name in prefix.NamedSegments(operation.Path).Select(NameIn).Where(name => name.Length > 0).Take(MaxDepth))
        {
            node = node.Children.TryGetValue(name, out var child) ? child : node.Children[name] = new RouteNode(name, node);
        }

        var route = new NamedRoute(operation, index, node);
        node.Routes.Add(route);
        return route;
    }

    private void NameChildren(RouteNode node)
    {
        // A member cannot have the name of its class.
        var names = new NameScope(node.ClassName).Assign([.. node.Children.Keys], suffixIfReserved: "Path");
        foreach (var (child, name) in node.Children.Values.Zip(names, (child, name) => (child, name)))
        {
            child.Property = name;
            child.ClassName = classes.Take(Identifiers.Shorten(string.Concat(child.Trail.Select(step => step.Property))) + "Path");
        }
    }

    private void NameMethods(RouteNode node)
    {
        var trail = string.Concat(node.Trail.Select(step => step.Property));
        foreach (var overloads in node.Routes.GroupBy(route => route.PathParameters.Count))
        {
            var methods = new NameScope([.. InheritedMethods, node.ClassName]);
            foreach (var group in overloads.GroupBy(route => Identifiers.Pascal(route.Operation.Method)))
            {
                var tied = group.ToList();
                var suffixes = tied.Count == 1 ? [""] : TieBreakers(tied);
                for (var i = 0; i < tied.Count; i++)
                {
                    tied[i].Method = methods.Take(Identifiers.Shorten(group.Key + suffixes[i]));
                    tied[i].Stem = stems.Take(
                        Identifiers.Shorten(
                            trail
                                + tied[i].Method
                                + (suffixes[i].StartsWith("By", StringComparison.Ordinal) ? "" : By(tied[i].PathParameters))
                        )
                    );
                }
            }
        }
    }
}
