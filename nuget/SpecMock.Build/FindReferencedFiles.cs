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
        var reached = listed
            .Where(path => DocumentScanner.HasDocumentExtension(path) && DocumentScanner.IsDocument(path, Read(path)))
            .ToList();
        var seen = new HashSet<string>(reached);
        for (var i = 0; i < reached.Count; i++)
        {
            reached.AddRange(
                DocumentScanner.ReferencedFiles(reached[i], Read(reached[i])).Where(path => File.Exists(path) && seen.Add(path))
            );
        }

        var added = reached.Where(path => !listed.Contains(path)).Concat(reached.Where(misread.Contains).Select(WriteCopy));
        Referenced = [.. added.Select(path => new TaskItem(path.Replace("%", "%25").Replace(";", "%3B")))];
        return true;
    }

    private string WriteCopy(string path, int number)
    {
        var copy = Path.Combine(Directory.CreateDirectory(CopiesFolder).FullName, number + DecodedCopy.Extension);
        var content = DecodedCopy.Write(path, texts[path]);

        // Writing it again would make the next build compile again.
        if (!File.Exists(copy) || File.ReadAllText(copy) != content)
        {
            File.WriteAllText(copy, content);
        }

        return copy;
    }

    private string Read(string path) => texts.TryGetValue(path, out var text) ? text : texts[path] = Decode(path);

    private string Decode(string path)
    {
        try
        {
            var asCompilerReadsIt = File.ReadAllText(path, Encoding.UTF8);
            return DecodedCopy.IsNeededFor(asCompilerReadsIt) && misread.Add(path)
                ? DocumentText.Decode(File.ReadAllBytes(path))
                : asCompilerReadsIt;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The compiler reports a file that cannot be read.
            return "";
        }
    }
}
