using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Explains a typed route's method whose name is right and whose arguments are not.</summary>
internal static class PathArgumentGuess
{
    public static Finding? For(FailedLink failed)
    {
        var methods = FailedLink
            .MembersOf(failed.Owner)
            .OfType<IMethodSymbol>()
            .Where(method => method.Name == failed.Link.Name && method.StartsRoute() && !method.IsFromSpecMock())
            .ToList();
        return failed.Link.Call is null ? null : WithQuery(methods, failed) ?? WithBody(methods, failed) ?? WithWrongType(methods, failed);
    }

    private static int PathCount(IMethodSymbol method) => method.FirstNamedParameter() - 1;

    private static Finding? WithQuery(List<IMethodSymbol> methods, FailedLink failed)
    {
        foreach (var method in methods)
        {
            var queryNames = FieldGuess.NamedParameters(method.ReturnType, "WithQuery");
            var byPlace = failed.Link.Arguments.ToLookup(argument =>
                queryNames.Contains(argument.NameColon?.Name.Identifier.ValueText ?? "")
            );
            if (byPlace[true].Any() && byPlace[false].Count() == PathCount(method))
            {
                var code = $"{method.Name}({string.Join(", ", byPlace[false])}).WithQuery({string.Join(", ", byPlace[true])})";
                return failed.Suggest($"{method.Name} takes only the path's parameters.", code);
            }
        }

        return null;
    }

    private static Finding? WithBody(List<IMethodSymbol> methods, FailedLink failed)
    {
        var arguments = failed.Link.Arguments;
        var method = methods.Find(candidate => PathCount(candidate) == arguments.Count - 1);
        if (method is null || failed.Project.Types.OperationOf(method.ReturnType)?.Details.Body is null)
        {
            return null;
        }

        var body = arguments[arguments.Count - 1].Expression;
        if (failed.TypeOf(body) is not { } type || type.IsScalar() || type.IsMatcher())
        {
            return null;
        }

        var code = $"{method.Name}({string.Join(", ", arguments.Take(arguments.Count - 1))}).WithBody({body})";
        return failed.Suggest($"{method.Name} takes only the path's parameters.", code);
    }

    private static Finding? WithWrongType(List<IMethodSymbol> methods, FailedLink failed)
    {
        var arguments = failed.Link.Arguments;
        var method = methods.Find(candidate => PathCount(candidate) == arguments.Count);
        if (method is null || arguments.Count == 0)
        {
            return null;
        }

        var parameters = method
            .Parameters.Take(arguments.Count)
            .Select(parameter => $"{failed.NameOf(ValueTypeOf(parameter))} {parameter.Name}");
        var operation = failed.Project.Types.OperationOf(method.ReturnType);
        var reason = $"{operation} takes ({string.Join(", ", parameters)}), each as a value or as a matcher such as Any.Value.";
        var values = arguments.Select((argument, i) => Respell(argument, ValueTypeOf(method.Parameters[i]), failed));
        var code = $"{method.Name}({string.Join(", ", values)})";
        return failed.Replace(code) is null ? failed.Explain(reason) : failed.Suggest(reason, code);
    }

    private static ITypeSymbol ValueTypeOf(IParameterSymbol matcher) =>
        matcher.Type is INamedTypeSymbol { Name: "Matcher", TypeArguments: [var type] } ? type : matcher.Type;

    /// <summary>A literal or a predicate in the form that the parameter takes; any other argument as it is.</summary>
    private static string Respell(ArgumentSyntax argument, ITypeSymbol type, FailedLink failed) =>
        (argument.Expression as LiteralExpressionSyntax)?.Token.Value switch
        {
            null when argument.Expression is LambdaExpressionSyntax =>
                $"{argument.NameColon}{failed.NameOf("SpecMock.Any")}.Where<{failed.NameOf(type)}>({argument.Expression})",
            "*" => $"{argument.NameColon}{failed.NameOf("SpecMock.Any")}.Value",
            string text when type.IsInteger() && long.TryParse(text, out _) => $"{argument.NameColon}{text}",
            string text when type.SystemName() == "Guid" && Guid.TryParse(text, out _) =>
                $"{argument.NameColon}{failed.NameOf(type)}.Parse({argument.Expression})",
            int or long when type.SpecialType == SpecialType.System_String => $"{argument.NameColon}\"{argument.Expression}\"",
            _ => argument.ToString(),
        };
}
