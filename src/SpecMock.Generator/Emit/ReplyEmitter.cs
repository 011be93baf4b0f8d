using System.Globalization;
using static SpecMock.Generator.Escaping;
using static SpecMock.Generator.Fragments;

namespace SpecMock.Generator;

/// <summary>Writes the reply methods of an operation. A route has them to make a stub, and a request to reply in a callback.</summary>
internal sealed class ReplyEmitter(SourceWriter code, string returnType)
{
    public void Write(OperationSpec route)
    {
        if (route.Main is { } main)
        {
            WriteOverloads(main, "Reply", takesStatus: false);
        }

        foreach (var reply in route.Replies)
        {
            WriteOverloads(reply, reply.Method, takesStatus: !reply.Response.IsExact);
        }
    }

    /// <summary>The ways in which a caller can give the body, each of which is an overload.</summary>
    private static IEnumerable<BodyForm> BodyForms(ReplySpec reply)
    {
        if (reply.MediaIndex == ReplySpec.NoMedia)
        {
            yield return new BodyForm(Parameter: null, Argument: "null");
        }

        if (reply.Body is { } body)
        {
            yield return new BodyForm($"{body.Text} body", "body");
        }

        if (reply.Item is { } item)
        {
            yield return new BodyForm($"{Collections}.IEnumerable<{item.Text}> items", "items");
            yield return new BodyForm($"{Collections}.IAsyncEnumerable<{item.Text}> items", "Items(items)");
        }
    }

    private static string[] HeaderNames(ReplySpec reply)
    {
        var scope = new NameScope("status", "body", "items");
        string[] wireNames = [.. reply.Headers.Select(header => header.Parameter.Name)];
        var names = scope.Assign(wireNames, Identifiers.Camel, suffixIfReserved: "Header");
        return Array.ConvertAll(names, Identifiers.Escape);
    }

    private static IEnumerable<string> Parameters(ReplySpec reply, bool takesStatus, BodyForm body, string[] headerNames)
    {
        if (takesStatus)
        {
            yield return "int status";
        }

        if (body.Parameter is not null)
        {
            yield return body.Parameter;
        }

        if (headerNames.Length > 0)
        {
            yield return ByName;
        }

        for (var i = 0; i < headerNames.Length; i++)
        {
            yield return $"{reply.Headers[i].Type.OptionalText} {headerNames[i]} = null";
        }
    }

    private void WriteOverloads(ReplySpec reply, string method, bool takesStatus)
    {
        var headerNames = HeaderNames(reply);
        var responseKey = Literal(reply.Response.Key);
        var status = takesStatus ? "status" : "null";
        var mediaIndex = reply.MediaIndex.ToString(CultureInfo.InvariantCulture);
        foreach (var body in BodyForms(reply))
        {
            var parameters = CommaList(Parameters(reply, takesStatus, body, headerNames));
            var values = CommaList([body.Argument, .. headerNames]);
            code.Member(
                $"""
                /// <summary>{Summaries.Of(reply, takesStatus)}</summary>
                public {returnType} {method}({parameters}) => Respond({responseKey}, {status}, {mediaIndex}, {values});
                """
            );
        }
    }

    private sealed record BodyForm(string? Parameter, string Argument);
}
