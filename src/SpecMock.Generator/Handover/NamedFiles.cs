using SpecMock.Reading;

namespace SpecMock.Handover;

/// <summary>A mock depends on its document, on the overlays that its metadata names, and on what any of those refer to.</summary>
internal static class NamedFiles
{
    /// <summary>The metadata whose value is a list of files, each relative to the document.</summary>
    public const string Metadata = "MockOverlay";

    /// <summary>The full paths that a document's metadata names, in order. A URL stays as it is, to be reported as missing.</summary>
    public static IEnumerable<string> Of(string document, Func<string, string?> valueOf) =>
        MetadataText.Entries(valueOf(Metadata)).Select(file => PathOf(document, file));

    public static string PathOf(string document, string file) => DocumentScanner.ResolvePath(document, file.Replace("%", "%25")) ?? file;

    /// <summary>The full paths that an overlay's references may lead to, which are relative to the document.</summary>
    public static IEnumerable<string> ReferencedBy(string overlayText, string document) =>
        DocumentScanner.ReferencedFiles(document, overlayText);
}
