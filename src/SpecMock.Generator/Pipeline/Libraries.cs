using System.Runtime.CompilerServices;
using System.Text.Json;

namespace SpecMock.Generator;

/// <summary>The libraries that lie beside the generator, which a compiler may fail to load.</summary>
internal static class Libraries
{
    /// <summary>Uses each one, since the reader would take a failure to load for a fault of its own.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Load()
    {
        using var json = new Utf8JsonWriter(Stream.Null);
        json.WriteStringValue("é");
        GC.KeepAlive(typeof(SharpYaml.YamlException));
        GC.KeepAlive(typeof(Microsoft.OpenApi.OpenApiException));
        GC.KeepAlive(typeof(Reading.Problem));
    }

    public static bool IsLoadFailure(Exception cause) =>
        cause is FileNotFoundException or FileLoadException or BadImageFormatException or TypeLoadException or MissingMemberException;
}
