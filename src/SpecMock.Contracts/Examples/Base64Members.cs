using System.Text.Json;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>Authors shorten base64 in examples, or put words in its place. A client that decodes it then throws.</summary>
internal static class Base64Members
{
    public static bool IsNamedSo(string name) => PlausibleValues.WordsOf(name).Exists(word => word is "base64" or "b64");

    /// <summary>Replaces each text that its name, or an <c>encoding</c> beside it, wrongly calls base64.</summary>
    public static void Mend(ExampleEditor example)
    {
        foreach (var owner in example.Containers().Select(place => place.Container).OfType<JsonObject>())
        {
            var encoding = WireJson.ToPlainText(owner["encoding"] as JsonValue);
            foreach (var member in owner.Where(member => member.Value?.GetValueKind() == JsonValueKind.String).ToList())
            {
                var isEncodedContent = encoding == "base64" && member.Key is "content" or "data" or "body";
                if ((isEncodedContent || IsNamedSo(member.Key)) && !CanBeDecoded(WireJson.ToPlainText(member.Value)))
                {
                    example.TryReplace(owner, member.Key, StringFormats.SampleOf("byte"));
                }
            }
        }
    }

    /// <summary>Decoders skip white space, and a data URL says itself what it holds.</summary>
    private static bool CanBeDecoded(string text)
    {
        var isBase64 = StringFormats.Find("byte")!;
        return text.StartsWith("data:", StringComparison.Ordinal) || isBase64(string.Concat(text.Where(c => !char.IsWhiteSpace(c))));
    }
}
