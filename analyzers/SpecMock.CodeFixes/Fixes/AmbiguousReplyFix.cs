using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace SpecMock.CodeFixes;

/// <summary>Names the argument of a reply that could be a status or a body.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AmbiguousReplyFix))]
[Shared]
public sealed class AmbiguousReplyFix() : MockCodeFix(Descriptors.AmbiguousReply)
{
    private protected override IEnumerable<Edit> Offer(FixSite site) =>
        [
            new Edit("Send it as the status", Edit.Insert(site.Span.Start, "status: ")),
            new Edit("Send it as the body", Edit.Insert(site.Span.Start, "body: ")),
        ];
}
