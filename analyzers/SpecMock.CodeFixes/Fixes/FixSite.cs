namespace SpecMock.CodeFixes;

/// <summary>A diagnostic with the code that it points at.</summary>
internal sealed class FixSite(Diagnostic diagnostic, SemanticModel model, CancellationToken cancellation)
{
    private readonly SyntaxNode root = model.SyntaxTree.GetRoot(cancellation);

    public SemanticModel Model => model;

    public TextSpan Span => diagnostic.Location.SourceSpan;

    public SyntaxNode Node => root.FindNode(Span, getInnermostNodeForTie: true);

    /// <summary>The route that the diagnostic belongs to.</summary>
    public SyntaxNode? Route =>
        diagnostic.AdditionalLocations is [var route, ..] ? root.FindNode(route.SourceSpan, getInnermostNodeForTie: true) : null;

    /// <summary>The string literal, when the diagnostic points inside one.</summary>
    public SyntaxToken? Literal
    {
        get
        {
            var token = root.FindToken(Span.Start);
            var isStringLiteral = token.Value is string && token.Parent is LiteralExpressionSyntax;
            return isStringLiteral && token.SpanStart < Span.Start ? token : null;
        }
    }

    /// <summary>The change that the analyzer has worked out, if it has.</summary>
    public Edit? Rewritten
    {
        get
        {
            if (Rewrite.From(diagnostic.Properties) is not { } rewrite)
            {
                return null;
            }

            var change = new TextChange(rewrite.Span, rewrite.Text);
            return rewrite.Using is null ? new Edit(rewrite.Title, change) : new Edit(rewrite.Title, AddUsing(rewrite.Using), change);
        }
    }

    /// <summary>One of the <see cref="FixKeys"/>; null if the diagnostic lacks it.</summary>
    public string? this[string key] => diagnostic.Properties.TryGetValue(key, out var value) ? value : null;

    // Global usings must stay first.
    private TextChange AddUsing(string directive)
    {
        var file = (CompilationUnitSyntax)root;
        var next = file.Usings.FirstOrDefault(other => other.GlobalKeyword.IsKind(SyntaxKind.None)) ?? (SyntaxNode)file.Members[0];
        var text = model.SyntaxTree.GetText(cancellation);
        var lineBreak = text.ToString(TextSpan.FromBounds(text.Lines[0].End, text.Lines[0].EndIncludingLineBreak));
        return Edit.Insert(next is UsingDirectiveSyntax ? next.SpanStart : next.FullSpan.Start, directive + lineBreak);
    }
}
