namespace SpecMock.Handover;

/// <summary>An additional file that tells the generator that this compilation makes the assembly of one document.</summary>
/// <param name="Document">The document's full path.</param>
/// <param name="Project">The name of the assembly that will hold the mock class.</param>
/// <param name="Fingerprint">A hash of all that the assembly depends on.</param>
internal sealed record PrecompileRequest(string Document, string Project, string Fingerprint)
{
    public const string Extension = ".specmock-request";

    /// <summary>The generated file that holds the mock class and the document's warnings.</summary>
    public const string RemainderFile = "Remainder.g.cs";

    /// <summary>Marks that file once the build task has handed it to the project's own compilation.</summary>
    public const string RemainderExtension = ".specmock-remainder";

    public static PrecompileRequest Read(string text)
    {
        var lines = text.Split('\n');
        return new PrecompileRequest(lines[0], lines[1], lines[2]);
    }

    public string Write() => string.Join("\n", Document, Project, Fingerprint);
}
