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
            var place = route?.Url.Syntax ?? start.NameSyntax();
            reporter.Report(Descriptors.Deprecated, place.GetLocation(), $"{operation} is deprecated ({operation.Details.Position})");
        }

        if (route is { Matches.Count: 0, Finder: { } finder, Path: { } path } && !Sequel.Of(start, body.Flow).MayGoOffSpec)
        {
            var stub = new StubLeniency(RouteOrigin.Of(start, body.Flow), start, isCheckedLate: true, body);
            reporter.Report(stub.Judge(leniency => Judge(route, finder, path, leniency)), "", start, start.Syntax);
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
        if (methods.Count > 0 && methods.TrueForAll(method => PathParameterCount(method) != count))
        {
            var declared = string.Join(" and ", methods.Select(method => body.Types.OperationOf(method.ReturnType)));
            var parameters = count == 1 ? "1 path parameter" : $"{count} path parameters";
            var message = $"The document has no operation here with {parameters}; {access.Name} stands for {declared}";
            reporter.Report(Descriptors.UnknownRoute, access.Name.GetLocation(), message);
        }
    }

    // They are all that stands before the guard.
    private static int PathParameterCount(IMethodSymbol start) => start.FirstNamedParameter() - 1;

    private static List<Finding> Judge(StringRoute route, OperationFinder finder, string path, Leniency leniency)
    {
        if (MatchesUnder(leniency))
        {
            return [];
        }

        var subject = $"{route.Method ?? "The route"} {route.Pattern}";
        var text = $"{subject} matches no operation in {finder.Stored.DocumentFile}{Hint(route, finder, path)}";
        var finding = new Finding(Descriptors.UnknownRoute, route.Url.Syntax, text);
        var anyCase = Waiver.Of(RuleNames.Case);
        return [MatchesUnder(leniency.With(anyCase)) ? finding.Needing(anyCase) : finding];

        bool MatchesUnder(Leniency taken) => finder.Find(route.Method, path, route.Shape.IsOpenEnded, taken).Count > 0;
    }

    private static string Hint(StringRoute route, OperationFinder finder, string path)
    {
        var withOtherMethods = finder.Find(method: null, path, route.Shape.IsOpenEnded, Leniency.None);
        if (withOtherMethods.Count > 0)
        {
            return "; that path has " + string.Join(", ", withOtherMethods.Select(operation => operation.Method).Distinct());
        }

        if (finder.BasePaths.Find(MatchesWithout) is { } repeated)
        {
            return $"; a route is relative to the base path, so leave out {repeated.Text}";
        }

        var byOutline = finder
            .Stored.Contract.Operations.Where(operation => route.Method is null || operation.Method == route.Method)
            .ToLookup(operation => Outline(operation.Path));
        var nearest = NearestName.Find(Outline(path), byOutline.Select(same => same.Key));
        return nearest is null ? "" : $"; did you mean {byOutline[nearest].First()}?";

        bool MatchesWithout(BasePath basePath)
        {
            var length = basePath.Match(path);
            return length > 0 && finder.Find(route.Method, path.Substring(length), route.Shape.IsOpenEnded, Leniency.None).Count > 0;
        }
    }

    // Numbers are taken out of the path, so that /user/1 is near to /users/{id}.
    private static string Outline(string path) =>
        string.Concat(UrlShape.Segments(path).Select(segment => IsNumber(segment.Shape) ? "/{}" : "/" + segment.Shape));

    private static bool IsNumber(string text) => text.Length > 0 && text.All(char.IsDigit);
}
