using Microsoft.Build.Framework;
using SpecMock.Handover;
using SpecMock.OpenApi;
using SpecMock.Reading.Syntax;

namespace SpecMock.Build;

/// <summary>Finds the files that the documents among the additional files need, and that the compiler does not have yet.</summary>
public sealed class FindReferencedFiles : Microsoft.Build.Utilities.Task
{
    [Required]
    public ITaskItem[] Files { get; set; } = [];

    /// <summary>SpecMock's folder among the project's intermediate files.</summary>
    [Required]
    public string Folder { get; set; } = "";

    /// <summary>The same files, with metadata that reaches the generator whole.</summary>
    [Output]
    public ITaskItem[] Encoded { get; private set; } = [];

    [Output]
    public ITaskItem[] Documents { get; private set; } = [];

    /// <summary>
    /// The referenced files that exist, and copies of those whose encoding the compiler would misread.
    /// The generator reports a missing file, at the reference.
    /// </summary>
    [Output]
    public ITaskItem[] Referenced { get; private set; } = [];

    [Output]
    public ITaskItem[] Written { get; private set; } = [];

    public override bool Execute()
    {
        var scans = new ScanCache(Folder);
        Encoded = Array.ConvertAll(Files, EncodeMetadata);
        Documents = [.. scans.DocumentsAmong(Encoded)];

        var reached = Documents.SelectMany(scans.FilesOf).Distinct().ToList();
        var unlisted = reached.Select(file => file.Path).Except(Files.Select(Items.PathOf));
        var copies = reached.Where(file => file.IsMisread).Select(WriteCopy).ToList();
        Referenced = [.. unlisted.Concat(copies).Select(Items.For)];
        Written = [.. copies.Append(scans.Save()).Select(Items.For)];
        return true;
    }

    private static ITaskItem EncodeMetadata(ITaskItem file)
    {
        foreach (var name in file.MockMetadata())
        {
            var namesFiles = name.Equals(NamedFiles.Metadata, StringComparison.OrdinalIgnoreCase);
            var value = namesFiles ? Locate(file.GetMetadata(name), file.PathOf()) : file.GetMetadata(name);
            file.SetMetadata(name, Items.Escape(MetadataText.Encode(value)));
        }

        return file;
    }

    /// <summary>The generator looks beside the document, so a file that is found only from the project gets a path from there.</summary>
    private static string Locate(string list, string document)
    {
        return string.Join(",", MetadataText.Entries(list).Select(file => IsOnlyInProject(file) ? FromDocument(file) : file));

        bool IsOnlyInProject(string file) => !File.Exists(NamedFiles.PathOf(document, file)) && File.Exists(file.Replace('\\', '/'));

        // Not the full path, in which a folder's name may have a comma.
        string FromDocument(string file)
        {
            var from = Path.GetDirectoryName(document).Split('/', '\\');
            var to = Path.GetFullPath(file.Replace('\\', '/')).Split('/', '\\');
            var shared = from.Zip(to, string.Equals).TakeWhile(isSame => isSame).Count();
            var ups = Enumerable.Repeat("..", shared == 0 ? 0 : from.Length - shared);
            return string.Join("/", ups.Concat(to.Skip(shared)));
        }
    }

    private string WriteCopy(ScannedFile file, int number)
    {
        var copy = Path.Combine(Folder, number + DecodedCopy.Extension);
        Disk.WriteIfDifferent(copy, DecodedCopy.Write(file.Path, DocumentText.Decode(Disk.TryRead(file.Path) ?? [])));
        return copy;
    }
}
