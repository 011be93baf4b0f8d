using System.Composition;
using System.Globalization;
using Microsoft.CodeAnalysis.CodeFixes;

namespace SpecMock.CodeFixes;

/// <summary>Replaces an undeclared status with a declared one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(DeclaredStatusFix))]
[Shared]
public sealed class DeclaredStatusFix() : MockCodeFix(Descriptors.UndeclaredStatus)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        var needBody = Statuses(site[FixKeys.StatusesWithBody]);
        var bareReply = BareTypedReply(site);
        return Statuses(site[FixKeys.Statuses])
            .Select(status =>
                bareReply is not null && needBody.Contains(status)
                    ? new Edit(
                        $"Use the declared status {status}, with its example",
                        new TextChange(bareReply.Span, "ReplyExample"),
                        new TextChange(site.Span, status)
                    )
                    : new Edit($"Use the declared status {status}", new TextChange(site.Span, Spell(status, site)))
            );
    }

    private static string[] Statuses(string? list) => list?.Split([','], StringSplitOptions.RemoveEmptyEntries) ?? [];

    /// <summary>The name in <c>Reply(status)</c> on a typed route, which with another status could lack a body.</summary>
    private static SimpleNameSyntax? BareTypedReply(FixSite site) =>
        site.Node.Parent
            is ArgumentSyntax
            {
                Parent: ArgumentListSyntax
                {
                    Arguments.Count: 1,
                    Parent: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access }
                }
            }
        && access.Name.Identifier.Text == "Reply"
        && new GeneratedTypes().OperationOf(site.Model.GetTypeInfo(access.Expression).Type) is not null
            ? access.Name
            : null;

    private static string Spell(string status, FixSite site)
    {
        if (site.Model.GetTypeInfo(site.Node).Type is not { TypeKind: TypeKind.Enum } type)
        {
            return status;
        }

        var name = type.ToMinimalDisplayString(site.Model, site.Span.Start);
        var member = type.GetMembers()
            .OfType<IFieldSymbol>()
            .FirstOrDefault(field => Convert.ToString(field.ConstantValue, CultureInfo.InvariantCulture) == status);
        return member is null ? $"({name}){status}" : $"{name}.{member.Name}";
    }
}
