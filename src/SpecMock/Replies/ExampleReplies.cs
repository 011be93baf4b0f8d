namespace SpecMock;

/// <summary>Replies made from the document's examples, or from its schemas where it has no valid one.</summary>
internal static class ExampleReplies
{
    /// <summary>The example of a status, by default the main one, in the media type that Accept prefers.</summary>
    public static MockReply For(Operation operation, int? status = null, string? accept = null)
    {
        var response = ResponseOf(operation, status);
        return In(response is null ? null : MediaFor(operation, response, accept), operation, status);
    }

    /// <summary>The example of a status in one of its media types, or with no body.</summary>
    public static MockReply In(MediaType? media, Operation operation, int? status)
    {
        if (ResponseOf(operation, status) is not { } response)
        {
            return new MockReply(status ?? 200);
        }

        var code = status ?? operation.Details.StatusOf(response);
        return Build(code, response, media, media is null ? null : ValueOf(media, isSuccess: code < 400));
    }

    /// <summary>Like <see cref="For"/>, with a change to the body, which is given with its schema. Null if there is no body.</summary>
    public static MockReply? Changed(Operation operation, int? status, Func<JsonNode?, Schema, JsonNode?> change)
    {
        if (ResponseOf(operation, status) is not { } response || MediaFor(operation, response, MediaTypes.Json) is not { } media)
        {
            return null;
        }

        var code = status ?? operation.Details.StatusOf(response);
        var schema = media.SequenceItem is { } item ? new Schema { Types = JsonTypes.Array, Items = item } : media.Schema;
        var example = ValueOf(media, isSuccess: code < 400);
        if (example is JsonValue text && media is { SequenceItem: not null, Kind: BodyKind.JsonLines or BodyKind.EventStream })
        {
            example = Sequences.ReadItems(WireJson.ToPlainText(text), media);
        }

        var reply = Build(code, response, media, change(example, schema));
        return reply.Relabelled(reply.ContentType!, isNegotiable: media.Kind == BodyKind.Json);
    }

    /// <summary>The example with this name, from the lowest status that has one; null if none has. The URL is any of the mock's.</summary>
    public static MockReply? Named(Operation operation, string name, int? status = null, string? accept = null, Uri? url = null)
    {
        var found =
            from response in operation.Details.Responses
            where status is null || response == operation.Details.FindResponse(status.Value)
            from media in response.Content.OrderByDescending(media => MediaTypes.Quality(accept, media.ConcreteName))
            from example in media.Examples
            where example.Name == name
            select Build(status ?? operation.Details.StatusOf(response), response, media, ValueOf(example, media));
        return found.Select(reply => ExampleHeaders.KeepOnOrigin(reply, url)).FirstOrDefault();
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

    /// <summary>It keeps its cursors, since a user who names an example may well be testing paging.</summary>
    private static JsonNode? ValueOf(Example example, MediaType media)
    {
        var value = WireJson.ToNode(example.Value);
        if (value is JsonValue)
        {
            return value;
        }

        if (media.SequenceItem is not null && value is JsonObject)
        {
            value = new JsonArray(value);
        }

        var schema = media.ItemSchema is null ? media.Schema : new Schema { Items = media.ItemSchema };
        LastPage.ClearAbsoluteLinks(new ExampleEditor(value, schema));
        return TagOrder.Apply(value, schema);
    }

    private static JsonNode? ValueOf(MediaType media, bool isSuccess)
    {
        if (media.ItemSchema is { } item && media.Schema == Schema.Any)
        {
            return new JsonArray(ExampleFactory.For(item, Direction.Response, isSuccess));
        }

        // Outside JSON, an example that is a string is the body as it is sent.
        var text = media.Examples.FirstOrDefault(example => example.Value.ValueKind == JsonValueKind.String)?.Value.GetString();
        var isSentAsWritten = text is not null && media.Kind != BodyKind.Json && !IsMisframed(text, media);
        return isSentAsWritten ? text : ExampleFactory.For(media, Direction.Response, isSuccess);
    }

    /// <summary>Whether the text is no valid sequence of the items that the media type describes.</summary>
    private static bool IsMisframed(string text, MediaType media)
    {
        if (media.SequenceItem is null)
        {
            return false;
        }

        var lacksSeparators = MediaKinds.HasRecordSeparators(media.Name) && !text.StartsWith('\u001E');
        var findings = new Findings(Direction.Response, Leniency.None);
        var bytes = Bodies.Write(text, media, out var contentType);
        BodyCheck.RunOnReply(media, contentType, bytes, ref findings);
        return lacksSeparators || findings.Result.Count > 0;
    }

    private static MockReply Build(int status, Response response, MediaType? media, JsonNode? value) =>
        ExampleHeaders.AddTo(media is null ? new MockReply(status) : WithBody(status, media, value), response);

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
}
