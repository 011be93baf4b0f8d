using Microsoft.CodeAnalysis.CodeActions;

namespace SpecMock.CodeFixes;

/// <summary>One offer to change a document.</summary>
internal sealed class Edit(string title, params TextChange[] changes)
{
    /// <summary>Offers with the same key are applied together by "fix all". By default it is the title.</summary>
    public string? Key { get; init; }

    public static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);

    public CodeAction ToAction(Document document) =>
        CodeAction.Create(title, cancellation => ApplyAsync(document, cancellation), Key ?? title);

    private async Task<Document> ApplyAsync(Document document, CancellationToken cancellation)
    {
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        return document.WithText(text.WithChanges(changes));
    }
}
