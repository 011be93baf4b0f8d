using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>A writer with its buffer. Making one costs more than writing a small value, so each thread keeps its last.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Disposing the writer would only flush it.")]
internal sealed class JsonScratch : IBufferWriter<byte>
{
    private const int MaxBytesKept = 16 * 1024;

    [ThreadStatic]
    private static JsonScratch? spare;

    private readonly Utf8JsonWriter writer;
    private byte[] buffer = [];
    private int length;

    public JsonScratch(JsonWriterOptions options) => writer = new Utf8JsonWriter(this, options);

    /// <summary>Writes with the default encoder, which escapes all that is not plain ASCII.</summary>
    public static byte[] WritePlain(JsonNode? node)
    {
        // Taken away while it is in use, since a value's converter may write JSON too, or throw.
        var scratch = spare ?? new JsonScratch(new JsonWriterOptions { MaxDepth = WireJson.MaxDepth, SkipValidation = true });
        spare = null;
        var bytes = scratch.Write(node);
        spare = scratch.buffer.Length <= MaxBytesKept ? scratch : null;
        return bytes;
    }

    public byte[] Write(JsonNode? node)
    {
        length = 0;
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
        return buffer.AsSpan(0, length).ToArray();
    }

    public void Advance(int count) => length += count;

    public Span<byte> GetSpan(int sizeHint) => GetMemory(sizeHint).Span;

    public Memory<byte> GetMemory(int sizeHint)
    {
        var needed = checked(length + Math.Max(sizeHint, 1));
        if (needed > buffer.Length)
        {
            Array.Resize(ref buffer, Math.Max(needed, unchecked(buffer.Length * 2)));
        }

        return buffer.AsMemory(length);
    }
}
