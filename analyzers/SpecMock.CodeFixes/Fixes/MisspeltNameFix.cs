using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace SpecMock.CodeFixes;

/// <summary>Replaces a name with the nearest one that the document has.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MisspeltNameFix))]
[Shared]
public sealed class MisspeltNameFix()
    : MockCodeFix(Descriptors.UnlistedMember, Descriptors.WrongShape, Descriptors.WrongConstant, Descriptors.WrongJson)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site[FixKeys.NearestName] is { } name && Rename(site, name) is { } change)
        {
            yield return new Edit($"Change to '{name}'", change) { Key = nameof(MisspeltNameFix) };
        }
    }

    private static TextChange? Rename(FixSite site, string name)
    {
        if (site.Literal is { } literal)
        {
            return new TextChange(site.Span, Literals.Inside(literal, JsonText.Quote(name)));
        }

        var node = site.Node;
        var isWrittenName = node.Parent is NameEqualsSyntax;
        var isInferredName = node.Parent is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null };
        if (isWrittenName || isInferredName)
        {
            if (AnonymousMember(name, node) is not { } member)
            {
                return null;
            }

            return isWrittenName ? new TextChange(site.Span, member) : Edit.Insert(site.Span.Start, member + " = ");
        }

        return node is LiteralExpressionSyntax && IsKeyOrExampleName(node) ? new TextChange(site.Span, Literals.Quote(name)) : null;
    }

    private static string? AnonymousMember(string key, SyntaxNode old) =>
        UntypedWriter.MemberName(key, capitalize: char.IsUpper(old.GetLastToken().ValueText.FirstOrDefault()));

    // The name of a record's member is reported at its argument, which is a value and must stay.
    private static bool IsKeyOrExampleName(SyntaxNode literal) =>
        literal.Parent switch
        {
            InitializerExpressionSyntax => true,
            ArgumentSyntax { Parent: BracketedArgumentListSyntax } => true,
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax } => true,
            _ => false,
        };
}
