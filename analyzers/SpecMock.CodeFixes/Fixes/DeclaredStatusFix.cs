using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace SpecMock.CodeFixes;

/// <summary>Sends an undeclared status with <c>Fail</c>, or replaces it with a declared one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(DeclaredStatusFix))]
[Shared]
public sealed class DeclaredStatusFix() : MockCodeFix(Descriptors.UndeclaredStatus)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Rewritten is { } fail)
        {
            yield return fail;
        }

        var needBody = Statuses(site[FixKeys.StatusesWithBody]);
        var bareReply = BareTypedReply(site);
        foreach (var status in Statuses(site[FixKeys.Statuses]))
        {
            if (bareReply is not null && needBody.Contains(status))
            {
                var useExample = new TextChange(bareReply.Span, "ReplyExample");
                yield return new Edit($"Use the declared status {status}, with its example", useExample, new TextChange(site.Span, status));
            }
            else
            {
                yield return new Edit($"Use the declared status {status}", new TextChange(site.Span, Spell(status, site)));
            }
        }
    }

    private static string[] Statuses(string? list) => list?.Split([','], StringSplitOptions.RemoveEmptyEntries) ?? [];

    /// <summary>The name in <c>Reply(status)</c> on a typed route, which with another status could lack a body.</summary>
    private static SimpleNameSyntax? BareTypedReply(FixSite site)
    {
        var argument = site.Node.Parent as ArgumentSyntax;
        if (argument?.Parent?.Parent is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call)
        {
            return null;
        }

        if (access.Name.Identifier.Text != "Reply" || call.ArgumentList.Arguments.Count != 1)
        {
            return null;
        }

        var route = site.Model.GetTypeInfo(access.Expression).Type;
        var isTypedRoute = new GeneratedTypes().OperationOf(route) is not null;
        return isTypedRoute ? access.Name : null;
    }

    private static string Spell(string status, FixSite site)
    {
        if (site.Model.GetTypeInfo(site.Node).Type is not { TypeKind: TypeKind.Enum } type)
        {
            return status;
        }

        var name = type.ToMinimalDisplayString(site.Model, site.Span.Start);
        var member = Literals.EnumMember(type, status);
        return member is null ? $"({name}){status}" : $"{name}.{member.Name}";
    }
}
