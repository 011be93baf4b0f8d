using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace SpecMock.Analyzers;

/// <summary>Finds JSON text in <c>Reply(status, value)</c>, which the engine refuses since it would be sent in quotes.</summary>
internal static class JsonTextAsValue
{
    public static Finding? Find(ReplyDraft reply, ValueFlow flow)
    {
        if (flow.Constant(reply.Body) is not string text || text.TrimStart() is not ['{' or '[', ..] || !WireJson.TryParseNode(text, out _))
        {
            return null;
        }

        var method = reply.Call.Type.IsReply() ? "Json" : "ReplyJson";
        var message = $"body: must be a value, but is JSON text; send that with {method}(status, json)";
        var finding = new Finding(Descriptors.WrongShape, reply.Body!.Syntax, message) { AlwaysFails = true };
        var name = reply.Call.NameSyntax();
        if (name is not SimpleNameSyntax || reply.HasOptions || (reply.Call as IInvocationOperation)?.Argument("status") is not { } status)
        {
            return finding;
        }

        var cast = status.Type?.TypeKind == TypeKind.Enum ? "(int)" : "";
        var span = TextSpan.FromBounds(name.SpanStart, reply.Call.Syntax.Span.End);
        return finding.With(new Rewrite($"Send it with {method}", span, $"{method}({cast}{status.Syntax}, {reply.Body.Syntax})"));
    }
}
