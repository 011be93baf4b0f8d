using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace SpecMock;

/// <summary>Replies made from the document's examples, or from its schemas where it has no valid one.</summary>
internal static class ExampleReplies
{
    /// <summary>The example of a status, by default the main one, in the media type that Accept prefers.</summary>
    public static MockReply For(Operation operation, int? status = null, string? accept = null)
    {
        var response = status is null ? operation.Details.MainResponse : operation.Details.FindResponse(status.Value);
        if (response is null)
        {
            return new MockReply(status ?? 200);
        }

        var media = MediaTypes.Negotiate(response.Content, accept) ?? (response.Content.Count > 0 ? response.Content[0] : null);
        return Build(status ?? operation.Details.StatusOf(response), response, media, media is null ? null : ValueOf(media));
    }

    /// <summary>The example with this name, from the lowest status that has one; null if none has.</summary>
    public static MockReply? Named(Operation operation, string name, int? status = null, string? accept = null)
    {
        var found =
            from response in operation.Details.Responses
            where status is null || response == operation.Details.FindResponse(status.Value)
            from media in response.Content.OrderByDescending(media => MediaTypes.Quality(accept, media.ConcreteName))
            from example in media.Examples
            where example.Name == name
            select Build(status ?? operation.Details.StatusOf(response), response, media, WireJson.ToNode(example.Value));
        return found.FirstOrDefault();
    }

    public static string DescribeNames(Operation operation)
    {
        var names = operation.Details.ExampleNames();
        return names.Count == 0 ? "It has no named examples." : $"Its examples are {string.Join(", ", names.Select(name => $"'{name}'"))}.";
    }

    private static JsonNode? ValueOf(MediaType media) =>
        media.ItemSchema is { } item ? new JsonArray(ExampleFactory.For(item, Direction.Response))
        : media.Kind != BodyKind.Json
        && media.Examples.FirstOrDefault(example => example.Value.ValueKind == JsonValueKind.String) is { } text
            ? text.Value.GetString()
        : ExampleFactory.For(media, Direction.Response);

    private static MockReply Build(int status, Response response, MediaType? media, JsonNode? value)
    {
        var reply = new MockReply(status);
        if (media is not null)
        {
            var contentType = media.ConcreteName;
            var bytes =
                media.Kind == BodyKind.Text
                && contentType.Contains("xml", StringComparison.OrdinalIgnoreCase)
                && value is JsonObject or JsonArray
                    ? Encoding.UTF8.GetBytes(
                        ToXml(media.Schema.Parts().Find(part => part.Name is not null)?.Name ?? "root", value)
                            .ToString(SaveOptions.DisableFormatting)
                    )
                    : Bodies.Write(value, media, out contentType);
            reply = new MockReply(status, bytes, contentType);
        }

        foreach (
            var header in response.Headers.Where(header =>
                header.Required && !header.Name.Equals("Content-Length", StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            var example = ExampleFactory.For(header);
            reply = TypedReplies.WithHeader(
                reply,
                header,
                example?.GetValueKind() == JsonValueKind.String ? WireJson.ToPlainText(example).Trim().ReplaceLineEndings(" ") : example
            );
        }

        return reply;
    }

    private static XElement ToXml(string name, JsonNode? value) =>
        new(
            XmlConvert.EncodeLocalName(name.Length == 0 ? "_" : name),
            value switch
            {
                JsonObject members => members.SelectMany(member =>
                    (member.Value as JsonArray ?? (IEnumerable<JsonNode?>)[member.Value]).Select(item => ToXml(member.Key, item))
                ),
                JsonArray items => items.Select(item => ToXml("item", item)),
                _ => value is null
                    ? null
                    : (object)string.Concat(WireJson.ToPlainText(value).Where(c => XmlConvert.IsXmlChar(c) || char.IsSurrogate(c))),
            }
        );
}
