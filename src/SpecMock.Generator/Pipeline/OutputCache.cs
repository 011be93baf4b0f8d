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
        DocumentOutput? output;
        lock (Entries)
        {
            output = Entries.Find(entry => entry.Key == input.Key).Output;
        }

        output ??= DocumentOutput.Generate(input, cancellation);
        lock (Entries)
        {
            // An editor sends a new version at each keystroke, and the older ones never come back.
            Entries.RemoveAll(entry => entry.Output.Path == output.Path && (entry.Output.MockName ?? output.MockName) == output.MockName);
            Entries.Add((input.Key, output));
            while (
                Entries.Count > MaxEntries || Entries.Sum(entry => entry.Output.Files.Sum(file => (long)file.Text.Length)) > MaxCharacters
            )
            {
                Entries.RemoveAt(0);
            }
        }

        return output;
    }
}
