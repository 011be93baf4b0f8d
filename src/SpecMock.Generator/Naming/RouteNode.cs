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

    /// <summary>The properties of the trail as one name, such as <c>UsersApiKeys</c>.</summary>
    public string TrailName => string.Concat(Trail.Select(step => step.Property));

    public RouteNode GetOrAddChild(string childSegment)
    {
        if (!Children.TryGetValue(childSegment, out var child))
        {
            child = new RouteNode(childSegment, this);
            Children.Add(childSegment, child);
        }

        return child;
    }
}
