using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>JSON to and from text, with one set of options and without starting the serializer.</summary>
internal static class WireJson
{
    public const int MaxDepth = 1000;

#if NET
    // Enough for a number from a URL, which is what is parsed most.
    private const int MaxBytesOnStack = 32;
#endif

    public static JsonDocumentOptions DocumentOptions => new() { MaxDepth = MaxDepth };

    // Replies are never embedded in HTML, and failure messages must show "+1" and "é" as the user wrote them.
    public static JsonWriterOptions WriterOptions =>
        new()
        {
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            MaxDepth = MaxDepth,
            SkipValidation = true,
        };

    public static void ForEachChild(JsonNode? node, Action<JsonNode?> visit)
    {
        if (node is JsonObject members)
        {
            foreach (var member in members)
            {
                visit(member.Value);
            }
        }
        else if (node is JsonArray items)
        {
            foreach (var item in items)
            {
                visit(item);
            }
        }
    }

    // Starting the relaxed encoder takes milliseconds, and most JSON has nothing for it to do.
    public static byte[] ToUtf8(JsonNode? node)
    {
        var plain = JsonScratch.WritePlain(node);
        var hasEscapes = Array.IndexOf(plain, (byte)'\\') >= 0;
        return hasEscapes ? new JsonScratch(WriterOptions).Write(node) : plain;
    }

    public static string ToText(JsonNode? node) => Encoding.UTF8.GetString(ToUtf8(node));

    public static JsonElement ToElement(JsonNode? node) =>
        node is JsonValue value && value.TryGetValue(out JsonElement element) ? element : Parse(ToUtf8(node));

    public static JsonNode? ToNode(JsonElement element) =>
        element.ValueKind switch
        {
            JsonValueKind.Object => JsonObject.Create(element),
            JsonValueKind.Array => JsonArray.Create(element),
            _ => JsonValue.Create(element),
        };

    /// <exception cref="JsonException">The text is not JSON.</exception>
    public static JsonElement Parse(ReadOnlySpan<byte> utf8)
    {
        var reader = new Utf8JsonReader(SkipByteOrderMark(utf8), new JsonReaderOptions { MaxDepth = MaxDepth });
        var element = JsonElement.ParseValue(ref reader);

        // Throws if anything follows the value.
        reader.Read();
        return element;
    }

    /// <exception cref="JsonException">The text is not JSON.</exception>
    public static JsonNode? ParseNode(string text)
    {
#if NET
        var length = Encoding.UTF8.GetByteCount(text);
        var utf8 = length <= MaxBytesOnStack ? (stackalloc byte[MaxBytesOnStack])[..length] : new byte[length];
        Encoding.UTF8.GetBytes(text, utf8);
#else
        var utf8 = Encoding.UTF8.GetBytes(text);
#endif
        return ToNode(Parse(utf8));
    }

    public static bool TryParseNode(string text, out JsonNode? node)
    {
        try
        {
            node = ParseNode(text);
            return true;
        }
        catch (JsonException)
        {
            node = null;
            return false;
        }
    }

    /// <summary>A string as it is; anything else as its JSON.</summary>
    public static string ToPlainText(JsonNode? node) =>
        node is JsonValue value && value.TryGetValue(out string? text) ? text : ToText(node);

    /// <summary>The parser's reason, with a position that counts from 1.</summary>
    public static string Explain(JsonException error)
    {
        var end = error.Message.IndexOf(" LineNumber:", StringComparison.Ordinal);
        var reason = (end < 0 ? error.Message : error.Message.Substring(0, end))
            .Replace(" Change the reader options.", "")
            .Replace(" which is not supported in this mode", "");
        return $"line {error.LineNumber + 1}, column {error.BytePositionInLine + 1}: {reason.TrimEnd('.')}";
    }

    public static ReadOnlySpan<byte> SkipByteOrderMark(ReadOnlySpan<byte> utf8) =>
        utf8.Length >= 3 && utf8[0] == 0xEF && utf8[1] == 0xBB && utf8[2] == 0xBF ? utf8.Slice(3) : utf8;
}
