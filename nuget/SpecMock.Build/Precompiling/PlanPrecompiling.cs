using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;
using SpecMock.Handover;
using SpecMock.OpenApi;

namespace SpecMock.Build;

/// <summary>Chooses the documents that get an assembly of their own, and says which of those must be compiled.</summary>
public sealed class PlanPrecompiling : Microsoft.Build.Utilities.Task
{
    // Below this, compiling the generated code at each build costs less than a further compilation costs a clean one.
    private const long LargeDocumentBytes = 200_000;

    private const string Switch = "MockPrecompile";

    /// <summary>The additional files, after <see cref="FindReferencedFiles"/>.</summary>
    [Required]
    public ITaskItem[] Files { get; set; } = [];

    public ITaskItem[] Analyzers { get; set; } = [];

    public ITaskItem[] References { get; set; } = [];

    [Required]
    public string Folder { get; set; } = "";

    [Required]
    public string ProjectAssembly { get; set; } = "";

    public string RootNamespace { get; set; } = "";

    /// <summary>The project's documentation file, if it writes one. Its mocks then get one too.</summary>
    public string ProjectDocumentation { get; set; } = "";

    /// <summary>The assemblies. Those with <c>IsStale</c> have the compiler's inputs as metadata.</summary>
    [Output]
    public ITaskItem[] Mocks { get; private set; } = [];

    /// <summary>The generator and the libraries beside it.</summary>
    [Output]
    public ITaskItem[] Generator { get; private set; } = [];

    /// <summary>The framework and the engine: all that generated code uses.</summary>
    [Output]
    public ITaskItem[] MockReferences { get; private set; } = [];

    private bool NeedsDocumentation => ProjectDocumentation.Length > 0;

    public override bool Execute()
    {
        var scans = new ScanCache(Folder);
        var listed = Files.Where(file => file.GetMetadata("SpecMockReferenced").Length == 0);
        var documents = scans.DocumentsAmong(listed).FindAll(document => IsChosen(document, scans));
        if (documents.Count == 0 || !FindTools())
        {
            return !Log.HasLoggedErrors;
        }

        var tools = Generator.Concat(MockReferences.Where(IsEngine)).Where(IsOurs).Select(tool => Assemblies.VersionOf(tool.PathOf()));
        var shared = string.Join("\n", [RootNamespace, NeedsDocumentation.ToString(), .. tools]);
        var takenNames = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        Mocks = [.. documents.Select(document => Plan(document, scans.FilesOf(document), UniqueName(document, takenNames), shared))];
        return !Log.HasLoggedErrors;
    }

    private static bool IsOurs(ITaskItem assembly) => assembly.NameOf().StartsWith("SpecMock", StringComparison.Ordinal);

    private static bool IsEngine(ITaskItem reference) => reference.NameOf() is "SpecMock" or "SpecMock.Contracts";

    private static bool IsRuntime(ITaskItem reference) => reference.GetMetadata("FrameworkReferenceName") == "Microsoft.NETCore.App";

    private static string UniqueName(ITaskItem document, HashSet<string> taken)
    {
        var given = document.GetMetadata("MockName");
        var stem = Regex.Replace(given.Length > 0 ? given : document.NameOf(), "[^A-Za-z0-9]", "_");
        var name = stem;
        for (var number = 2; !taken.Add(name); number++)
        {
            name = stem + number;
        }

        return name;
    }

    private static string Fingerprint(ITaskItem document, List<ScannedFile> files, string shared)
    {
        var metadata = document.MockMetadata().Select(name => $"{name}={document.GetMetadata(name)}");
        var settings = metadata.OrderBy(setting => setting, StringComparer.Ordinal);
        return Disk.Hash(Encoding.UTF8.GetBytes(string.Join("\n", [shared, .. settings, .. files.Select(file => file.Hash)])));
    }

    private bool IsChosen(ITaskItem document, ScanCache scans)
    {
        var value = document.GetMetadata(Switch);
        if (value.Length == 0)
        {
            return scans.FilesOf(document).Sum(file => new FileInfo(file.Path).Length) >= LargeDocumentBytes;
        }

        if (!bool.TryParse(value, out var isChosen))
        {
            Log.LogError(null, "SPM012", null, document.PathOf(), 1, 1, 0, 0, "{0} must be true or false, but is '{1}'.", Switch, value);
        }

        return isChosen;
    }

    private bool FindTools()
    {
        var generator = Array.Find(Analyzers, analyzer => analyzer.NameOf() == "SpecMock.Generator");
        var folder = Path.GetDirectoryName(generator?.PathOf());
        Generator = Array.FindAll(Analyzers, analyzer => Path.GetDirectoryName(analyzer.PathOf()) == folder);
        MockReferences = Array.FindAll(References, reference => IsEngine(reference) || IsRuntime(reference));
        return generator is not null && MockReferences.Any(IsEngine) && MockReferences.Any(IsRuntime);
    }

    private ITaskItem Plan(ITaskItem document, List<ScannedFile> files, string name, string shared)
    {
        var folder = new MockFolder(Path.Combine(Folder, name), $"{ProjectAssembly}.SpecMock.{name}");
        var request = new PrecompileRequest(document.PathOf(), ProjectAssembly, Fingerprint(document, files, shared));
        var mock = Items.For(folder.Assembly);
        if (folder.IsUpToDate(request, NeedsDocumentation))
        {
            return mock;
        }

        folder.Begin(request);
        var copies = Files.Select(Items.PathOf).Where(path => path.EndsWith(DecodedCopy.Extension, StringComparison.Ordinal));
        mock.SetMetadata("IsStale", "true");
        mock.SetPaths("Inputs", [folder.Request, .. files.Select(file => file.Path), .. copies]);
        mock.SetPaths("Source", folder.EmptySource);
        mock.SetPaths("Folder", folder.Root);
        mock.SetPaths("Documentation", NeedsDocumentation ? [folder.Documentation] : []);
        return mock;
    }
}
