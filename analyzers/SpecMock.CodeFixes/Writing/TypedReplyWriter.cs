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
        if (
            semantics.GetOperation(call) is not IInvocationOperation { Instance.Type: { } route } step
            || !step.TargetMethod.IsFromSpecMock()
            || body.Types.OperationOf(route) is not { } operation
            || new ReplyReader(body, operation).Read(step).ToList() is not [{ HasOptions: false, ContentTypeArgument: null } reply]
            || reply.Call != step
            || body.Flow.Constant(reply.Status) is not int status
            || operation.Details.FindResponse(status) is not { } response
            || route.GetMembers(TypedReplies.MethodOf(response)) is not [IMethodSymbol method]
        )
        {
            return null;
        }

        var writer = new TypedWriter(semantics, call.SpanStart);
        var parameter = method.Parameters.FirstOrDefault(parameter => parameter.Name == "body");
        var value = ReadBody(reply, body);
        var isReadable = value is not null || reply.Source == BodySource.None;
        var written =
            parameter is null ? ""
            : isReadable && response.Content[0].Kind == BodyKind.Json
                ? writer.ValueOrExample(value, parameter.Type, () =>
                    JsonValues.From(ExampleFactory.For(response.Content[0], Direction.Response))
                )
            : null;
        var hasChanged = writer.HasRepaired || (parameter is null && reply.Source != BodySource.None);
        if (written is null || writer.HasLost || (hasChanged && !mayRepair))
        {
            return null;
        }

        var arguments =
            response.IsExact ? written
            : written.Length == 0 ? $"{status}"
            : $"{status}, {written}";
        return new Edit(
            $"Use the typed reply {method.Name}",
            new TextChange(TextSpan.FromBounds(step.NameSyntax().SpanStart, call.Span.End), $"{method.Name}({arguments})")
        )
        {
            Key = nameof(TypedReplyWriter),
        };
    }

    private static SourceValue? ReadBody(ReplyDraft reply, BodyContext body) =>
        reply.Source switch
        {
            BodySource.Serialized => new ValueReader(body, reply.Call).Read(reply.Body!),
            BodySource.Text when reply.OpenKind == BodyKind.Json && LiteralText.Of(reply.Body!, body.Flow) is { } text => JsonSource.Read(
                text,
                out _
            ),
            _ => null,
        };
}
