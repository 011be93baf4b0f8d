using System.Collections;

namespace SpecMock;

/// <summary>Builds the replies of generated methods such as <c>Reply404(body)</c>.</summary>
internal static class TypedReplies
{
    /// <param name="operation">The operation that declares the response.</param>
    /// <param name="key">"404", "4XX" or "default".</param>
    /// <param name="status">The status, where the key leaves it open and the user gave one.</param>
    /// <param name="mediaIndex">Which of the response's media types the body has; -1 for no body.</param>
    /// <param name="body">A model, a list, text, bytes, or a sequence of items from <see cref="Items{T}"/>.</param>
    /// <param name="headers">A value or null for each declared header, or none at all.</param>
    public static MockReply Create(Operation operation, string key, int? status, int mediaIndex, object? body, object?[] headers)
    {
        var declared = operation.Details.Responses;
        var response = declared[0];
        for (var i = 0; i < declared.Count; i++)
        {
            if (declared[i].Key == key)
            {
                response = declared[i];
            }
        }

        if (status is { } given && !response.Covers(given))
        {
            throw new ArgumentOutOfRangeException(
                nameof(status),
                status,
                $"Reply{key} takes a status from {response.Status} to {response.Status + 99}."
            );
        }

        var code = status ?? operation.Details.StatusOf(response);
        var reply = mediaIndex < 0 ? new MockReply(code) : WithBody(code, response.Content[mediaIndex], body);
        for (var i = 0; i < headers.Length; i++)
        {
            if (headers[i] is not null)
            {
                reply = WithHeader(reply, response.Headers[i], JsonValues.Write(headers[i]));
            }
        }

        return reply;
    }

    public static MockReply WithHeader(MockReply reply, Parameter header, JsonNode? value) =>
        ParameterValues.WriteHeader(value, header).Aggregate(reply, (before, line) => before.WithHeader(header.Name, line));

    public static IAsyncEnumerable<object?> Items<T>(IAsyncEnumerable<T> items) =>
        items as IAsyncEnumerable<object?> ?? Box(items, default);

    private static MockReply WithBody(int status, MediaType media, object? body)
    {
        var isSequence = body is IAsyncEnumerable<object?> or (IEnumerable and not string);
        if (media.Kind is BodyKind.EventStream or BodyKind.JsonLines && media.ItemSchema is not null && isSequence)
        {
            return Streamed(status, media, body!);
        }

        if (body is byte[] bytes && (media.Kind != BodyKind.Json || media.Schema.Format == "binary"))
        {
            return new MockReply(status, [.. bytes], media.ConcreteName);
        }

        // C# turns any string into the JsonNode of an untyped body, so JSON text must be refused here as in a loose reply.
        if (body is JsonValue value && value.TryGetValue(out string? text) && media.Kind == BodyKind.Json)
        {
            return MockReply.Of(status, text).Relabelled(media.ConcreteName, isNegotiable: true);
        }

        var content = Bodies.Write(ToJson(body, media.Schema), media, out var contentType);
        return new MockReply(status, content, contentType, isNegotiable: media.Kind == BodyKind.Json);
    }

    private static JsonNode? ToJson(object? value, Schema schema) =>
        TagOrder.InOrder(value is JsonModel model ? model.NodeInOrder : JsonValues.Write(value), schema);

    private static MockReply Streamed(int status, MediaType media, object body)
    {
        var items = body as IAsyncEnumerable<object?> ?? ChunkSources.ToAsync(((IEnumerable)body).Cast<object?>());
        return MockReply.Sequence(
            status,
            items,
            item => Sequences.WriteItem(ToJson(item, media.ItemSchema!), media),
            media.ConcreteName,
            openKind: null
        );
    }

    private static async IAsyncEnumerable<object?> Box<T>(
        IAsyncEnumerable<T> items,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        await foreach (var item in items.WithCancellation(cancellation).ConfigureAwait(false))
        {
            yield return item;
        }
    }
}
