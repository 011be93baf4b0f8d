using System.Collections.Immutable;

namespace SpecMock.Analyzers;

/// <summary>Finds the additional file that <c>ReplyFile</c> will read.</summary>
internal sealed class FixtureFiles(ImmutableArray<AdditionalText> files)
{
    private readonly Lazy<ILookup<string, AdditionalText>> byPath = new(() => files.ToLookup(file => Normalize(file.Path)));

    /// <summary>
    /// The engine looks in the output folder, and then from the test's source up to its project.
    /// Any of those files may have been copied to the output, so with several the build cannot tell.
    /// </summary>
    public FileText? Find(string path, string fixturesFolder, string sourceFile)
    {
        var relative = Path.IsPathRooted(path) || fixturesFolder.Length == 0 ? path : fixturesFolder + "/" + path;
        var folders = Normalize(sourceFile).Split('/');
        var candidates = Path.IsPathRooted(relative)
            ? [relative]
            : Enumerable.Range(0, folders.Length).Select(count => string.Join("/", folders.Take(count).Append(relative)));
        return
            candidates.Select(Normalize).Distinct().SelectMany(candidate => byPath.Value[candidate].Take(1)).ToList() is [var only]
            && only.GetText() is { } text
            ? new FileText(only.Path, text)
            : null;
    }

    private static string Normalize(string path)
    {
        var kept = new List<string>();
        foreach (var segment in path.Split('/', '\\').Where(segment => segment is not ("" or ".")))
        {
            if (segment == ".." && kept is [.., not ".."])
            {
                kept.RemoveAt(kept.Count - 1);
            }
            else
            {
                kept.Add(segment);
            }
        }

        return string.Join("/", kept);
    }
}
