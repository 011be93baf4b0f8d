using System.Text.RegularExpressions;

namespace SpecMock.Reading;

/// <summary>
/// Answers the build's questions about a file without parsing it, so also for a broken one.
/// This folder uses nothing else of SpecMock, so the build task compiles it in.
/// </summary>
internal static class DocumentScanner
{
    public const int LongestPath = 1024;

    private static readonly string[] Extensions = [".yaml", ".yml", ".json"];
    private static readonly Regex Scheme = new(@"^(?:[A-Za-z][A-Za-z0-9+.\-]+:|//)");
    private static readonly Regex NetworkPath = new(@"^/(?:/|\?\?/)");

    /// <summary>True for YAML or JSON with a top-level <c>openapi</c> or <c>swagger</c> key.</summary>
    public static bool IsDocument(string path, string text) =>
        HasDocumentExtension(path) && VersionKeyScanner.HasVersionKey(WithoutZeros(text));

    /// <summary>The full paths that <c>$ref</c>s and discriminator mappings name. Some may be no reference, or no file.</summary>
    public static IReadOnlyList<string> ReferencedFiles(string path, string text)
    {
        var files = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var address in ReferenceScanner.FindAddresses(WithoutZeros(text)))
        {
            if (ResolvePath(path, address) is { } file && file != path)
            {
                files.Add(file);
            }
        }

        return [.. files];
    }

    /// <summary>The full path that a reference without its fragment names; null for a URL, a share, or what no path can be.</summary>
    public static string? ResolvePath(string referringPath, string address)
    {
        if (address.Length == 0 || address.Length > LongestPath || IsUrl(address) || IsNetworkPath(address))
        {
            return null;
        }

        try
        {
            return Path.GetFullPath(Path.Combine(Path.GetDirectoryName(referringPath) ?? "", AsPath(address)));
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException or IOException)
        {
            return null;
        }
    }

    public static bool HasDocumentExtension(string path) =>
        Array.Exists(Extensions, extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    public static bool IsUrl(string address) => Scheme.IsMatch(address);

    /// <summary>True for <c>\\host\share</c> and device paths in any spelling. Windows contacts the host even to look for one.</summary>
    public static bool IsNetworkPath(string address) => NetworkPath.IsMatch(AsPath(address));

    /// <summary>Tells a file from a schema's name, which may stand in the same places.</summary>
    public static bool LooksLikeFile(string address) =>
        address.StartsWith("./", StringComparison.Ordinal)
        || address.StartsWith("../", StringComparison.Ordinal)
        || HasDocumentExtension(address);

    private static string AsPath(string address) => Uri.UnescapeDataString(address).Replace('\\', '/');

    // The compiler reads UTF-16 without a byte-order mark as one character a byte.
    private static string WithoutZeros(string text)
    {
        var isMisread = text.Length > 1 && (text[0] == '\0' || text[1] == '\0');
        return isMisread ? text.Replace("\0", "") : text;
    }
}
