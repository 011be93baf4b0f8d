using static SpecMock.Generator.EmitContext;
using static SpecMock.Generator.Escaping;

namespace SpecMock.Generator;

/// <summary>Writes an operation's route builder and its typed request.</summary>
internal sealed class RouteEmitter(SourceWriter code, EmitContext context)
{
    private readonly ReplyEmitter replies = new(code);

    public void Write(RouteSpec route)
    {
        var attribute = $"[{Support}.Operation({context.MockType}, {route.Names.Index})]";
        WriteRoute(route, attribute);
        WriteRequest(route, attribute);
    }

    private void WriteRoute(RouteSpec route, string attribute)
    {
        // Route classes all end in Route, Request or Path, so within their namespace their plain names are safe.
        var types = $"{route.RouteClass}, {route.RequestClass}";
        code.Summary($"The route {Code(route.Operation.ToString())}.");
        code.Line(attribute);
        code.Open(
            $"{context.Accessibility} sealed class {route.RouteClass} : {Support}.OperationRoute<{types}{(route.Main is { Body: { } body, IsSequence: false } ? ", " + body.Text : "")}>"
        );
        code.Line($"internal {route.RouteClass}() {{ }}");
        foreach (var group in ParameterGroup.Of(route).Where(group => group.Name != "Path"))
        {
            WriteNarrowing(route, group);
        }

        if (route.Body is { } requestBody)
        {
            code.Summary("Requires this body. Keys that a model leaves unset may have any value.");
            code.Line($"public {route.RouteClass} WithBody({requestBody.Text} body) => NarrowBody(body);");
            code.Summary("Requires a body that satisfies the predicate.");
            code.Line(
                $"public {route.RouteClass} WithBody(global::System.Func<{requestBody.Name}, bool> predicate, "
                    + "[global::System.Runtime.CompilerServices.CallerArgumentExpression(\"predicate\")] string text = \"\") => NarrowBody(predicate, text);"
            );
        }

        replies.Write(route, $"global::SpecMock.Stub<{types}>");
        if (route.Main is null)
        {
            code.Summary("Answers 200 with no body. The document declares no response.");
            code.Line($"public global::SpecMock.Stub<{types}> Reply() => Reply(200);");
        }

        code.Close();
    }

    private void WriteNarrowing(RouteSpec route, ParameterGroup group)
    {
        var names = group.Names(Identifiers.Camel);
        code.Summary("Requires the parameters that are given; the others may have any value, or none.");
        code.Line(ByNameDoc);
        for (var i = 0; i < names.Length; i++)
        {
            code.Line(ParamDoc(names[i], ParameterGroup.Describe(group.Parameters[i].Parameter)));
        }

        var parameters = group.Parameters.Select(
            (spec, i) => $"{ParameterGroup.MatcherType(spec.Type)}? {Identifiers.Escape(names[i])} = null"
        );
        code.Line(
            $"public {route.RouteClass} With{group.Name}({ByName}, {string.Join(", ", parameters)}) => "
                + $"Narrow([{string.Join(", ", group.Parameters.Select(spec => spec.Index))}], {string.Join(", ", names.Select(Identifiers.Escape))});"
        );
    }

    private void WriteRequest(RouteSpec route, string attribute)
    {
        code.Summary($"A request to {Code(route.Operation.ToString())}.");
        code.Line(attribute);
        code.Open($"{context.Accessibility} sealed class {route.RequestClass} : {Support}.TypedRequest");
        if (route.Body is { } body)
        {
            code.Summary("The body.");
            code.Line($"public {body.Text} Body => ReadBody<{body.Text}>();");
        }

        foreach (var group in ParameterGroup.Of(route))
        {
            WriteValues(route, group);
        }

        replies.Write(route, "global::SpecMock.MockReply");
        code.Close();
    }

    private void WriteValues(RouteSpec route, ParameterGroup group)
    {
        var type = group.Name + "Values";
        var names = group.Names(shape: null, type);
        code.Summary($"The declared {group.Name.ToLowerInvariant()} values.");
        code.Line($"public {type} {group.Name} => new(this);");
        code.Summary($"The declared {group.Name.ToLowerInvariant()} values of a request.");
        code.Open($"public readonly struct {type}({route.RequestClass} request)");
        for (var i = 0; i < names.Length; i++)
        {
            var spec = group.Parameters[i];
            var valueType = spec.Parameter.Required ? spec.Type.Text : spec.Type.Name + "?";
            code.Summary(ParameterGroup.Describe(spec.Parameter));
            code.Line($"public {valueType} {names[i]} => request.ReadParameter<{valueType}>({spec.Index});");
        }

        code.Close();
    }
}
