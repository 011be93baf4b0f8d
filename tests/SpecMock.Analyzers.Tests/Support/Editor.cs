using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.Text;
using SpecMock.CodeFixes;

namespace SpecMock.Analyzers.Tests;

/// <summary>What an action is called, the source after it, and what is then still wrong.</summary>
internal sealed record Outcome(string Title, string Source, IReadOnlyList<Diagnostic> Remaining);

/// <summary>Offers and applies fixes and refactorings as an IDE does.</summary>
internal static class Editor
{
    private static readonly CodeFixProvider[] Providers =
    [
        .. typeof(MockCodeFix)
            .Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(ExportCodeFixProviderAttribute), inherit: false))
            .Select(type => (CodeFixProvider)Activator.CreateInstance(type)!),
    ];

    /// <summary>Every fix that is offered for the first diagnostic with this id.</summary>
    public static async Task<List<Outcome>> FixAsync(TestProject project, string id)
    {
        using var workspace = new AdhocWorkspace();
        var document = Open(workspace, project);
        var diagnostic = (await AnalyzeAsync(document, project)).First(found => found.Id == id);
        return await ApplyAsync(await OfferAsync(document, diagnostic), document, project);
    }

    /// <summary>Applies the fix whose title starts so, once on each line where it is offered.</summary>
    public static async Task<(HashSet<int> Lines, Outcome Outcome)> FixAllAsync(TestProject project, string title)
    {
        using var workspace = new AdhocWorkspace();
        var document = Open(workspace, project);
        var lines = new HashSet<int>();
        var changes = new List<TextChange>();
        var text = await document.GetTextAsync();
        foreach (var diagnostic in await AnalyzeAsync(document, project))
        {
            var offered = await OfferAsync(document, diagnostic);
            var fix = offered.Find(action => action.Title.StartsWith(title, StringComparison.Ordinal));
            if (fix is not null && lines.Add(diagnostic.Location.GetLineSpan().StartLinePosition.Line))
            {
                var fixedDocument = await ApplyAsync(fix, document);
                var fixedText = await fixedDocument.GetTextAsync();
                changes.AddRange(fixedText.GetTextChanges(text));
            }
        }

        var changed = text.WithChanges(changes);
        return (lines, new Outcome(title, changed.ToString(), await AnalyzeAsync(document.WithText(changed), project)));
    }

    /// <summary>Every refactoring that is offered with the caret on this text.</summary>
    public static async Task<List<Outcome>> RefactorAsync(TestProject project, string caret)
    {
        using var workspace = new AdhocWorkspace();
        var document = Open(workspace, project);
        var actions = new List<CodeAction>();
        var span = new TextSpan(project.Sources[0].IndexOf(caret, StringComparison.Ordinal), 0);
        await new TypedReplyRefactoring().ComputeRefactoringsAsync(new CodeRefactoringContext(document, span, actions.Add, default));
        return await ApplyAsync(actions, document, project);
    }

    private static Document Open(AdhocWorkspace workspace, TestProject source)
    {
        var compilation = source.CreateCompilation();
        var project = workspace
            .AddProject("Tests", LanguageNames.CSharp)
            .WithCompilationOptions(compilation.Options)
            .WithParseOptions(TestProject.ParseOptions)
            .WithMetadataReferences(compilation.References);
        return compilation.SyntaxTrees.Aggregate((Document)null, (last, tree) =>
            (last?.Project ?? project).AddDocument("Source.cs", tree.GetText())
        )!;
    }

    private static async Task<List<CodeAction>> OfferAsync(Document document, Diagnostic diagnostic)
    {
        var actions = new List<CodeAction>();
        foreach (var provider in Providers.Where(provider => provider.FixableDiagnosticIds.Contains(diagnostic.Id)))
        {
            await provider.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default));
        }

        return actions;
    }

    private static async Task<Document> ApplyAsync(CodeAction action, Document document) =>
        (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution.GetDocument(document.Id)!;

    private static async Task<List<Outcome>> ApplyAsync(List<CodeAction> actions, Document document, TestProject project)
    {
        var outcomes = new List<Outcome>();
        foreach (var action in actions)
        {
            var changed = await ApplyAsync(action, document);
            outcomes.Add(new Outcome(action.Title, (await changed.GetTextAsync()).ToString(), await AnalyzeAsync(changed, project)));
        }

        return outcomes;
    }

    private static async Task<IReadOnlyList<Diagnostic>> AnalyzeAsync(Document document, TestProject project) =>
        await Snippet.AnalyzeAsync((await document.Project.GetCompilationAsync())!, project.AnalyzerOptions);
}
