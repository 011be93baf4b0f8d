using System.Composition;
using Microsoft.CodeAnalysis.CodeRefactorings;

namespace SpecMock.CodeFixes;

/// <summary>Turns a loose reply that is right, and so has no diagnostic, into the typed one that sends the same.</summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp, Name = nameof(TypedReplyRefactoring))]
[Shared]
public sealed class TypedReplyRefactoring : CodeRefactoringProvider
{
    /// <inheritdoc/>
    public override async Task ComputeRefactoringsAsync(CodeRefactoringContext context)
    {
        var root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        var atCaret = root?.FindToken(context.Span.Start).Parent;
        var call = atCaret?.AncestorsAndSelf().OfType<InvocationExpressionSyntax>().FirstOrDefault(IsNamedLikeLooseReply);
        if (call is null)
        {
            return;
        }

        var model = await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false);
        if (model is not null && TypedReplyWriter.Rewrite(call, model, mayRepair: false) is { } edit)
        {
            context.RegisterRefactoring(edit.ToAction(context.Document));
        }
    }

    private static bool IsNamedLikeLooseReply(InvocationExpressionSyntax call) =>
        call.Expression is MemberAccessExpressionSyntax { Name.Identifier.Text: "Reply" or "ReplyJson" };
}
