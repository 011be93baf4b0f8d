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
        var ignoresFolder = Path.IsPathRooted(path) || fixturesFolder.Length == 0;
        var wanted = ignoresFolder ? path : $"{fixturesFolder}/{path}";
        var candidates = PlacesToLook(wanted, sourceFile).Select(Normalize).Distinct();
        var found = candidates.SelectMany(candidate => byPath.Value[candidate].Take(1)).ToList();
        if (found.Count != 1)
        {
            return null;
        }

        return found[0].GetText() is { } text ? new FileText(found[0].Path, text) : null;
    }

    private static IEnumerable<string> PlacesToLook(string path, string sourceFile)
    {
        if (Path.IsPathRooted(path))
        {
            return [path];
        }

        var folders = Normalize(sourceFile).Split('/');
        return Enumerable.Range(0, folders.Length).Select(count => string.Join("/", folders.Take(count).Append(path)));
    }

    private static string Normalize(string path)
    {
        var kept = new List<string>();
        foreach (var segment in path.Split('/', '\\').Where(segment => segment is not ("" or ".")))
        {
            var canGoUp = kept.Count > 0 && kept[kept.Count - 1] != "..";
            if (segment == ".." && canGoUp)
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
