using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace SpecMock.Analyzers;

/// <summary>Rewrites a loose reply whose status is not declared as the <c>Fail</c> that sends the same.</summary>
internal static class FailRewrite
{
    public static bool IsFailure(int status) => status is >= 400 and <= 599;

    /// <summary>Null where <c>Fail</c> has no place for the status or the body.</summary>
    public static Rewrite? Of(ReplyDraft reply, IOperation statusArgument, int status)
    {
        if (!IsFailure(status) || reply.Call is not IInvocationOperation call || call.Argument("status") != statusArgument)
        {
            return null;
        }

        var name = call.NameSyntax();
        if (name is not SimpleNameSyntax || BodyArgument(call) is not { } body)
        {
            return null;
        }

        var mediaType = call.Argument("mediaType")?.Syntax;
        var header = mediaType is null || mediaType.ToString() == "null" ? "" : $".WithHeader(\"Content-Type\", {mediaType})";
        var span = TextSpan.FromBounds(name.SpanStart, call.Syntax.Span.End);
        return new Rewrite("Send it with Fail", span, $"Fail({statusArgument.Syntax}{body}){header}");
    }

    /// <summary>With its comma; empty for no body.</summary>
    private static string? BodyArgument(IInvocationOperation call)
    {
        var body = (call.Argument("body") ?? call.Argument("json") ?? call.Argument("text") ?? call.Argument("bytes"))?.Syntax;
        if (body is null)
        {
            return call.TargetMethod.Name is "Reply" or "Of" or "ReplyExample" ? "" : null;
        }

        var options = call.Argument("options")?.Syntax;
        return options is null ? $", {body}" : $", System.Text.Json.JsonSerializer.SerializeToNode({body}, {options})";
    }
}
