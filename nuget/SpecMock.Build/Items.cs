using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;
using SpecMock.Handover;

namespace SpecMock.Build;

internal static class Items
{
    public static string PathOf(this ITaskItem item) => item.GetMetadata("FullPath");

    public static string NameOf(this ITaskItem item) => item.GetMetadata("Filename");

    public static ITaskItem For(string path) => new TaskItem(Escape(path));

    /// <summary>Sets metadata that MSBuild will take as a list.</summary>
    public static void SetPaths(this ITaskItem item, string name, params IEnumerable<string> paths) =>
        item.SetMetadata(name, string.Join(";", paths.Select(Escape)));

    /// <summary>The names of the item's metadata that is meant for SpecMock.</summary>
    public static List<string> MockMetadata(this ITaskItem item) =>
        [.. item.MetadataNames.Cast<string>().Where(name => name.StartsWith(MetadataText.Prefix, StringComparison.OrdinalIgnoreCase))];

    /// <summary>MSBuild takes text as escaped, so that a semicolon would start another item, and a star be a wildcard.</summary>
    public static string Escape(string text) => text.Replace("%", "%25").Replace(";", "%3B").Replace("*", "%2A").Replace("?", "%3F");
}
