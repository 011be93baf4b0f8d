using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using SpecMock.OpenApi;
using SpecMock.Reading;

namespace SpecMock.Generator;

/// <summary>An additional file. It is read only if it may be a document, or when a document refers to it.</summary>
internal sealed class InputFile
{
    private readonly Lazy<SourceText?> source;
    private readonly Lazy<IReadOnlyList<string>> references;
    private readonly Lazy<bool> isDocument;

    public InputFile(AdditionalText file, CancellationToken cancellation)
    {
        File = file;
        var isNamedAsCopy = file.Path.EndsWith(DecodedCopy.Extension, StringComparison.Ordinal);
        var copy = isNamedAsCopy ? DecodedCopy.Read(file.GetText(cancellation)?.ToString() ?? "") : null;
        IsCopy = copy is not null;
        Path = System.IO.Path.GetFullPath(copy?.Path ?? file.Path);

        // The compiler reports an error for a binary file that is read as text, so other files stay untouched.
        source = new(() => copy is { } decoded ? SourceText.From(decoded.Text) : file.GetText(CancellationToken.None));
        references = new(() => Source is null ? [] : DocumentScanner.ReferencedFiles(Path, Source.ToString()));
        IsYamlOrJson = DocumentScanner.HasDocumentExtension(file.Path);
        isDocument = new(() => IsYamlOrJson && LooksLikeDocument());
    }

    public AdditionalText File { get; }

    public string Path { get; }

    public bool IsYamlOrJson { get; }

    public bool IsDocument => isDocument.Value;

    /// <summary>True for a <see cref="DecodedCopy"/>, whose <see cref="Path"/> is the original's.</summary>
    public bool IsCopy { get; }

    public SourceText? Source => source.Value;

    /// <summary>The full paths that its references may lead to.</summary>
    public IReadOnlyList<string> References => references.Value;

    /// <summary>The same for the same path and content.</summary>
    public string Identity => field ??= $"{Path}|{Convert.ToBase64String(Source?.GetChecksum().ToArray() ?? [])}";

    private bool LooksLikeDocument()
    {
        // A file with such a name and a misspelt first key must give an error, not silence.
        var name = System.IO.Path.GetFileNameWithoutExtension(Path).ToUpperInvariant();
        if (name is "OPENAPI" or "SWAGGER")
        {
            return true;
        }

        return Source is not null && DocumentScanner.IsDocument(Path, Source.ToString());
    }
}
