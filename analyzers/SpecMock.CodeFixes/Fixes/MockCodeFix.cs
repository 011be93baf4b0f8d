using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeFixes;

namespace SpecMock.CodeFixes;

/// <summary>A fix made of text edits, which leave the rest of the user's formatting as it is.</summary>
public abstract class MockCodeFix : CodeFixProvider
{
    private protected MockCodeFix(params DiagnosticDescriptor[] descriptors) =>
        FixableDiagnosticIds = ImmutableArray.CreateRange(descriptors.Select(descriptor => descriptor.Id));

    /// <inheritdoc/>
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; }

    /// <inheritdoc/>
    public sealed override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        foreach (var diagnostic in context.Diagnostics.Where(diagnostic => diagnostic.Location.IsInSource))
        {
            foreach (var edit in Offer(new FixSite(diagnostic, model, context.CancellationToken)))
            {
                context.RegisterCodeFix(edit.ToAction(context.Document), diagnostic);
            }
        }
    }

    private protected abstract IEnumerable<Edit> Offer(FixSite site);
}
