using System.Text.RegularExpressions;
using SpecMock.Handover;

namespace SpecMock.Build;

/// <summary>
/// Finds what would compile differently with the generated types in another assembly. It goes by the text of the sources,
/// so a comment can look like an obstacle; that costs only time.
/// </summary>
internal sealed class Obstacles(IEnumerable<string> sourceFiles, IReadOnlyList<string> references)
{
    private const string TypeKeyword = @"\b(?:class|struct|record|enum|interface)\s+(?:(?:class|struct)\s+)?@?";

    private readonly List<(string Path, string Text)> sources = [.. sourceFiles.Select(path => (path, Disk.ReadText(path)))];

    /// <summary>The file that keeps the mock in the project, or null.</summary>
    public string? Find(PrecompiledNames names) =>
        sources.Find(source => IsObstacle(source.Text, names)).Path
        // A type in the project wins over an equal name in a reference, but two references are ambiguous.
        ?? references.FirstOrDefault(reference => Assemblies.HasTypeIn(reference, names.Namespaces));

    private static bool IsObstacle(string text, PrecompiledNames names)
    {
        var sharesInternalTypes = names.IsInternal && text.Contains("InternalsVisibleTo");
        return sharesInternalTypes
            || text.Contains("AssemblyKeyFile")
            || RestatesBaseClass(text, names.Mock)
            || names.Namespaces.Any(@namespace => TakesName(text, @namespace, names.Types));
    }

    private static bool RestatesBaseClass(string text, string mock) =>
        text.Contains("partial") && text.Contains("HttpMock") && Regex.IsMatch(text, $@"{TypeKeyword}{mock}\s*:[^{{;]*\bHttpMock\b");

    private static bool TakesName(string text, string @namespace, string[] types)
    {
        var lastPart = @namespace.Substring(@namespace.LastIndexOf('.') + 1);
        if (!text.Contains(lastPart))
        {
            return false;
        }

        var entersNamespace = Regex.IsMatch(text, $@"\bnamespace\s[\w\s.@]*\b{lastPart}\b");
        var declared = Regex.Matches(text, TypeKeyword + @"(\w+)").Cast<Match>().Select(match => match.Groups[1].Value);
        return declared.Any(name => name == lastPart || (entersNamespace && types.Contains(name)));
    }
}
