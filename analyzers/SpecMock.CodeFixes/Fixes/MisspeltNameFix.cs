using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace SpecMock.CodeFixes;

/// <summary>Replaces a name with the nearest one that the document has.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MisspeltNameFix))]
[Shared]
public sealed class MisspeltNameFix()
    : MockCodeFix(Descriptors.UnlistedMember, Descriptors.WrongShape, Descriptors.WrongConstant, Descriptors.WrongJson)
{
    private protected override IEnumerable<Edit> Offer(FixSite site) =>
        site[FixKeys.NearestName] is { } name && Rename(site, name) is { } change
            ? [new Edit($"Change to '{name}'", change) { Key = nameof(MisspeltNameFix) }]
            : [];

    private static TextChange? Rename(FixSite site, string name) =>
        site.Node switch
        {
            _ when site.Literal is { } literal => new TextChange(site.Span, Literals.Inside(literal, JsonText.Quote(name))),
            { Parent: NameEqualsSyntax } => AnonymousMember(name, site.Node) is { } member ? new TextChange(site.Span, member) : null,
            { Parent: AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } } => AnonymousMember(name, site.Node) is { } member
                ? Edit.Insert(site.Span.Start, member + " = ")
                : null,
            LiteralExpressionSyntax when IsKeyOrExampleName(site) => new TextChange(site.Span, Literals.Quote(name)),
            _ => null,
        };

    private static string? AnonymousMember(string key, SyntaxNode old) =>
        UntypedWriter.MemberName(key, capitalize: char.IsUpper(old.GetLastToken().ValueText.FirstOrDefault()));

    // The name of a record's member is reported at its argument, which is a value and must stay.
    private static bool IsKeyOrExampleName(FixSite site) =>
        site.Node.Parent
            is InitializerExpressionSyntax
                or ArgumentSyntax { Parent: BracketedArgumentListSyntax or ArgumentListSyntax { Parent: InvocationExpressionSyntax } };
}
