using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Reports a string route that leads to no operation (SPM107), and any route that leads to a deprecated one (SPM110).</summary>
internal sealed class RouteStartRule(BodyContext body, Reporter reporter)
{
    public void Run(IInvocationOperation start)
    {
        var route = body.StringRouteOf(start);
        if (body.OperationOf(start) is { Details.Deprecated: true } operation)
        {
            reporter.Report(
                Descriptors.Deprecated,
                (route?.Url.Syntax ?? start.NameSyntax()).GetLocation(),
                $"{operation} is deprecated ({operation.Details.Position})"
            );
        }

        if (route is { Matches.Count: 0, Finder: { } finder, Path: { } path } && !Sequel.Of(start, body.Flow).MayGoOffSpec)
        {
            var text =
                $"{route.Method ?? "The route"} {route.Pattern} matches no operation in {finder.Stored.DocumentFile}{Hint(route, finder, path)}";
            reporter.Report([new Finding(Descriptors.UnknownRoute, route.Url.Syntax, text)], "", start, start.Syntax);
        }
    }

    /// <summary>
    /// When a document loses GET /users/{id} but keeps GET /users, the compiler says only that 42 is not a ByName.
    /// This adds the cause to that error.
    /// </summary>
    public void ExplainFailedCall(IOperation failed)
    {
        if (failed.Syntax is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call)
        {
            return;
        }

        var methods = failed
            .SemanticModel!.GetMemberGroup(access)
            .OfType<IMethodSymbol>()
            .Where(method => method.StartsRoute() && !method.IsFromSpecMock())
            .ToList();
        var count = call.ArgumentList.Arguments.Count;
        if (methods.Count > 0 && methods.TrueForAll(method => method.FirstNamedParameter() - 1 != count))
        {
            var declared = string.Join(" and ", methods.Select(method => body.Types.OperationOf(method.ReturnType)));
            var message =
                $"The document has no operation here with {count} path parameter{(count == 1 ? "" : "s")}; {access.Name} stands for {declared}";
            reporter.Report(Descriptors.UnknownRoute, access.Name.GetLocation(), message);
        }
    }

    private static string Hint(StringRoute route, OperationFinder finder, string path)
    {
        var isOpenEnded = route.Shape.IsOpenEnded;
        if (finder.Find(null, path, isOpenEnded) is { Count: > 0 } otherMethods)
        {
            return "; that path has " + string.Join(", ", otherMethods.Select(operation => operation.Method).Distinct());
        }

        if (
            finder.BasePaths.Find(basePath =>
                basePath.Match(path) is > 0 and var length && finder.Find(route.Method, path.Substring(length), isOpenEnded).Count > 0
            ) is
            { } repeated
        )
        {
            return $"; a route is relative to the base path, so leave out {repeated.Text}";
        }

        // Values are taken out of the path, so that /user/1 is near to /users/{id}.
        var byShape = finder
            .Stored.Contract.Operations.Where(operation => route.Method is null || operation.Method == route.Method)
            .ToLookup(operation => Outline(operation.Path));
        return NearestName.Find(Outline(path), byShape.Select(same => same.Key)) is { } nearest
            ? $"; did you mean {byShape[nearest].First()}?"
            : "";

        static string Outline(string path) =>
            string.Concat(
                UrlShape
                    .Segments(path)
                    .Select(segment => "/" + (segment.Shape.Length > 0 && segment.Shape.All(char.IsDigit) ? "{}" : segment.Shape))
            );
    }
}
