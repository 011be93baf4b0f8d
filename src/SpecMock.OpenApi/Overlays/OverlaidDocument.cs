using SpecMock.OpenApi.Editing;
using SpecMock.OpenApi.Files;

namespace SpecMock.OpenApi.Overlays;

/// <summary>The files of a document as its overlays leave them, which is all that later stages see.</summary>
internal sealed class OverlaidDocument
{
    private readonly FileSet files;
    private readonly EditedFiles edited;

    public OverlaidDocument(string path, IReadOnlyList<string> overlays, FileSet files, ReadContext context)
    {
        this.files = files;
        var original = files.LoadRoot(path);
        var document = new EditableDocument(original, files.LoadReferenced);
        var applier = new OverlayApplier(document, context);
        foreach (var action in overlays.SelectMany(overlay => OverlayReader.Read(LoadOverlay(overlay))))
        {
            applier.Apply(action);
        }

        edited = new EditedFiles(document);
        Root = edited.Of(original);
    }

    public Node Root { get; }

    /// <inheritdoc cref="FileSet.LoadReferenced"/>
    public Node LoadReferenced(Node reference, string address) => edited.Of(files.LoadReferenced(reference, address));

    private Node LoadOverlay(string path)
    {
        try
        {
            return files.LoadRoot(path);
        }
        catch (ProblemException exception) when (exception.Problem.Kind == ProblemKind.MissingFile)
        {
            var message = $"The overlay {Excerpt.Quote(path)} was not found or cannot be read. Check its path.";
            throw new ProblemException(new Problem(ProblemKind.MissingFile, message, exception.Problem.Position, length: 0));
        }
    }
}
