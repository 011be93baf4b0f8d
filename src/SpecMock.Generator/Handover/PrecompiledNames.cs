namespace SpecMock.Handover;

/// <summary>What a precompiled mock declares, for the build task to compare with the project. It travels as C# comments.</summary>
/// <param name="Mock">The name of the mock class, without its namespace.</param>
/// <param name="IsInternal">Whether the types are internal.</param>
/// <param name="Namespaces">The namespaces of the models and the routes.</param>
/// <param name="Types">The names of the types in them.</param>
internal sealed record PrecompiledNames(string Mock, bool IsInternal, string[] Namespaces, string[] Types)
{
    public const string File = "Names.g.cs";

    private const string Comment = "// ";

    public static PrecompiledNames Read(string text)
    {
        var lines = Array.ConvertAll(text.Split('\n'), line => line.Substring(Comment.Length));
        return new PrecompiledNames(lines[0], bool.Parse(lines[1]), lines[2].Split(' '), lines[3].Split(' '));
    }

    public string Write()
    {
        string[] lines = [Mock, IsInternal.ToString(), string.Join(" ", Namespaces), string.Join(" ", Types)];
        return string.Join("\n", lines.Select(line => Comment + line.Replace("@", "")));
    }
}
