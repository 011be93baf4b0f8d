using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace SpecMock.CodeFixes;

/// <summary>Adds the required members that an object lacks, with valid values.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MissingMembersFix))]
[Shared]
public sealed class MissingMembersFix() : MockCodeFix(Descriptors.WrongShape, Descriptors.WrongJson)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site[FixKeys.MissingMembers] is not { } json || SourceValueText.Parse(json).Members is not { } missing)
        {
            return [];
        }

        var change = site.Literal is { } literal ? AddToText(site, literal, missing) : AddToCode(site, missing);
        if (change is null)
        {
            return [];
        }

        var names = string.Join(", ", missing.Select(member => $"'{member.Name}'"));
        return [new Edit($"Add {names}", change.Value) { Key = nameof(MissingMembersFix) }];
    }

    private static TextChange? AddToCode(FixSite site, List<SourceMember> missing)
    {
        var type = site.Model.GetTypeInfo(site.Node).Type;
        var writer = new TypedWriter(site.Model, site.Span.Start);
        var model = new GeneratedTypes().ModelOf(type);
        var entries = missing
            .Select(member => model is null ? Entry(member, type, writer) : writer.Member(member, model))
            .OfType<string>()
            .ToList();
        if (entries.Count < missing.Count)
        {
            return null;
        }

        return site.Node switch
        {
            AnonymousObjectCreationExpressionSyntax made => Append(made.Initializers, made.OpenBraceToken, made.CloseBraceToken, entries),
            BaseObjectCreationExpressionSyntax { Initializer: { } initializer } => AppendTo(initializer, entries),
            BaseObjectCreationExpressionSyntax => Edit.Insert(site.Span.End, $$""" { {{string.Join(", ", entries)}} }"""),
            WithExpressionSyntax copy => AppendTo(copy.Initializer, entries),
            _ => null,
        };
    }

    /// <summary>A member as an entry in the initializer of a type that is no model; null if it cannot be written there.</summary>
    private static string? Entry(SourceMember member, ITypeSymbol? owner, TypedWriter writer)
    {
        if (owner is { IsAnonymousType: true })
        {
            return UntypedWriter.Member(member);
        }

        return owner.SystemName() switch
        {
            "Dictionary" when owner is INamedTypeSymbol { TypeArguments: [_, var values] } => writer.Entry(member, values),
            "JsonObject" => writer.Entry(member, owner!.BaseType!),
            _ => null,
        };
    }

    private static TextChange? AppendTo(InitializerExpressionSyntax list, List<string> entries)
    {
        // Entries in braces cannot stand beside assignments, and a member that is set to null cannot be set again.
        var canAppend = list.Expressions.All(old => old is AssignmentExpressionSyntax assignment && !IsSetAgain(assignment));
        return canAppend ? Append(list.Expressions, list.OpenBraceToken, list.CloseBraceToken, entries) : null;

        bool IsSetAgain(AssignmentExpressionSyntax old) =>
            entries.Exists(entry => entry.StartsWith($"{old.Left} =", StringComparison.Ordinal));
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
        var separator = space.Length > 0 ? "," + space : ", ";
        var entries = missing.Select(member => $"{JsonText.Quote(member.Name)}: {SourceValueText.ToText(member.Value)}");
        var members = string.Join(separator, entries.Select(entry => Literals.Inside(literal, entry)));
        var afterBrace = site.Span.Start + 1;
        var isEmptyObject = !inside.Contains('"');
        if (isEmptyObject)
        {
            return Edit.Insert(afterBrace, members);
        }

        // The space that stood before the first member follows the new ones.
        var ending = space.Length > 0 ? "," : ", ";
        return Edit.Insert(afterBrace, space + members + ending);
    }

    /// <summary>The line break and indentation before a position that begins its line; else a space.</summary>
    private static string LineBreakBefore(SourceText source, int position)
    {
        var line = source.Lines.GetLineFromPosition(position);
        var beginsLine = string.IsNullOrWhiteSpace(source.ToString(TextSpan.FromBounds(line.Start, position)));
        if (!beginsLine || line.LineNumber == 0)
        {
            return " ";
        }

        var endOfLineAbove = source.Lines[line.LineNumber - 1].End;
        return source.ToString(TextSpan.FromBounds(endOfLineAbove, position));
    }
}
