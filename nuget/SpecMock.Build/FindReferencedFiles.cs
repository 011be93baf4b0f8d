using System.Text;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;
using SpecMock.OpenApi;
using SpecMock.Reading;
using SpecMock.Reading.Syntax;

namespace SpecMock.Build;

/// <summary>Finds the files that the documents among the additional files need, and that the compiler does not have yet.</summary>
public sealed class FindReferencedFiles : Microsoft.Build.Utilities.Task
{
    private readonly Dictionary<string, string> texts = [];
    private readonly HashSet<string> misread = [];

    [Required]
    public ITaskItem[] Files { get; set; } = [];

    /// <summary>Where to put copies of the files whose encoding the compiler would misread.</summary>
    [Required]
    public string CopiesFolder { get; set; } = "";

    /// <summary>The referenced files that exist, and the copies. The generator reports a missing file, at the reference.</summary>
    [Output]
    public ITaskItem[] Referenced { get; private set; } = [];

    public override bool Execute()
    {
        var listed = new HashSet<string>(Files.Select(file => file.GetMetadata("FullPath")));
        var reached = WithReferencedFiles(listed.Where(IsDocument));
        var unlisted = reached.Where(path => !listed.Contains(path));
        var copies = reached.Where(misread.Contains).Select(WriteCopy);
        Referenced = [.. unlisted.Concat(copies).Select(ToItem)];
        return true;
    }

    /// <summary>MSBuild takes the path as escaped text, in which a semicolon would start another item.</summary>
    private static TaskItem ToItem(string path) => new(path.Replace("%", "%25").Replace(";", "%3B"));

    // The extension comes first, so that files of other kinds are never read.
    private bool IsDocument(string path) => DocumentScanner.HasDocumentExtension(path) && DocumentScanner.IsDocument(path, Read(path));

    private List<string> WithReferencedFiles(IEnumerable<string> documents)
    {
        var reached = documents.ToList();
        var seen = new HashSet<string>(reached);
        for (var i = 0; i < reached.Count; i++)
        {
            foreach (var path in DocumentScanner.ReferencedFiles(reached[i], Read(reached[i])))
            {
                if (File.Exists(path) && seen.Add(path))
                {
                    reached.Add(path);
                }
            }
        }

        return reached;
    }

    private string WriteCopy(string path, int number)
    {
        var folder = Directory.CreateDirectory(CopiesFolder);
        var copy = Path.Combine(folder.FullName, number + DecodedCopy.Extension);
        var content = DecodedCopy.Write(path, texts[path]);

        // Writing it again would make the next build compile again.
        if (!File.Exists(copy) || File.ReadAllText(copy) != content)
        {
            File.WriteAllText(copy, content);
        }

        return copy;
    }

    private string Read(string path)
    {
        if (!texts.TryGetValue(path, out var text))
        {
            text = Decode(path);
            texts[path] = text;
        }

        return text;
    }

    private string Decode(string path)
    {
        try
        {
            var asCompilerReadsIt = File.ReadAllText(path, Encoding.UTF8);
            if (!DecodedCopy.IsNeededFor(asCompilerReadsIt))
            {
                return asCompilerReadsIt;
            }

            misread.Add(path);
            return DocumentText.Decode(File.ReadAllBytes(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The compiler reports a file that cannot be read.
            return "";
        }
    }
}
