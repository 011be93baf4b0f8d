namespace SpecMock.Analyzers;

/// <summary>A route such as <c>api.OnGet("/users/:id")</c> whose method and pattern the source shows.</summary>
internal sealed class StringRoute
{
    /// <summary>Stands for a number or a UUID in an interpolated pattern.</summary>
    public const string Hole = "{…}";

    private StringRoute(string? method, string pattern, IOperation url) =>
        (Method, Pattern, Url, Shape) = (method, pattern, url, new UrlShape(pattern));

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
        if (
            start.Argument("url") is not { } url
            || !TryReadMethod(start, body.Flow, out var method)
            || ReadPattern(body.Flow.Origin(url.AsWritten()), body.Flow) is not { } pattern
        )
        {
            return null;
        }

        var route = new StringRoute(method, pattern, url);
        if (body.Project.FinderFor(start.Instance?.Type) is { } finder)
        {
            var shape = route.Shape;
            route.Finder = finder;
            route.Path =
                shape.Origin is null ? shape.Path
                : new MockSetup(start, body).IsKnownToBePinned ? null
                : finder.BelowServer(shape.Origin, shape.Path);
            route.Matches =
                route.Path is null || (route.Path.Length == 0 && shape.IsOpenEnded)
                    ? null
                    : finder.Find(method, route.Path, shape.IsOpenEnded);
        }

        return route;
    }

    private static bool TryReadMethod(IInvocationOperation start, ValueFlow flow, out string? method)
    {
        var name = start.Argument("method") is not { } argument
            ? start.TargetMethod.Name.Substring("On".Length)
            : flow.Origin(argument) switch
            {
                IPropertyReferenceOperation { Property: var property } when property.ContainingType.SystemName() == "HttpMethod" =>
                    property.Name,
                IObjectCreationOperation { Arguments: [var text] } => flow.Constant(text.Value) as string,
                _ => null,
            };
        method = name == "Any" ? null : name?.ToUpperInvariant();
        return name is not null;
    }

    private static string? ReadPattern(IOperation url, ValueFlow flow)
    {
        if (url.ConstantValue.HasValue || url is not IInterpolatedStringOperation interpolated)
        {
            return url.ConstantValue.HasValue ? url.ConstantValue.Value as string : null;
        }

        // Any other hole could hold a slash or a query.
        var parts = interpolated
            .Parts.Select(part =>
                part switch
                {
                    IInterpolatedStringTextOperation text => flow.Constant(text.Text) as string,
                    IInterpolationOperation { Alignment: null, FormatString: null, Expression: { Type: { } type } hole } => type.IsInteger()
                    || type.SystemName() == "Guid"
                        ? Hole
                        : flow.Constant(hole) as string,
                    _ => null,
                }
            )
            .ToList();
        return parts.Contains(null) ? null : string.Concat(parts);
    }
}
