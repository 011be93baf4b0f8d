using System.Collections.Concurrent;

namespace SpecMock;

/// <summary>Answers requests with examples, making each one once.</summary>
internal sealed class ExampleAnswers
{
    private readonly ConcurrentDictionary<(Operation Operation, int? Status, MediaType? Media), MockReply> made = new();

    /// <summary>The request's body may ask for a stream, and its URL is where a <c>Location</c> must lead back to.</summary>
    public MockReply Answer(Operation operation, int? status, string? accept, Uri? url = null, MockBody? body = null)
    {
        var response = ExampleReplies.ResponseOf(operation, status);
        var media = response is null ? null : StreamAskedFor(response, body) ?? ExampleReplies.MediaFor(operation, response, accept);
        var reply = made.GetOrAdd((operation, status, media), static key => ExampleReplies.In(key.Media, key.Operation, key.Status));
        return ExampleHeaders.KeepOnOrigin(reply, url);
    }

    /// <summary>Clients ask for a stream with <c>"stream": true</c>, and leave their usual Accept header as it is.</summary>
    private static MediaType? StreamAskedFor(Response response, MockBody? body)
    {
        if (body is null || response.Content.Count < 2)
        {
            return null;
        }

        var stream = OfKind(response, BodyKind.EventStream) ?? OfKind(response, BodyKind.JsonLines);
        return stream is not null && AsksForStream(body) ? stream : null;
    }

    private static MediaType? OfKind(Response response, BodyKind kind) =>
        response.Content.FirstOrDefault(media => MediaKinds.Of(media.Name) == kind);

    private static bool AsksForStream(MockBody body)
    {
        var isReadable = body.TryReadTyped(out JsonObject? members);
        return isReadable && WireJson.ToPlainText(members?["stream"]) == "true";
    }
}
