using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Finds the route that was meant by an operation's id, or by the chain of another kind of client.</summary>
internal static class RouteGuess
{
    private const string Rule = "A route is named from its path and its method, which takes all the path's parameters.";

    public static Finding? For(FailedLink failed)
    {
        if (AsStringRoute(failed) is { } stringRoute)
        {
            return stringRoute;
        }

        var links = LinksOfStart(failed);
        var root = links[0].Receiver;
        var isUnknownStep = failed.Owner.IsRoute() && failed.Link.Call is not null && links[links.Count - 1] == failed.Link;
        if (isUnknownStep || failed.TypeOf(root) is not { } rootType || rootType.IsRoute())
        {
            return null;
        }

        var catalog = failed.Project.CatalogOf(rootType);
        List<string> names = [.. links.Select(link => link.Name).Where(name => name.Length > 0)];
        List<ArgumentSyntax> arguments = [.. links.SelectMany(link => link.Arguments)];
        var end = links[links.Count - 1];
        if (names.Count > 0 && catalog.Find(names, arguments.Count) is { } entry)
        {
            return Suggest(entry, arguments, root, end, failed);
        }

        // With no reply after it, the name may as well be an extension method that lacks its using.
        if (end.Next is null || failed.IsKnownName || catalog.Entries.Count == 0)
        {
            return null;
        }

        var example = catalog.Entries[0];
        var call = example.Call(root.ToString(), example.PathParameters.Select(parameter => parameter.Name));
        return failed.Explain(
            $"The document has no such operation. {Rule} For example, {example.Operation} is {call}. OnGet and its like take a URL."
        );
    }

    private static Finding? AsStringRoute(FailedLink failed)
    {
        var link = failed.Link;
        var takesUrl = link.Arguments is [var url] && failed.TypeOf(url.Expression).SystemName() is "String" or "Uri";
        if (!takesUrl || !FailedLink.Has(failed.Owner, "On" + link.Name))
        {
            return null;
        }

        var code = $"On{link.Name}({link.ArgumentText})";
        return failed.Explain($"For a route by its URL, write {link.Receiver}.{FailedLink.Quote(code)}.").With(failed.Replace(code));
    }

    /// <summary>The links from the mock to the last one before the conditions and the reply.</summary>
    private static List<Link> LinksOfStart(FailedLink failed)
    {
        var earlier = failed.Link.Earlier().TakeWhile(link => IsPartOfPath(link, failed)).Reverse();
        var later = failed.Link.Later().TakeWhile(link => !StepGuess.IsNamedLikeStep(link, failed.Model.Compilation));
        return [.. earlier, failed.Link, .. later];
    }

    private static bool IsPartOfPath(Link link, FailedLink failed) =>
        failed.Model.GetSymbolInfo(link.Whole).Symbol switch
        {
            IPropertySymbol property => property.Type.IsRouteGroup()
                && (property.ContainingType.IsMock() || property.ContainingType.IsRouteGroup()),
            IMethodSymbol method => method.StartsRoute() && !method.IsFromSpecMock(),
            _ => false,
        };

    private static Finding? Suggest(RouteEntry entry, List<ArgumentSyntax> arguments, ExpressionSyntax root, Link end, FailedLink failed)
    {
        // The name is right and the arguments are not, which the compiler and SPM107 explain.
        if (failed.IsKnownName && failed.Link.Call is not null && failed.Link.Name == entry.Method.Name)
        {
            return null;
        }

        var count = entry.PathParameters.Count();
        var anyValues = Enumerable.Repeat(failed.NameOf("SpecMock.Any") + ".Value", count);
        var values = arguments.Select(argument => argument.Expression.ToString()).Concat(anyValues).Take(count);
        var code = entry.Call(root.ToString(), values);
        var finding = failed.Explain($"{Rule} For {entry.Operation}, write {FailedLink.Quote(code)}.");
        if (arguments.Count > count)
        {
            return finding with { Text = finding.Text + " Other values go in WithQuery, WithHeaders or WithBody." };
        }

        return finding.With(failed.Replace("Change to " + FailedLink.Quote(code), root.SpanStart, end.Whole, code));
    }
}
