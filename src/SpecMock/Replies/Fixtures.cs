namespace SpecMock;

/// <summary>Finds the file behind <c>ReplyFile</c>.</summary>
internal static class Fixtures
{
    /// <summary>
    /// Looks in the output folder, then beside the test's source file and up to its project folder,
    /// so that a fixture works whether or not the build copies it.
    /// </summary>
    public static string Find(string path, string? fixturesFolder, string sourceFile)
    {
        var candidates = Roots(OnDisk(sourceFile))
            .Select(root => Path.GetFullPath(Path.Combine(root, fixturesFolder ?? "", path)))
            .Distinct()
            .ToList();
        return candidates.Find(File.Exists)
            ?? throw new FileNotFoundException(
                $"The fixture '{path}' is in none of these places:\n  {string.Join("\n  ", candidates)}",
                path
            );
    }

    /// <summary>
    /// A build may map the start of source paths to another, as CI builds do to <c>/_/</c>.
    /// The rest of the path then leads to the file from some folder above the output.
    /// </summary>
    private static string OnDisk(string sourceFile)
    {
        if (Path.IsPathRooted(sourceFile) && File.Exists(sourceFile))
        {
            return sourceFile;
        }

        var segments = sourceFile.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);
        for (var skipped = 0; skipped < segments.Length; skipped++)
        {
            var rest = string.Join('/', segments[skipped..]);
            for (var folder = AppContext.BaseDirectory; folder is not null; folder = Path.GetDirectoryName(folder))
            {
                var candidate = Path.Join(folder, rest);
                if (File.Exists(candidate))
                {
                    return Path.GetFullPath(candidate);
                }
            }
        }

        return sourceFile;
    }

    private static IEnumerable<string> Roots(string sourceFile)
    {
        yield return AppContext.BaseDirectory;
        for (var folder = Path.GetDirectoryName(sourceFile); Directory.Exists(folder); folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
            if (Directory.EnumerateFiles(folder, "*.csproj").Any())
            {
                break;
            }
        }

        yield return Environment.CurrentDirectory;
    }
}
