namespace SpecMock.Analyzers;

/// <summary>A route such as <c>api.OnGet("/users/:id")</c> whose method and pattern the source shows.</summary>
internal sealed class StringRoute
{
    /// <summary>Stands for a number or a UUID in an interpolated pattern.</summary>
    public const string Hole = "{…}";

    private StringRoute(string? method, string pattern, IOperation url)
    {
        Method = method;
        Pattern = pattern;
        Url = url;
        Shape = new UrlShape(pattern);
    }

    /// <summary>Null for any.</summary>
    public string? Method { get; }

    public string Pattern { get; }

    public IOperation Url { get; }

    public UrlShape Shape { get; }

    /// <summary>Null on a mock with no document.</summary>
    public OperationFinder? Finder { get; private set; }

    /// <summary>The path below the base path; null when the route may be meant for another service.</summary>
    public string? Path { get; private set; }

    /// <summary>The operations that the route can answer; null when that is not known.</summary>
    public List<Operation>? Matches { get; private set; }

    /// <summary>The one operation that the route is for, if there is one.</summary>
    public Operation? Operation => Method is not null && !Shape.IsOpenEnded && Matches is [var only] ? only : null;

    public static StringRoute? Read(IInvocationOperation start, BodyContext body)
    {
        var url = start.Argument("url");
        if (url is null)
        {
            return null;
        }

        var methodName = ReadMethodName(start, body.Flow);
        var pattern = ReadPattern(url, body.Flow);
        if (methodName is null || pattern is null)
        {
            return null;
        }

        var method = methodName == "Any" ? null : methodName.ToUpperInvariant();
        var route = new StringRoute(method, pattern, url);
        if (body.Project.FinderFor(start.Instance?.Type) is { } finder)
        {
            route.Finder = finder;
            route.Path = PathBelowBase(route.Shape, finder, start, body);
            route.Matches = route.FindMatches(finder);
        }

        return route;
    }

    private static string? PathBelowBase(UrlShape shape, OperationFinder finder, IInvocationOperation start, BodyContext body)
    {
        if (shape.Origin is null)
        {
            return shape.Path;
        }

        // A mock with its own base address ignores the document's servers.
        return new MockSetup(start, body).IsKnownToBePinned ? null : finder.BelowServer(shape.Origin, shape.Path);
    }

    private static string? ReadMethodName(IInvocationOperation start, ValueFlow flow)
    {
        var argument = start.Argument("method");
        if (argument is null)
        {
            return start.TargetMethod.Name.Substring("On".Length);
        }

        return flow.Origin(argument) switch
        {
            IPropertyReferenceOperation known when known.Property.ContainingType.SystemName() == "HttpMethod" => known.Property.Name,
            IObjectCreationOperation { Arguments: [var text] } => flow.Constant(text.Value) as string,
            _ => null,
        };
    }

    private static string? ReadPattern(IOperation argument, ValueFlow flow)
    {
        var url = flow.Origin(argument.AsWritten());
        if (url.ConstantValue.HasValue)
        {
            return url.ConstantValue.Value as string;
        }

        if (url is not IInterpolatedStringOperation interpolated)
        {
            return null;
        }

        var parts = interpolated.Parts.Select(part => ReadPart(part, flow)).ToList();
        return parts.Contains(null) ? null : string.Concat(parts);
    }

    private static string? ReadPart(IInterpolatedStringContentOperation part, ValueFlow flow)
    {
        if (part is IInterpolatedStringTextOperation text)
        {
            return flow.Constant(text.Text) as string;
        }

        if (part is not IInterpolationOperation { Alignment: null, FormatString: null } hole)
        {
            return null;
        }

        // A value of any other type could hold a slash or a query.
        var type = hole.Expression.Type;
        var isOneSegment = type?.IsInteger() == true || type.SystemName() == "Guid";
        return isOneSegment ? Hole : flow.Constant(hole.Expression) as string;
    }

    private List<Operation>? FindMatches(OperationFinder finder)
    {
        if (Path is null)
        {
            return null;
        }

        var takesAnyPath = Path.Length == 0 && Shape.IsOpenEnded;
        return takesAnyPath ? null : finder.Find(Method, Path, Shape.IsOpenEnded, Leniency.None);
    }
}
