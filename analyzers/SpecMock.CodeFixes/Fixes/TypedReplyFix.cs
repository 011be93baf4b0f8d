using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace SpecMock.CodeFixes;

/// <summary>Turns a loose reply of the wrong shape into the typed one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(TypedReplyFix))]
[Shared]
public sealed class TypedReplyFix() : MockCodeFix(Descriptors.WrongShape, Descriptors.UnlistedMember, Descriptors.WrongJson)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site[FixKeys.TypedReplyHelps] is null || site.Route?.Parent?.Parent is not InvocationExpressionSyntax call)
        {
            return [];
        }

        return TypedReplyWriter.Rewrite(call, site.Model, mayRepair: true) is { } edit ? [edit] : [];
    }
}
