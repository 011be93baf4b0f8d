using System.Text.Json;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>A writer with its buffer. Making one costs more than writing a small value, so each thread keeps its last.</summary>
internal sealed class JsonScratch : IDisposable
{
    private const int MaxBytesKept = 16 * 1024;

    [ThreadStatic]
    private static JsonScratch? spare;

    private readonly MemoryStream buffer = new();
    private readonly Utf8JsonWriter writer;

    public JsonScratch(JsonWriterOptions options) => writer = new Utf8JsonWriter(buffer, options);

    /// <summary>Writes with the default encoder, which escapes all that is not plain ASCII.</summary>
    public static byte[] WritePlain(JsonNode? node)
    {
        // Taken away while it is in use, since a value's converter may write JSON too, or throw.
        var scratch = spare ?? new JsonScratch(new JsonWriterOptions { MaxDepth = WireJson.MaxDepth, SkipValidation = true });
        spare = null;
        var bytes = scratch.Write(node);
        spare = bytes.Length <= MaxBytesKept ? scratch : null;
        return bytes;
    }

    public byte[] Write(JsonNode? node)
    {
        buffer.SetLength(0);
        writer.Reset();
        if (node is null)
        {
            writer.WriteNullValue();
        }
        else
        {
            node.WriteTo(writer);
        }

        writer.Flush();
        return buffer.ToArray();
    }

    public void Dispose()
    {
        writer.Dispose();
        buffer.Dispose();
    }
}
