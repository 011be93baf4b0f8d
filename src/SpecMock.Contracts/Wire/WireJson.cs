using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>JSON to and from text, with one set of options and without starting the serializer.</summary>
internal static class WireJson
{
    public const int MaxDepth = 1000;

    public static JsonDocumentOptions DocumentOptions => new() { MaxDepth = MaxDepth };

    // Replies are never embedded in HTML, and failure messages must show "+1" and "é" as the user wrote them.
    public static JsonWriterOptions WriterOptions =>
        new()
        {
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            MaxDepth = MaxDepth,
            SkipValidation = true,
        };

    public static IEnumerable<JsonNode?> ChildrenOf(JsonNode? node) =>
        node switch
        {
            JsonObject members => members.Select(member => member.Value),
            JsonArray items => items,
            _ => [],
        };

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
    public static JsonNode? ParseNode(string text) => ToNode(Parse(Encoding.UTF8.GetBytes(text)));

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
