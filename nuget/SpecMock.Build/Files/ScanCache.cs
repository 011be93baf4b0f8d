using Microsoft.Build.Framework;
using SpecMock.Handover;
using SpecMock.Reading;
using SpecMock.Reading.Syntax;

namespace SpecMock.Build;

/// <summary>Keeps scans between builds, so that a file is read only when its length or its time has changed.</summary>
internal sealed class ScanCache
{
    private readonly string cacheFile;
    private readonly Dictionary<string, ScannedFile> saved = [];
    private readonly Dictionary<string, ScannedFile> current = [];

    public ScanCache(string folder)
    {
        cacheFile = Path.Combine(folder, "scans.cache");
        var lines = Disk.ReadText(cacheFile).Split('\n');

        // Another version of the task may scan differently.
        var usable = lines[0] == TaskVersion ? lines.Skip(1) : [];
        foreach (var file in usable.Select(ScannedFile.Parse).OfType<ScannedFile>())
        {
            saved[file.Path] = file;
        }
    }

    private static string TaskVersion => typeof(ScanCache).Module.ModuleVersionId.ToString();

    /// <summary>The listed documents, each with its last item, whose metadata is what the compiler sees.</summary>
    public List<ITaskItem> DocumentsAmong(IEnumerable<ITaskItem> items) =>
        [.. items.GroupBy(Items.PathOf).Where(listings => IsDocument(listings.Key)).Select(listings => listings.Last())];

    /// <summary>The document, and then every existing file that its mock depends on.</summary>
    public List<ScannedFile> FilesOf(ITaskItem document)
    {
        var root = Get(document.PathOf());
        var named = NamedFiles.Of(root.Path, name => MetadataText.Decode(document.GetMetadata(name))).ToList();
        var indirect = named
            .Where(File.Exists)
            .SelectMany(path => NamedFiles.ReferencedBy(DocumentText.Decode(Disk.TryRead(path) ?? []), root.Path));
        var reached = new List<ScannedFile> { root };
        var seen = new HashSet<string> { root.Path };
        for (var i = 0; i < reached.Count; i++)
        {
            var paths = i == 0 ? root.References.Concat(named).Concat(indirect) : reached[i].References;
            reached.AddRange(paths.Where(path => File.Exists(path) && seen.Add(path)).Select(Get));
        }

        return reached;
    }

    /// <summary>Gives the file that it wrote.</summary>
    public string Save()
    {
        Disk.WriteIfDifferent(cacheFile, string.Join("\n", current.Values.Select(file => file.ToLine()).Prepend(TaskVersion)));
        return cacheFile;
    }

    // The extension comes first, so that files of other kinds are never read.
    private bool IsDocument(string path) => DocumentScanner.HasDocumentExtension(path) && Get(path).IsDocument;

    private ScannedFile Get(string path)
    {
        if (!current.TryGetValue(path, out var file))
        {
            var isUnchanged = saved.TryGetValue(path, out file) && file.Version == ScannedFile.VersionOf(path);
            file = isUnchanged ? file! : ScannedFile.Scan(path);
            current[path] = file;
        }

        return file;
    }
}
