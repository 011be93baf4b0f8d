using static SpecMock.Generator.Escaping;
using static SpecMock.Generator.Fragments;

namespace SpecMock.Generator;

/// <summary>Writes an operation's route builder, which narrows a stub and gives it its reply.</summary>
internal sealed class RouteEmitter(SourceWriter code, EmitContext context)
{
    public void Write(OperationSpec route)
    {
        WriteDeclaration(route);
        code.Open();
        code.Line($$"""internal {{route.RouteClass}}() { }""");
        foreach (var group in ParameterGroup.Of(route).Where(group => !group.IsPath))
        {
            WriteWithParameters(route, group);
        }

        if (route.Body is { } body)
        {
            WriteWithBody(route, body);
        }

        WriteReplies(route);
        code.Close();
    }

    // Route classes all end in Route, Request or Path, so within their namespace their plain names are safe.
    private void WriteDeclaration(OperationSpec route)
    {
        List<string> typeArguments = [route.RouteClass, route.RequestClass];
        if (route.Main is { Body: { } mainBody })
        {
            typeArguments.Add(mainBody.Text);
        }

        code.Member(
            $"""
            /// <summary>The route {Code(route.Operation.ToString())}.</summary>
            [{Support}.Operation({context.ContractType}, {route.Names.Index})]
            {context.Accessibility} sealed class {route.RouteClass} : {Support}.OperationRoute<{CommaList(typeArguments)}>
            """
        );
    }

    private void WriteWithParameters(OperationSpec route, ParameterGroup group)
    {
        var names = group.ArgumentNames();
        code.Member(
            $"""
            /// <summary>Requires the parameters that are given; the others may have any value, or none.</summary>
            {ByNameDoc}
            """
        );
        for (var i = 0; i < names.Length; i++)
        {
            code.Line(ParamDoc(names[i], group.Parameters[i].Parameter));
        }

        var arguments = Array.ConvertAll(names, Identifiers.Escape);
        var parameters = CommaList(group.Parameters.Select((spec, i) => $"{MatcherOf(spec.Type)}? {arguments[i]} = null"));
        var indexes = string.Join(", ", group.Parameters.Select(spec => spec.Index));
        code.Line($"public {route.RouteClass} With{group.Name}({ByName}, {parameters}) => Narrow([{indexes}], {CommaList(arguments)});");
    }

    private void WriteWithBody(OperationSpec route, TypeRef body)
    {
        const string PredicateText = $"[{CompilerServices}.CallerArgumentExpression(\"predicate\")] string text = \"\"";
        var predicate = $"global::System.Func<{body.Name}, bool> predicate";
        code.Member(
            $"""
            /// <summary>Requires this body. Keys that a model leaves unset may have any value.</summary>
            public {route.RouteClass} WithBody({body.Text} body) => NarrowBody(body);

            /// <summary>Requires a body that satisfies the predicate.</summary>
            public {route.RouteClass} WithBody({predicate}, {PredicateText}) => NarrowBody(predicate, text);
            """
        );
    }

    private void WriteReplies(OperationSpec route)
    {
        var stub = $"global::SpecMock.Stub<{route.RouteClass}, {route.RequestClass}>";
        new ReplyEmitter(code, stub).Write(route);
        if (route.Main is null)
        {
            code.Member(
                $"""
                /// <summary>Answers 200 with no body. The document declares no response.</summary>
                public {stub} Reply() => Reply(200);
                """
            );
        }
    }
}
