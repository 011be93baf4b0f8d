using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Explains <c>Reply</c>, or a method such as <c>Reply404</c>, that is given something else than its body's type.</summary>
internal static class BodyGuess
{
    /// <param name="failed">The call.</param>
    /// <param name="namedStatus">The status in the method's name, if it has one.</param>
    public static Finding? For(FailedLink failed, int? namedStatus)
    {
        var link = failed.Link;
        return link.Arguments switch
        {
            [] when failed.Operation is null => failed.Suggest("Reply needs a status.", "Reply(200)"),
            [] => failed.Suggest($"{link.Name} needs a body, or can send the document's example.", $"ReplyExample({namedStatus})"),
            [{ Expression: LambdaExpressionSyntax callback }] => namedStatus is null ? ForCallback(callback, failed) : null,
            [var body] => ForBody(body.Expression, namedStatus, failed),
            [var body, var status] when namedStatus is null && IsStatus(failed.TypeOf(status.Expression)) => failed.Suggest(
                "The status goes first.",
                $"Reply({status.Expression}, {body.Expression})"
            ),
            _ when link.Arguments.All(item => IsItem(item.Expression, failed)) => failed.Suggest(
                "The body is one list.",
                $"{link.Name}([{link.ArgumentText}])"
            ),
            _ => null,
        };
    }

    private static bool IsItem(ExpressionSyntax value, FailedLink failed) =>
        BodyTypeOf(failed)?.ItemType() is { } item && SymbolEqualityComparer.Default.Equals(item, failed.TypeOf(value));

    private static Finding? ForCallback(LambdaExpressionSyntax callback, FailedLink failed)
    {
        if (callback is ParenthesizedLambdaExpressionSyntax { ParameterList: { Parameters.Count: 0 } none })
        {
            return failed.Suggest("A callback is given the request.", $"Reply({With(none, "_")})");
        }

        if (callback.Body is not AnonymousObjectCreationExpressionSyntax value)
        {
            return null;
        }

        var reply = $"{failed.NameOf("SpecMock.MockReply")}.Of({ReplyGuess.MainStatus(failed)}, {value})";
        return failed.Suggest("A callback returns the body's own type or a MockReply.", $"Reply({With(value, reply)})");

        string With(SyntaxNode part, string code)
        {
            var offset = part.SpanStart - callback.SpanStart;
            return callback.ToString().Remove(offset, part.Span.Length).Insert(offset, code);
        }
    }

    private static bool IsStatus(ITypeSymbol? type) => type.SystemName() is "Int32" or "HttpStatusCode";

    private static ITypeSymbol? BodyTypeOf(FailedLink failed) =>
        failed
            .Owner.GetMembers(failed.Link.Name)
            .OfType<IMethodSymbol>()
            .SelectMany(method => method.Parameters)
            .FirstOrDefault(parameter => parameter.Name is "body" or "items")
            ?.Type;

    private static Finding? ForBody(ExpressionSyntax body, int? namedStatus, FailedLink failed)
    {
        if (body is AnonymousFunctionExpressionSyntax || failed.TypeOf(body) is not { TypeKind: not TypeKind.Error } given)
        {
            return null;
        }

        var link = failed.Link;
        if (given.IsException())
        {
            return failed.Suggest("An exception is no reply.", $"Throw({body})");
        }

        var status = namedStatus ?? ReplyGuess.MainStatus(failed);
        var expected = BodyTypeOf(failed);
        if (expected is null && failed.Operation is not null)
        {
            return failed.Explain($"The response {status} of {failed.Operation} declares no body, so {link.Name} takes none.");
        }

        var reason = expected is null ? "On a string route the status goes first." : $"{link.Name} takes {failed.NameOf(expected)}.";
        if (given.SpecialType == SpecialType.System_String)
        {
            return ForText(body, status, reason, failed);
        }

        var loose = $"Reply({status}, {body})";
        if (expected is null)
        {
            return failed.Suggest(reason, loose);
        }

        if (IsItem(body, failed))
        {
            return failed.Suggest(reason, $"{link.Name}([{body}])");
        }

        if (given.IsModel() || given.IsScalar() || given.SystemName() is "HttpResponseMessage" or "Task")
        {
            return failed.Explain($"{reason} For another status, name it first, as in Reply(status, body).");
        }

        if (body is ObjectCreationExpressionSyntax made && expected.IsModel() && given.Name == expected.Name)
        {
            return HiddenModelGuess.Of(made.Type, given, expected, failed.Model);
        }

        var like = namedStatus is null ? $"ReplyLike({body})" : $"ReplyLike({status}, {body})";
        var advice = $"Write {FailedLink.Quote(like)} to lay this over the example, or {FailedLink.Quote(loose)} to send it as it is.";
        return failed.Explain($"{reason} {advice}").With(failed.Replace(like) ?? failed.Replace(loose));
    }

    private static Finding ForText(ExpressionSyntax text, int status, string reason, FailedLink failed)
    {
        var isProse = failed.Model.GetConstantValue(text).Value is string known && !WireJson.TryParseNode(known, out _);
        if (!isProse)
        {
            return failed.Suggest($"{reason} JSON text has a method of its own.", $"ReplyJson({status}, {text})");
        }

        return failed.Operation is null
            ? failed.Suggest(reason, $"ReplyText({status}, {text})")
            : failed.Explain($"{reason} Put the text in one of its members. For text that the document omits, use Fail or ReplyText.");
    }
}
