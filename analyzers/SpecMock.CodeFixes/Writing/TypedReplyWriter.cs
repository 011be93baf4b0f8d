using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Operations;

namespace SpecMock.CodeFixes;

/// <summary>Rewrites <c>Reply(404, new { title })</c> as <c>Reply404(new Problem { Title = title })</c>.</summary>
internal static class TypedReplyWriter
{
    /// <summary>Null when there is no typed method for the reply, or it would lose some of what the user wrote.</summary>
    /// <param name="call">A loose reply on a typed route.</param>
    /// <param name="semantics">Its file.</param>
    /// <param name="mayRepair">Whether values that break the schema may be replaced, and missing ones added.</param>
    public static Edit? Rewrite(InvocationExpressionSyntax call, SemanticModel semantics, bool mayRepair)
    {
        var body = new BodyContext(new ProjectContext(semantics.Compilation, ImmutableArray<AdditionalText>.Empty));
        if (semantics.GetOperation(call) is not IInvocationOperation step || FindTarget(step, body) is not { } target)
        {
            return null;
        }

        var writer = new TypedWriter(semantics, call.SpanStart);
        var arguments = new List<string>();
        if (!target.Response.IsExact)
        {
            arguments.Add($"{target.Status}");
        }

        var bodyParameter = target.Method.Parameters.FirstOrDefault(parameter => parameter.Name == "body");
        if (bodyParameter is not null)
        {
            if (WriteBody(target, bodyParameter.Type, writer, body) is not { } written)
            {
                return null;
            }

            arguments.Add(written);
        }

        var dropsBody = bodyParameter is null && target.Reply.Source != BodySource.None;
        var changesReply = writer.HasRepaired || dropsBody;
        if (writer.HasLost || (changesReply && !mayRepair))
        {
            return null;
        }

        var name = target.Method.Name;
        var nameAndArguments = TextSpan.FromBounds(step.NameSyntax().SpanStart, call.Span.End);
        var change = new TextChange(nameAndArguments, $"{name}({string.Join(", ", arguments)})");
        return new Edit($"Use the typed reply {name}", change) { Key = nameof(TypedReplyWriter) };
    }

    private static Target? FindTarget(IInvocationOperation step, BodyContext body)
    {
        var route = step.Instance?.Type;
        if (route is null || !step.TargetMethod.IsFromSpecMock() || body.Types.OperationOf(route) is not { } operation)
        {
            return null;
        }

        var replies = new ReplyReader(body, operation).Read(step).ToList();
        if (replies is not [var reply] || !IsPlainReplyOf(step, reply))
        {
            return null;
        }

        if (body.Flow.Constant(reply.Status) is not int status || operation.Details.FindResponse(status) is not { } response)
        {
            return null;
        }

        var methods = route.GetMembers(TypedReplyReader.MethodOf(response));
        return methods is [IMethodSymbol method] ? new Target(reply, status, response, method) : null;
    }

    // A typed method has no place for a callback, a prepared reply, serializer options or a media type.
    private static bool IsPlainReplyOf(IInvocationOperation step, ReplyDraft reply) =>
        reply.Call == step && !reply.HasOptions && reply.ContentTypeArgument is null;

    private static string? WriteBody(Target target, ITypeSymbol type, TypedWriter writer, BodyContext body)
    {
        var value = ReadBody(target.Reply, body);
        var isReadable = value is not null || target.Reply.Source == BodySource.None;
        var media = target.Response.Content[0];
        if (!isReadable || media.Kind != BodyKind.Json)
        {
            return null;
        }

        return writer.ValueOrExample(value, type, () => SourceValueText.From(ExampleFactory.For(media, Direction.Response)));
    }

    private static SourceValue? ReadBody(ReplyDraft reply, BodyContext body)
    {
        if (reply.Source == BodySource.Serialized)
        {
            return new ExpressionReader(body, reply.Call).Read(reply.Body!);
        }

        var isJsonText = reply.Source == BodySource.Text && reply.OpenKind == BodyKind.Json;
        return isJsonText && LiteralText.Of(reply.Body!, body.Flow) is { } text ? JsonSource.Read(text, out _) : null;
    }

    /// <summary>A loose reply with the typed method that stands for its status.</summary>
    private sealed class Target(ReplyDraft reply, int status, Response response, IMethodSymbol method)
    {
        public ReplyDraft Reply => reply;

        public int Status => status;

        public Response Response => response;

        public IMethodSymbol Method => method;
    }
}
