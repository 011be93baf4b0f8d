namespace SpecMock.Generator;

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
        var listed = contract.Operations.TakeWhile(operation => !operation.IsFromExtension).ToList();
        var prefix = new PathPrefix(listed.Count > 0 ? listed : contract.Operations, pathPrefix);
        Root.ClassName = mockName;

        // Those from an extension are named in a round of their own, so that they rename none of the others.
        var routes = new List<NamedRoute>();
        foreach (var round in contract.Operations.GroupBy(operation => operation.IsFromExtension))
        {
            foreach (var operation in round)
            {
                routes.Add(Place(operation, routes.Count, prefix));
            }

            NameWhatIsNew();
        }

        Routes = routes;
        Nodes = ListNodes();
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
        var hasParameters = literals.Length > 1;
        if (!hasParameters)
        {
            return last;
        }

        if (last.StartsWith(":", StringComparison.Ordinal))
        {
            return last.Substring(1);
        }

        var parenthesis = literals[0].IndexOf('(');
        return parenthesis > 0 ? literals[0].Substring(0, parenthesis) : "";
    }

    private NamedRoute Place(Operation operation, int index, PathPrefix prefix)
    {
        var names = prefix.NamedSegments(operation.Path).Select(NameIn).Where(name => name.Length > 0);
        var node = Root;
        foreach (var name in names.Take(MaxDepth))
        {
            node = node.GetOrAddChild(name);
        }

        var route = new NamedRoute(operation, index, node);
        node.Routes.Add(route);
        return route;
    }

    private List<RouteNode> ListNodes()
    {
        List<RouteNode> nodes = [Root];
        for (var i = 0; i < nodes.Count; i++)
        {
            nodes.AddRange(nodes[i].Children.Values);
        }

        return nodes;
    }

    private void NameWhatIsNew()
    {
        foreach (var node in ListNodes())
        {
            NameChildren(node);
            NameMethods(node);
        }
    }

    private void NameChildren(RouteNode node)
    {
        // A member cannot have the name of its class.
        var scope = new NameScope([node.ClassName, .. node.Children.Values.Select(child => child.Property)]);
        var children = node.Children.Values.Where(child => child.Property.Length == 0).ToList();
        var names = scope.Assign(children.ConvertAll(child => child.Segment), suffixIfReserved: "Path");
        for (var i = 0; i < children.Count; i++)
        {
            var child = children[i];
            child.Property = names[i];
            child.ClassName = classes.Take(Identifiers.Shorten(child.TrailName) + "Path");
        }
    }

    // Methods with different numbers of parameters are overloads, so each number has a scope of its own.
    private void NameMethods(RouteNode node)
    {
        foreach (var sameCount in node.Routes.GroupBy(route => route.PathParameters.Count))
        {
            var methods = new NameScope([.. InheritedMethods, node.ClassName, .. sameCount.Select(route => route.Method)]);
            foreach (var sameVerb in sameCount.GroupBy(route => Identifiers.Pascal(route.Operation.Method)))
            {
                var tied = sameVerb.ToList();
                var suffixes = MethodSuffixes.For(tied);
                for (var i = 0; i < tied.Count; i++)
                {
                    if (tied[i].Method.Length == 0)
                    {
                        NameMethod(tied[i], sameVerb.Key, suffixes[i], methods);
                    }
                }
            }
        }
    }

    private void NameMethod(NamedRoute route, string verb, string suffix, NameScope methods)
    {
        route.Method = methods.Take(Identifiers.Shorten(verb + suffix));

        var methodNamesParameters = suffix.StartsWith("By", StringComparison.Ordinal);
        var byParameters = methodNamesParameters ? "" : MethodSuffixes.By(route.PathParameterNames);
        route.Stem = stems.Take(Identifiers.Shorten(route.Node.TrailName + route.Method + byParameters));
    }
}
