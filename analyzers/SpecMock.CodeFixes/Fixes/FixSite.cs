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
    public Edit? Rewritten =>
        Rewrite.From(diagnostic.Properties) is { } rewrite ? new Edit(rewrite.Title, new TextChange(rewrite.Span, rewrite.Text)) : null;

    /// <summary>One of the <see cref="FixKeys"/>; null if the diagnostic lacks it.</summary>
    public string? this[string key] => diagnostic.Properties.TryGetValue(key, out var value) ? value : null;
}
