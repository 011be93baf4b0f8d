using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Explains a condition on the query, the headers or the cookies whose arguments have another form than it takes.</summary>
internal static class FieldGuess
{
    public static Finding? For(FailedLink failed)
    {
        var link = failed.Link;
        if (link.Call is null || MethodsOf(link.Name) is not var (typed, loose))
        {
            return null;
        }

        var declared = NamedParameters(failed.Owner, typed);
        var isNameAndValue = link.Arguments is [{ NameColon: null }, { NameColon: null }];
        if (isNameAndValue && link.Name != loose)
        {
            return failed.Suggest($"A name and a value go to {loose}.", $"{loose}({link.ArgumentText})");
        }

        var byName = declared.Count == 0 ? "" : $"{typed} takes the named arguments {string.Join(", ", declared)}, each of its own type. ";
        var reason = $"{byName}{loose}(name, value) takes any one field.";
        var pairs = PairsIn(link.Arguments);

        // A query's fields are mostly named as their arguments are, so a value of another type can still be matched as text.
        List<string>[] choices =
        [
            StepsOfQueryText(failed) ?? StepsOf(pairs, declared, typed, loose),
            typed == loose ? StepsOf(pairs, declared: [], typed, loose) : [],
        ];
        var code = choices
            .Select(steps => string.Join(".", steps))
            .FirstOrDefault(text => text.Length > 0 && failed.Replace(text) is not null);
        return code is null ? failed.Explain(reason) : failed.Suggest(reason, code);
    }

    /// <summary>The names that a generated method such as <c>WithQuery</c> gives the document's parameters.</summary>
    public static List<string> NamedParameters(ITypeSymbol route, string method) =>
        [
            .. route
                .GetMembers(method)
                .OfType<IMethodSymbol>()
                .SelectMany(overload => overload.Parameters.Skip(overload.FirstNamedParameter()))
                .Select(parameter => parameter.Name),
        ];

    private static (string Typed, string Loose)? MethodsOf(string name) =>
        name switch
        {
            "WithQuery" or "WithQueryString" => ("WithQuery", "WithQuery"),
            "WithHeader" or "WithHeaders" => ("WithHeaders", "WithHeader"),
            "WithCookie" or "WithCookies" => ("WithCookies", "WithCookie"),
            _ => null,
        };

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    /// <summary>The names and values in named arguments or in an anonymous object; none if a value has no name.</summary>
    private static List<(string Name, ExpressionSyntax Value)> PairsIn(IReadOnlyList<ArgumentSyntax> arguments)
    {
        if (arguments is [{ Expression: AnonymousObjectCreationExpressionSyntax made }])
        {
            return [.. made.Initializers.Select(member => (NameOf(member), member.Expression))];
        }

        var areAllNamed = arguments.All(argument => argument.NameColon is not null);
        return areAllNamed ? [.. arguments.Select(argument => (argument.NameColon!.Name.Identifier.ValueText, argument.Expression))] : [];
    }

    private static string NameOf(AnonymousObjectMemberDeclaratorSyntax member) =>
        (member.NameEquals?.Name ?? member.Expression).GetLastToken().ValueText;

    private static List<string> StepsOf(
        List<(string Name, ExpressionSyntax Value)> pairs,
        List<string> declared,
        string typed,
        string loose
    )
    {
        var named = new List<string>();
        var steps = new List<string>();
        foreach (var (name, value) in pairs)
        {
            if (NearestName.Find(name, declared) is { } parameter)
            {
                var escape = SyntaxFacts.GetKeywordKind(parameter) == SyntaxKind.None ? "" : "@";
                named.Add($"{escape}{parameter}: {value}");
            }
            else
            {
                steps.Add($"{loose}({Literal(name)}, {value})");
            }
        }

        return named.Count == 0 ? steps : [$"{typed}({string.Join(", ", named)})", .. steps];
    }

    /// <summary>Null unless the argument is text such as <c>a=1&amp;b=2</c>.</summary>
    private static List<string>? StepsOfQueryText(FailedLink failed)
    {
        var link = failed.Link;
        if (!link.Name.StartsWith("WithQuery", StringComparison.Ordinal) || link.Arguments is not [{ NameColon: null } only])
        {
            return null;
        }

        if (failed.Model.GetConstantValue(only.Expression).Value is not string query || !query.Contains('='))
        {
            return null;
        }

        return
        [
            .. query
                .TrimStart('?')
                .Split('&')
                .Select(field => field.Split(['='], 2))
                .Select(parts =>
                    $"WithQuery({Literal(Fields.Decode(parts[0]))}, {Literal(Fields.Decode(parts.ElementAtOrDefault(1) ?? ""))})"
                ),
        ];
    }
}
