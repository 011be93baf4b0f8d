namespace SpecMock.OpenApi.Files;

/// <summary>The files of one document, each read and parsed once.</summary>
internal sealed class FileSet(Func<string, string?> readFile, ReadContext context)
{
    private readonly Dictionary<string, Node?> roots = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Problem> failures = new(StringComparer.Ordinal);
    private long characters;

    public IEnumerable<SourceFile> Loaded => roots.Values.OfType<Node>().Select(root => root.File);

    public Node LoadRoot(string path)
    {
        if (Load(path) is { } root)
        {
            return root;
        }

        throw AtStartOf(
            path,
            ProblemKind.MissingFile,
            $"The document {Excerpt.Quote(path)} was not found or cannot be read. Check its path."
        );
    }

    /// <summary>The root of the file that <paramref name="reference"/> names with <paramref name="address"/>.</summary>
    public Node LoadReferenced(Node reference, string address)
    {
        var isUrl = DocumentScanner.IsUrl(address);
        if (isUrl || DocumentScanner.IsNetworkPath(address))
        {
            var kind = isUrl ? "a URL" : "a network path";
            throw ProblemException.At(
                ProblemKind.RemoteReference,
                reference,
                $"The reference to {Excerpt.Quote(address)} is {kind}, and nothing is ever downloaded. "
                    + "Save that file beside the document and refer to it by a relative path."
            );
        }

        var path = DocumentScanner.ResolvePath(reference.File.Path, address);
        if (path is not null && Load(path) is { } root)
        {
            return root;
        }

        throw ProblemException.At(
            ProblemKind.MissingFile,
            reference,
            $"The file {Excerpt.Quote(address)} was not found at {Excerpt.Quote(path ?? address)}. "
                + "Correct the reference; if the file exists, list it under AdditionalFiles."
        );
    }

    private static ProblemException AtStartOf(string path, ProblemKind kind, string message) =>
        new(new Problem(kind, message, new SourcePosition(path, 1, 1), length: 0));

    private Node? Load(string path)
    {
        if (failures.TryGetValue(path, out var failure))
        {
            throw new ProblemException(failure);
        }

        if (roots.TryGetValue(path, out var root))
        {
            return root;
        }

        try
        {
            var text = ReadText(path);
            root = text is null ? null : Parse(path, text);
            roots[path] = root;
            return root;
        }
        catch (ProblemException exception)
        {
            failures[path] = exception.Problem;
            throw;
        }
    }

    private string? ReadText(string path)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        try
        {
            return readFile(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private Node Parse(string path, string text)
    {
        characters += text.Length;
        if (characters > Limits.Characters)
        {
            var megabytes = Limits.Characters / 1024 / 1024;
            var message = $"The document is larger than the limit of {megabytes} MB. Remove the parts that the tests do not use.";
            throw AtStartOf(path, ProblemKind.LimitExceeded, message);
        }

        var file = new SourceFile(path, text);
        context.AllowFor(file);
        return TreeReader.Read(file, context.Cancellation);
    }
}
