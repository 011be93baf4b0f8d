namespace SpecMock.Cli;

/// <summary>A document that was read from disk, with its warnings.</summary>
internal sealed record LoadedDocument(MockDocument Document, IReadOnlyList<Problem> Problems, OneLineFiles OneLineFiles)
{
    public Contract Contract => Document.Contract;

    public IEnumerable<string> Warnings => Problems.Select(problem => problem + OneLineFiles.Pinpoint(problem.Position));

    /// <summary><paramref name="beforeReading"/> is told of every file that the document wants, even if reading fails.</summary>
    public static LoadedDocument Read(string path, ReadOptions? options = null, Action<string>? beforeReading = null)
    {
        if (!File.Exists(path))
        {
            throw new FileNotFoundException(ExplainMissing(path));
        }

        // Opened here, since the reader would take a file that may not be read for a fault of its own.
        File.OpenRead(path).Dispose();
        var oneLineFiles = new OneLineFiles();
        var result = DocumentReader.Read(Path.GetFullPath(path), ReadFile, options ?? new ReadOptions(), CancellationToken.None);
        return result.Contract is { } contract
            ? new LoadedDocument(new MockDocument(contract, Path.GetFileName(path)), result.Problems, oneLineFiles)
            : throw new ProblemException(result.Problems[0]);

        string? ReadFile(string file)
        {
            beforeReading?.Invoke(file);
            if (!File.Exists(file))
            {
                return null;
            }

            var text = DocumentText.Decode(File.ReadAllBytes(file));
            oneLineFiles.Add(file, text);
            return text;
        }
    }

    private static string ExplainMissing(string path)
    {
        if (Directory.Exists(path))
        {
            return $"{path} is a folder. Name an OpenAPI document.";
        }

        var isUrl = path.Contains("://", StringComparison.Ordinal);
        return isUrl ? $"{path} is a URL. Save the document to a file, and name that." : $"The file {path} does not exist.";
    }
}
