using SpecMock.Handover;
using SpecMock.OpenApi;

namespace SpecMock.Generator;

/// <summary>A document with its settings and the files that it reaches: all that its output depends on.</summary>
internal sealed class DocumentInput : IEquatable<DocumentInput>
{
    // References on Windows and macOS may differ in case from the file's name.
    private readonly ILookup<string, InputFile> files;

    public DocumentInput(InputFile root, MockSettings settings, IEnumerable<InputFile> all, PrecompileRequest? request = null)
    {
        var available = all.ToLookup(file => file.Path, StringComparer.OrdinalIgnoreCase);
        Root = Readable(root, available);
        Settings = settings;
        Request = request;

        var overlays = settings.Overlays().SelectMany(path => available[path]);
        var indirect = overlays.SelectMany(overlay => NamedFiles.ReferencedBy(overlay.Source?.ToString() ?? "", Root.Path));
        var reached = ReachedFrom(Root, [.. settings.Overlays(), .. indirect], available);
        files = reached.ToLookup(file => file.Path, StringComparer.OrdinalIgnoreCase);
        var identities = string.Join("|", reached.Select(file => file.Identity));
        Key = $"{settings}|{request}|{identities}";
    }

    public InputFile Root { get; }

    public MockSettings Settings { get; }

    /// <summary>Set when the document gets an assembly of its own.</summary>
    public PrecompileRequest? Request { get; }

    /// <summary>The same exactly when the output would be.</summary>
    public string Key { get; }

    /// <summary>The file with exactly this path, or else one that differs in case.</summary>
    public InputFile? Find(string path) => files[path].FirstOrDefault(file => file.Path == path) ?? files[path].FirstOrDefault();

    public bool Equals(DocumentInput? other) => Key == other?.Key;

    public override bool Equals(object? obj) => Equals(obj as DocumentInput);

    public override int GetHashCode() => Key.GetHashCode();

    private static List<InputFile> ReachedFrom(InputFile root, string[] namedFiles, ILookup<string, InputFile> available)
    {
        var reached = new List<InputFile> { root };
        var seen = new HashSet<string> { root.Path };
        for (var i = 0; i < reached.Count; i++)
        {
            var paths = i == 0 ? root.References.Concat(namedFiles) : reached[i].References;
            var referenced = paths.SelectMany(path => available[path]).Where(file => !file.IsCopy);
            foreach (var file in referenced)
            {
                if (seen.Add(file.Path))
                {
                    reached.Add(Readable(file, available));
                }
            }
        }

        return reached;
    }

    // An editor's own text is newer than the last build's copy, so it counts wherever it is whole.
    private static InputFile Readable(InputFile file, ILookup<string, InputFile> available)
    {
        var copy = available[file.Path].FirstOrDefault(other => other.IsCopy && other.Path == file.Path);
        if (copy is null)
        {
            return file;
        }

        return DecodedCopy.IsNeededFor(file.Source?.ToString() ?? "") ? copy : file;
    }
}
