using static SpecMock.Generator.Escaping;
using static SpecMock.Generator.Fragments;

namespace SpecMock.Generator;

/// <summary>Writes an operation's typed request, which callbacks receive.</summary>
internal sealed class RequestEmitter(SourceWriter code, EmitContext context)
{
    private readonly ReplyEmitter replies = new(code, returnType: "global::SpecMock.MockReply");

    public void Write(OperationSpec route)
    {
        code.Member(
            $"""
            /// <summary>A request to {Code(route.Operation.ToString())}.</summary>
            [{Support}.Operation({context.ContractType}, {route.Names.Index})]
            {context.Accessibility} sealed class {route.RequestClass} : {Support}.TypedRequest
            """
        );
        code.Open();
        if (route.Body is { } body)
        {
            code.Member(
                $"""
                /// <summary>The body.</summary>
                public {body.Text} Body => ReadBody<{body.Text}>();
                """
            );
        }

        foreach (var group in ParameterGroup.Of(route))
        {
            WriteValues(route, group);
        }

        replies.Write(route);
        code.Close();
    }

    private void WriteValues(OperationSpec route, ParameterGroup group)
    {
        var type = group.Name + "Values";
        var location = group.Name.ToLowerInvariant();
        code.Member(
            $"""
            /// <summary>The declared {location} values.</summary>
            public {type} {group.Name} => new(this);

            /// <summary>The declared {location} values of a request.</summary>
            public readonly struct {type}({route.RequestClass} request)
            """
        );
        code.Open();
        var names = group.PropertyNames(type);
        for (var i = 0; i < names.Length; i++)
        {
            WriteValue(group.Parameters[i], names[i]);
        }

        code.Close();
    }

    private void WriteValue(ParameterSpec spec, string name)
    {
        var type = spec.Parameter.Required ? spec.Type.Text : spec.Type.OptionalText;
        code.Member(
            $"""
            /// <summary>{Summaries.Of(spec.Parameter)}</summary>
            public {type} {name} => request.ReadParameter<{type}>({spec.Index});
            """
        );
    }
}
