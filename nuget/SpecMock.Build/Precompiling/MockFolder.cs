using SpecMock.Handover;

namespace SpecMock.Build;

/// <summary>
/// The folder of one precompiled document. The request is written before the compiler runs and copied to the receipt after it,
/// so the folder counts as up to date only if a compilation of these very inputs came to its end.
/// </summary>
internal sealed class MockFolder(string path, string assemblyName)
{
    public string Root => path;

    public string Assembly => Path.Combine(path, assemblyName + ".dll");

    public string Documentation => Path.Combine(path, assemblyName + ".xml");

    public string Request => Path.Combine(path, "mock" + PrecompileRequest.Extension);

    public string Remainder => Path.Combine(path, "mock" + PrecompileRequest.RemainderExtension);

    /// <summary>The compiler wants a source file.</summary>
    public string EmptySource => Path.Combine(path, "Empty.cs");

    private string Names => Path.Combine(path, "names.txt");

    private string Receipt => Path.Combine(path, "receipt.txt");

    public static MockFolder OfAssembly(string assembly) =>
        new(Path.GetDirectoryName(assembly), Path.GetFileNameWithoutExtension(assembly));

    public bool IsUpToDate(PrecompileRequest request, bool needsDocumentation)
    {
        var isWhole = File.Exists(Assembly) && File.Exists(Remainder) && File.Exists(Names);
        var lacksDocumentation = needsDocumentation && !File.Exists(Documentation);
        return isWhole && !lacksDocumentation && Disk.ReadText(Receipt) == request.Write();
    }

    public void Begin(PrecompileRequest request)
    {
        if (Directory.Exists(path))
        {
            File.Delete(Receipt);
            Directory.Delete(path, recursive: true);
        }

        Disk.WriteIfDifferent(Request, request.Write());
        Disk.WriteIfDifferent(EmptySource, "");
    }

    /// <summary>Takes over what the generator wrote. False if it gave no mock, as for a document with errors.</summary>
    public bool Finish()
    {
        if (File.Exists(Receipt))
        {
            return true;
        }

        if (Generated(PrecompileRequest.RemainderFile) is not { } remainder || Generated(PrecompiledNames.File) is not { } names)
        {
            return false;
        }

        File.Move(remainder, Remainder);
        File.Move(names, Names);
        File.Copy(Request, Receipt);
        return true;
    }

    public PrecompiledNames ReadNames() => PrecompiledNames.Read(Disk.ReadText(Names));

    public string[] Files() => Directory.GetFiles(path, "*", SearchOption.AllDirectories);

    // Compilers differ in the subfolders that they make.
    private string? Generated(string name) => Directory.GetFiles(path, name, SearchOption.AllDirectories).FirstOrDefault();
}
