using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace SpecMock.CodeFixes;

/// <summary>Marks a stub as one that breaks the document on purpose.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(OffSpecFix))]
[Shared]
public sealed class OffSpecFix()
    : MockCodeFix(
        Descriptors.UndeclaredStatus,
        Descriptors.WrongShape,
        Descriptors.UnlistedMember,
        Descriptors.WrongConstant,
        Descriptors.WrongJson,
        Descriptors.WrongHeader,
        Descriptors.UnknownRoute
    )
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site[FixKeys.OffSpecHelps] is not null && site.Route is { } route)
        {
            yield return new Edit("Add OffSpec()", Edit.Insert(route.Span.End, ".OffSpec()"));
        }
    }
}
