using System.Diagnostics.CodeAnalysis;

namespace SpecMock.Hosting;

/// <summary>A folder in WireMock's layout. Every file name from outside passes through here, and cannot leave it.</summary>
internal sealed class MappingFolder(string path)
{
    private const string TemporaryPattern = ".specmock-*.tmp";

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        Encoder = WireJson.WriterOptions.Encoder,
        MaxDepth = WireJson.WriterOptions.MaxDepth,
    };
    private static readonly EnumerationOptions Everywhere = new()
    {
        RecurseSubdirectories = true,
        MatchCasing = MatchCasing.CaseInsensitive,
        MaxRecursionDepth = 32,
    };

    public string Root { get; } = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    public string Mappings => Path.Combine(Root, "mappings");

    /// <summary>Where WireMock.Net keeps its mappings.</summary>
    public string NetMappings => Path.Combine(Root, "__admin", "mappings");

    public string Bodies => Path.Combine(Root, "__files");

    /// <summary>Makes text safe as part of a file name on every system.</summary>
    public static string Slug(string text)
    {
        const int MaxLength = 60;
        var words = string.Concat(text.Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' '));
        var slug = string.Join('-', words.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return slug.Length <= MaxLength ? slug : slug[..MaxLength];
    }

    public IEnumerable<string> MappingFiles()
    {
        var folders = Array.FindAll([Mappings, NetMappings], Directory.Exists);
        if (folders.Length > 0)
        {
            return folders.SelectMany(folder => Directory.EnumerateFiles(folder, "*.json", Everywhere).Order(StringComparer.Ordinal));
        }

        if (!Directory.Exists(Root))
        {
            throw new DirectoryNotFoundException($"The folder {Root} does not exist.");
        }

        if (Directory.EnumerateFiles(Root, "*.json").Any())
        {
            throw new DirectoryNotFoundException(
                $"{Root} has no folder 'mappings'. "
                    + "Name the folder that holds 'mappings' and '__files', not the one with the mapping files."
            );
        }

        return [];
    }

    public IEnumerable<string> BodyNames()
    {
        var files = Directory.Exists(Bodies) ? Directory.EnumerateFiles(Bodies, "*", Everywhere) : [];
        return files.Select(file => Path.GetRelativePath(Bodies, file).Replace('\\', '/')).Order(StringComparer.Ordinal);
    }

    /// <summary>False for a name that leads out of <c>__files</c>, whether by its text or through a link.</summary>
    public bool TryLocateBody(string name, [NotNullWhen(true)] out string? file) => TryLocate(Bodies, name, Bodies, out file);

    /// <summary>Finds a name from <paramref name="start"/>. False if it leads out of <paramref name="bounds"/>.</summary>
    public static bool TryLocate(string start, string name, string bounds, [NotNullWhen(true)] out string? file)
    {
        // A colon would be a drive or a stream on Windows.
        if (name.AsSpan().ContainsAny('\0', ':'))
        {
            file = null;
            return false;
        }

        // WireMock takes a leading slash to mean the top of the folder.
        file = Path.GetFullPath(Path.Combine(start, name.Replace('\\', '/').TrimStart('/')));
        return IsInside(file, bounds) && IsInside(WithLinksResolved(file), WithLinksResolved(bounds));
    }

    public void Write(string file, JsonNode json) =>
        Write(file, Encoding.UTF8.GetBytes(json.ToJsonString(Readable).ReplaceLineEndings("\n") + "\n"));

    /// <summary>The file appears whole or not at all. It is written outside <c>mappings</c> and <c>__files</c>, then renamed.</summary>
    public void Write(string file, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        var temporary = Path.Combine(Root, TemporaryPattern.Replace("*", Guid.NewGuid().ToString("N"), StringComparison.Ordinal));
        try
        {
            File.WriteAllBytes(temporary, bytes);
            File.Move(temporary, file, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>Makes the folder, and clears away what a killed process left half-written.</summary>
    public void PrepareForWriting()
    {
        Directory.CreateDirectory(Mappings);
        var temporary = new DirectoryInfo(Root).EnumerateFiles(TemporaryPattern);
        foreach (var file in temporary.Where(file => file.LastWriteTimeUtc < DateTime.UtcNow.AddMinutes(-1)))
        {
            file.Delete();
        }
    }

    private static bool IsInside(string file, string folder) =>
        file.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    private static string WithLinksResolved(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var entry = new FileInfo(Path.Combine(WithLinksResolved(parent), Path.GetFileName(path)));
        return entry.LinkTarget is null ? entry.FullName : WithLinksResolved(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
