using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace SpecMock.CodeFixes;

/// <summary>Lets a stub break the document on purpose: one rule of it, or all.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(OffSpecFix))]
[ExtensionOrder(After = nameof(DeclaredStatusFix))]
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
        if (site[FixKeys.OffSpecHelps] is null || site.Route is not { } route)
        {
            yield break;
        }

        if (site[FixKeys.Waivers] is { } waivers)
        {
            yield return new Edit("Add " + waivers.TrimStart('.'), Edit.Insert(route.Span.End, waivers));
        }

        yield return new Edit("Add OffSpec()", Edit.Insert(route.Span.End, ".OffSpec()"));
    }
}
