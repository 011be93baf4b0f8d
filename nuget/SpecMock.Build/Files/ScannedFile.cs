using SpecMock.OpenApi;
using SpecMock.Reading;
using SpecMock.Reading.Syntax;

namespace SpecMock.Build;

/// <summary>What the build needs to know of a document, or of a file that one refers to.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Version">Its length and time when it was read.</param>
/// <param name="Hash">Of its bytes.</param>
/// <param name="IsDocument">Whether it is an OpenAPI document.</param>
/// <param name="IsMisread">Whether the compiler needs a <see cref="DecodedCopy"/> of it.</param>
/// <param name="References">The full paths that its references may lead to.</param>
internal sealed record ScannedFile(string Path, string Version, string Hash, bool IsDocument, bool IsMisread, string[] References)
{
    // No path holds this.
    private const char Separator = '\0';

    public static string VersionOf(string path)
    {
        var file = new FileInfo(path);
        return file.Exists ? $"{file.Length}@{file.LastWriteTimeUtc.Ticks}" : "";
    }

    public static ScannedFile Scan(string path)
    {
        var version = VersionOf(path);
        if (Disk.TryRead(path) is not { } bytes)
        {
            return new ScannedFile(path, Version: "", Hash: "", IsDocument: false, IsMisread: false, References: []);
        }

        var asCompilerReadsIt = Disk.TextOf(bytes);
        var isMisread = DecodedCopy.IsNeededFor(asCompilerReadsIt);
        var text = isMisread ? DocumentText.Decode(bytes) : asCompilerReadsIt;
        string[] references = [.. DocumentScanner.ReferencedFiles(path, text).Where(reference => !reference.Contains('\n'))];
        return new ScannedFile(path, version, Disk.Hash(bytes), DocumentScanner.IsDocument(path, text), isMisread, references);
    }

    /// <summary>Null for a line that was cut short.</summary>
    public static ScannedFile? Parse(string line)
    {
        var fields = line.Split(Separator);
        if (fields.Length < 6 || fields[fields.Length - 1] != "end")
        {
            return null;
        }

        string[] references = [.. fields.Take(fields.Length - 1).Skip(5)];
        return new ScannedFile(fields[0], fields[1], fields[2], fields[3] == bool.TrueString, fields[4] == bool.TrueString, references);
    }

    public string ToLine() =>
        string.Join(Separator.ToString(), [Path, Version, Hash, IsDocument.ToString(), IsMisread.ToString(), .. References, "end"]);
}
