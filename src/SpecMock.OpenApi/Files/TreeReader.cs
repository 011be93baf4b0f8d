using SpecMock.OpenApi.Yaml;

namespace SpecMock.OpenApi.Files;

/// <summary>Parses a file as JSON or YAML. The content decides, since downloads are often saved under the other extension.</summary>
internal static class TreeReader
{
    public static Node Read(SourceFile file, CancellationToken cancellation)
    {
        try
        {
            return ReadEither(file, cancellation);
        }
        catch (ProblemException exception) when (exception.Problem.Kind == ProblemKind.Syntax)
        {
            if (FindLeftover(file) is { } leftover)
            {
                throw ProblemException.At(ProblemKind.Syntax, file, file.StartOf(leftover.Line), leftover.Message);
            }

            throw;
        }
    }

    private static Node ReadEither(SourceFile file, CancellationToken cancellation)
    {
        if (!StartsLikeJson(file.Text))
        {
            return YamlTreeReader.Read(file, cancellation);
        }

        try
        {
            return JsonTreeReader.Read(file, cancellation);
        }
        catch (ProblemException exception) when (exception.Problem.Kind == ProblemKind.Syntax && !IsNamedJson(file))
        {
            // YAML's flow style starts with a brace as well.
            file.DuplicateKeys.Clear();
            return YamlTreeReader.Read(file, cancellation);
        }
    }

    private static bool IsNamedJson(SourceFile file) => file.Path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    private static bool StartsLikeJson(string text)
    {
        var content = text.AsSpan().TrimStart();
        var startsWithBracket = content is ['{' or '[', ..];
        var startsWithComment = content is ['/', '/' or '*', ..];
        return startsWithBracket || startsWithComment;
    }

    /// <summary>What a tool left in the file explains a syntax error better than the parser can.</summary>
    private static (int Line, string Message)? FindLeftover(SourceFile file)
    {
        for (var line = 0; line < file.LineCount; line++)
        {
            var text = file.Text.AsSpan(file.StartOf(line));
            if (text.StartsWith("<<<<<<<".AsSpan()) || text.StartsWith(">>>>>>> ".AsSpan()))
            {
                return (line, "The file holds merge-conflict markers. Resolve the conflict and remove them.");
            }

            if (text.StartsWith("```".AsSpan()))
            {
                return (line, "This is a Markdown code fence. Remove it, and the one that closes it.");
            }
        }

        return null;
    }
}
