using System.Globalization;
using static SpecMock.Generator.EmitContext;
using static SpecMock.Generator.Escaping;

namespace SpecMock.Generator;

/// <summary>Writes the reply methods of an operation. A route has them to make a stub, and a request to make a reply in a callback.</summary>
internal sealed class ReplyEmitter(SourceWriter code)
{
    public void Write(RouteSpec route, string returnType)
    {
        if (route.Main is { } main)
        {
            Write(main, "Reply", takesStatus: false, returnType);
        }

        foreach (var reply in route.Replies)
        {
            Write(reply, reply.Method, takesStatus: !reply.Response.IsExact, returnType);
        }
    }

    private void Write(ReplySpec reply, string method, bool takesStatus, string returnType)
    {
        if (reply.IsSequence)
        {
            Write(
                reply,
                method,
                takesStatus,
                returnType,
                $"global::System.Collections.Generic.IEnumerable<{reply.Body!.Text}> items",
                "items"
            );
            Write(
                reply,
                method,
                takesStatus,
                returnType,
                $"global::System.Collections.Generic.IAsyncEnumerable<{reply.Body.Text}> items",
                "Items(items)"
            );
        }
        else
        {
            Write(
                reply,
                method,
                takesStatus,
                returnType,
                reply.Body is null ? null : reply.Body.Text + " body",
                reply.Body is null ? "null" : "body"
            );
        }
    }

    private void Write(ReplySpec reply, string method, bool takesStatus, string returnType, string? bodyParameter, string bodyArgument)
    {
        var response = reply.Response;
        var headers = new NameScope("status", "body", "items")
            .Assign([.. reply.Headers.Select(header => header.Parameter.Name)], Identifiers.Camel, "Header")
            .Select(Identifiers.Escape)
            .ToList();
        string?[] parameters =
        [
            takesStatus ? "int status" : null,
            bodyParameter,
            headers.Count > 0 ? ByName : null,
            .. reply.Headers.Select((header, i) => $"{header.Type.Name}? {headers[i]} = null"),
        ];
        var status = response.IsDefault ? "a status that is not listed" : response.Key;
        var media = reply.MediaIndex < 0 ? "no body" : Code(response.Content[reply.MediaIndex].Name);
        code.Summary(
            Sentences($"Answers {(takesStatus || response.IsExact ? status : "success")} with {media}.", Doc(response.Description))
        );
        code.Line(
            $"public {returnType} {method}({string.Join(", ", parameters.OfType<string>())}) => "
                + $"Respond({Literal(response.Key)}, {(takesStatus ? "status" : "null")}, {reply.MediaIndex.ToString(CultureInfo.InvariantCulture)}, {string.Join(", ", headers.Prepend(bodyArgument))});"
        );
    }
}
