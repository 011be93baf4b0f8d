using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace SpecMock.CodeFixes;

/// <summary>Makes the change that a diagnostic's message names.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(RewriteFix))]
[Shared]
public sealed class RewriteFix()
    : MockCodeFix(Descriptors.WrongShape, Descriptors.RefusedArgument, Descriptors.FailedCall, Descriptors.UndeclaredQuery)
{
    private protected override IEnumerable<Edit> Offer(FixSite site) => site.Rewritten is { } edit ? [edit] : [];
}
