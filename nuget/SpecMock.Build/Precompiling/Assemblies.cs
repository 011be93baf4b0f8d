using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace SpecMock.Build;

/// <summary>Looks into assemblies without loading them.</summary>
internal static class Assemblies
{
    /// <summary>The same for the same content, wherever and whenever the file was written.</summary>
    public static string VersionOf(string path) =>
        Read(path, metadata => metadata.GetGuid(metadata.GetModuleDefinition().Mvid).ToString(), otherwise: ScannedFile.VersionOf(path));

    public static bool HasTypeIn(string path, string[] namespaces) => Read(path, metadata => HasTypeIn(metadata, namespaces), false);

    private static bool HasTypeIn(MetadataReader metadata, string[] namespaces)
    {
        var previous = default(StringHandle);
        foreach (var type in metadata.TypeDefinitions)
        {
            var current = metadata.GetTypeDefinition(type).Namespace;
            if (current != previous && namespaces.Contains(metadata.GetString(current)))
            {
                return true;
            }

            previous = current;
        }

        return false;
    }

    private static T Read<T>(string path, Func<MetadataReader, T> read, T otherwise)
    {
        try
        {
            using var image = new PEReader(File.OpenRead(path));
            return image.HasMetadata ? read(image.GetMetadataReader()) : otherwise;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or BadImageFormatException)
        {
            // The compiler reports an assembly that cannot be read.
            return otherwise;
        }
    }
}
