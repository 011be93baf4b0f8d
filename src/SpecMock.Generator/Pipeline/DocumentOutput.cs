using Microsoft.CodeAnalysis;

namespace SpecMock.Generator;

/// <summary>The code and the findings for one document. With an error there is no code and no name.</summary>
internal sealed class DocumentOutput(
    string path,
    string? mockName,
    IReadOnlyList<GeneratedFile> files,
    IReadOnlyList<DocumentFinding> findings
)
{
    public string Path { get; } = path;

    public string? MockName { get; } = mockName;

    public IReadOnlyList<GeneratedFile> Files { get; } = files;

    public IReadOnlyList<DocumentFinding> Findings { get; } = findings;

    public static DocumentOutput Failed(DiagnosticDescriptor descriptor, string message, string path) =>
        new(path, mockName: null, files: [], [new DocumentFinding(descriptor.Id, message, path)]);
}
