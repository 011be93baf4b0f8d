using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>A body's bytes with their Content-Type. Its JSON is parsed once, for the check and for whoever reads it afterwards.</summary>
/// <remarks>Disposing it only gives memory back to a pool sooner. A body that others may still read is left to the collector.</remarks>
internal sealed class WireBody(byte[] bytes, string? contentType) : IDisposable
{
    private JsonDocument? document;

    public byte[] Bytes => bytes;

    public string? ContentType => contentType;

    public string Text => MediaTypes.DecodeText(bytes, contentType);

    /// <exception cref="JsonException">The body is not JSON.</exception>
    public JsonElement Json => (document ??= Parse()).RootElement;

    public void Dispose() => document?.Dispose();

    private JsonDocument Parse()
    {
        var utf8 = Charsets.ToUtf8(bytes, contentType);
        var start = utf8.Length - WireJson.SkipByteOrderMark(utf8).Length;
        return JsonDocument.Parse(utf8.AsMemory(start), WireJson.DocumentOptions);
    }
}
