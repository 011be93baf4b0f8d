using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace SpecMock.CodeFixes;

/// <summary>Adds the required members that an object lacks, with valid values.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MissingMembersFix))]
[Shared]
public sealed class MissingMembersFix() : MockCodeFix(Descriptors.WrongShape, Descriptors.WrongJson)
{
    private protected override IEnumerable<Edit> Offer(FixSite site) =>
        site[FixKeys.MissingMembers] is { } json && JsonValues.Parse(json).Members is { } missing && Add(site, missing) is { } change
            ?
            [
                new Edit("Add " + string.Join(", ", missing.Select(member => $"'{member.Name}'")), change)
                {
                    Key = nameof(MissingMembersFix),
                },
            ]
            : [];

    private static TextChange? Add(FixSite site, List<SourceMember> missing)
    {
        if (site.Literal is { } literal)
        {
            return AddToText(site, literal, missing);
        }

        var type = site.Model.GetTypeInfo(site.Node).Type;
        var writer = new TypedWriter(site.Model, site.Span.Start);
        Func<SourceMember, string?>? write = type switch
        {
            { IsAnonymousType: true } => UntypedWriter.Member,
            _ when new GeneratedTypes().ModelOf(type) is { } model => member => writer.Member(member, model),
            INamedTypeSymbol { TypeArguments: [_, var values] } when type.SystemName() == "Dictionary" => member =>
                writer.Entry(member, values),
            _ when type.SystemName() == "JsonObject" => member => writer.Entry(member, type!.BaseType!),
            _ => null,
        };
        var entries = missing.ConvertAll(member => write?.Invoke(member));
        return entries.Contains(null)
            ? null
            : site.Node switch
            {
                AnonymousObjectCreationExpressionSyntax creation => Append(
                    creation.Initializers,
                    creation.OpenBraceToken,
                    creation.CloseBraceToken,
                    entries!
                ),
                BaseObjectCreationExpressionSyntax { Initializer: null } => Edit.Insert(
                    site.Span.End,
                    $" {{ {string.Join(", ", entries)} }}"
                ),
                _ when (site.Node as BaseObjectCreationExpressionSyntax)?.Initializer is { } list => AppendTo(list),
                WithExpressionSyntax copy => AppendTo(copy.Initializer),
                _ => null,
            };

        // Entries in braces cannot stand beside assignments, and a member that is set to null cannot be set again.
        TextChange? AppendTo(InitializerExpressionSyntax list) =>
            list.Expressions.All(old =>
                old is AssignmentExpressionSyntax assignment
                && !entries.Exists(entry => entry!.StartsWith(assignment.Left + " =", StringComparison.Ordinal))
            )
                ? Append(list.Expressions, list.OpenBraceToken, list.CloseBraceToken, entries!)
                : null;
    }

    private static TextChange Append<T>(SeparatedSyntaxList<T> list, SyntaxToken open, SyntaxToken close, List<string> entries)
        where T : SyntaxNode
    {
        if (list.Count == 0)
        {
            return new TextChange(TextSpan.FromBounds(open.Span.End, close.SpanStart), $" {string.Join(", ", entries)} ");
        }

        var last = list.Last();
        var separator = "," + LineBreakBefore(last.SyntaxTree.GetText(), last.SpanStart);
        return Edit.Insert(last.Span.End, string.Concat(entries.Select(entry => separator + entry)));
    }

    // New members go first, since in an escaped literal the space before the closing brace is hard to tell.
    private static TextChange AddToText(FixSite site, SyntaxToken literal, List<SourceMember> missing)
    {
        var source = literal.SyntaxTree!.GetText();
        var inside = source.ToString(site.Span).Substring(1);
        var space = inside.Substring(0, inside.Length - inside.TrimStart().Length);
        var separator = "," + (space.Length > 0 ? space : " ");
        var members = string.Join(
            separator,
            missing.Select(member => Literals.Inside(literal, $"{JsonText.Quote(member.Name)}: {JsonValues.ToText(member.Value)}"))
        );
        return Edit.Insert(site.Span.Start + 1, !inside.Contains('"') ? members : space + members + (space.Length > 0 ? "," : ", "));
    }

    /// <summary>The line break and indentation before a position that begins its line; else a space.</summary>
    private static string LineBreakBefore(SourceText source, int position)
    {
        var line = source.Lines.GetLineFromPosition(position);
        return line.LineNumber > 0 && string.IsNullOrWhiteSpace(source.ToString(TextSpan.FromBounds(line.Start, position)))
            ? source.ToString(TextSpan.FromBounds(source.Lines[line.LineNumber - 1].End, position))
            : " ";
    }
}
