namespace SpecMock.Generator;

/// <summary>
/// Keeps outputs between builds. The compiler server starts every build with a new pipeline but keeps this
/// assembly loaded, so without it each build would parse every document again.
/// </summary>
internal static class OutputCache
{
    private const long MaxCharacters = 64_000_000;
    private const int MaxEntries = 64;

    // Least recently used first.
    private static readonly List<(string Key, DocumentOutput Output)> Entries = [];

    public static DocumentOutput GetOrGenerate(DocumentInput input, CancellationToken cancellation)
    {
        var output = Find(input.Key) ?? DocumentCompiler.Compile(input, cancellation);

        // A failure may come from the moment, such as a lack of memory, and not from the document.
        if (output.MockName is not null)
        {
            Keep(input.Key, output);
        }

        return output;
    }

    private static DocumentOutput? Find(string key)
    {
        lock (Entries)
        {
            return Entries.Find(entry => entry.Key == key).Output;
        }
    }

    private static void Keep(string key, DocumentOutput output)
    {
        lock (Entries)
        {
            // An editor sends a new version at each keystroke, and the older ones never come back.
            Entries.RemoveAll(entry => Supersedes(output, entry.Output));
            Entries.Add((key, output));
            while (Entries.Count > MaxEntries || CharacterCount() > MaxCharacters)
            {
                Entries.RemoveAt(0);
            }
        }
    }

    // Two projects may make different mocks of one document, and both are worth keeping.
    private static bool Supersedes(DocumentOutput newer, DocumentOutput older) =>
        older.Path == newer.Path && older.MockName == newer.MockName;

    private static long CharacterCount() => Entries.SelectMany(entry => entry.Output.Files).Sum(file => (long)file.Text.Length);
}
