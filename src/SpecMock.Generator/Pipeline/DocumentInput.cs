using SpecMock.OpenApi;

namespace SpecMock.Generator;

/// <summary>A document with its settings and the files that it reaches: all that its output depends on.</summary>
internal sealed class DocumentInput : IEquatable<DocumentInput>
{
    // References on Windows and macOS may differ in case from the file's name.
    private readonly ILookup<string, InputFile> files;

    public DocumentInput(InputFile root, MockSettings settings, IEnumerable<InputFile> all)
    {
        var available = all.ToLookup(file => file.Path, StringComparer.OrdinalIgnoreCase);
        Root = Readable(root);
        Settings = settings;
        var reached = new List<InputFile> { Root };
        var seen = new HashSet<string> { root.Path };
        for (var i = 0; i < reached.Count; i++)
        {
            reached.AddRange(
                reached[i]
                    .References.SelectMany(path => available[path])
                    .Where(file => !file.IsCopy && seen.Add(file.Path))
                    .Select(Readable)
            );
        }

        files = reached.ToLookup(file => file.Path, StringComparer.OrdinalIgnoreCase);
        Key = $"{settings}|{string.Join("|", reached.Select(file => file.Identity))}";

        // An editor's own text is newer than the last build's copy, so it counts wherever it is whole.
        InputFile Readable(InputFile file) =>
            available[file.Path].FirstOrDefault(other => other.IsCopy && other.Path == file.Path) is { } copy
            && DecodedCopy.IsNeededFor(file.Source?.ToString() ?? "")
                ? copy
                : file;
    }

    public InputFile Root { get; }

    public MockSettings Settings { get; }

    /// <summary>The same exactly when the output would be.</summary>
    public string Key { get; }

    public InputFile? Find(string path) => files[path].OrderBy(file => file.Path != path).FirstOrDefault();

    public bool Equals(DocumentInput? other) => Key == other?.Key;

    public override bool Equals(object? obj) => Equals(obj as DocumentInput);

    public override int GetHashCode() => Key.GetHashCode();
}
