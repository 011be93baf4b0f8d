namespace SpecMock;

/// <summary>Replies made from the document's examples, or from its schemas where it has no valid one.</summary>
internal static class ExampleReplies
{
    /// <summary>The example of a status, by default the main one, in the media type that Accept prefers.</summary>
    public static MockReply For(Operation operation, int? status = null, string? accept = null)
    {
        var response = ResponseOf(operation, status);
        if (response is null)
        {
            return new MockReply(status ?? 200);
        }

        var media = MediaFor(operation, response, accept);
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
            select Build(status ?? operation.Details.StatusOf(response), response, media, ValueOf(example, media));
        return found.FirstOrDefault();
    }

    /// <summary>The declared response of a status, by default the main one.</summary>
    public static Response? ResponseOf(Operation operation, int? status) =>
        status is null ? operation.Details.MainResponse : operation.Details.FindResponse(status.Value);

    /// <summary>The media type in which the service would send a response; null if it has no body.</summary>
    public static MediaType? MediaFor(Operation operation, Response response, string? accept)
    {
        if (response.Content.Count == 0)
        {
            return null;
        }

        return ReplyHabits.Choose(response, operation.Details.Habits, accept)
            ?? MediaTypes.Negotiate(response.Content, accept)
            ?? response.Content[0];
    }

    public static string DescribeNames(Operation operation)
    {
        var names = operation.Details.ExampleNames().Select(name => $"'{name}'").ToList();
        return names.Count == 0 ? "It has no named examples." : $"Its examples are {string.Join(", ", names)}.";
    }

    private static JsonNode? ValueOf(Example example, MediaType media) => TagOrder.Apply(WireJson.ToNode(example.Value), media.Schema);

    private static JsonNode? ValueOf(MediaType media)
    {
        if (media.ItemSchema is { } item)
        {
            return new JsonArray(ExampleFactory.For(item, Direction.Response));
        }

        // Outside JSON, an example that is a string is the body as it is sent.
        var text = media.Examples.FirstOrDefault(example => example.Value.ValueKind == JsonValueKind.String);
        return media.Kind != BodyKind.Json && text is not null ? text.Value.GetString() : ExampleFactory.For(media, Direction.Response);
    }

    private static MockReply Build(int status, Response response, MediaType? media, JsonNode? value)
    {
        var reply = media is null ? new MockReply(status) : WithBody(status, media, value);
        foreach (var header in response.Headers.Where(NeedsExample))
        {
            reply = TypedReplies.WithHeader(reply, header, ValueOf(header));
        }

        return reply;
    }

    private static MockReply WithBody(int status, MediaType media, JsonNode? value)
    {
        var isXml = media.Kind == BodyKind.Text && media.ConcreteName.Contains("xml", StringComparison.OrdinalIgnoreCase);
        if (isXml && value is JsonObject or JsonArray)
        {
            return new MockReply(status, XmlExamples.Write(value, media.Schema), media.ConcreteName);
        }

        var bytes = Bodies.Write(value, media, out var contentType);
        return new MockReply(status, bytes, contentType);
    }

    private static bool NeedsExample(Parameter header) =>
        header.Required && !header.Name.Equals("Content-Length", StringComparison.OrdinalIgnoreCase);

    private static JsonNode? ValueOf(Parameter header)
    {
        var example = ExampleFactory.For(header);
        var isText = example?.GetValueKind() == JsonValueKind.String;
        return isText ? WireJson.ToPlainText(example).Trim().ReplaceLineEndings(" ") : example;
    }
}
