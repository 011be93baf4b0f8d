using SpecMock.Reading;

namespace SpecMock.Handover;

/// <summary>A mock depends on its document, on the files that its metadata names, and on what any of those refer to.</summary>
internal static class NamedFiles
{
    /// <summary>The metadata whose value is a list of files, each relative to the document.</summary>
    private static readonly string[] Metadata = [];

    /// <summary>The full paths that a document's metadata names.</summary>
    public static IEnumerable<string> Of(string document, Func<string, string?> valueOf) =>
        Metadata
            .SelectMany(name => MetadataText.Entries(valueOf(name)))
            .Select(file => DocumentScanner.ResolvePath(document, file))
            .OfType<string>();
}
