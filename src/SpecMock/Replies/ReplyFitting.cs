namespace SpecMock;

/// <summary>Fits a reply's content type to what its operation declares and its request accepts.</summary>
internal static class ReplyFitting
{
    /// <summary>Replaces a default content type by the declared one, so that JSON becomes application/problem+json where due.</summary>
    public static MockReply Bind(MockReply reply, Operation operation)
    {
        if (
            reply.OpenKind is not { } kind
            || DefaultMedia.Choose(
                operation.Details.FindResponse(reply.Status)?.Content ?? [],
                kind,
                reply.ContentType!,
                reply.IsNegotiable
            )
                is not { } media
        )
        {
            return reply;
        }

        return reply.IsNegotiable && media.Kind != kind
            ? Rewrite(reply, media)
            : reply.WithContent(reply.Content, media.ConcreteName, reply.IsNegotiable);
    }

    /// <summary>Writes a value again in another declared type, if Accept prefers that and the value is valid there.</summary>
    public static MockReply Negotiate(MockReply reply, Operation operation, MockRequest request)
    {
        if (
            !reply.IsNegotiable
            || Choices(reply, operation, request, out var accept) is not { } choices
            || MediaTypes.Negotiate(choices.Where(DefaultMedia.CanHoldValue), accept) is not { } best
            || MediaTypes.Quality(accept, best.ConcreteName) <= MediaTypes.Quality(accept, reply.ContentType!)
        )
        {
            return reply;
        }

        var rewritten = Rewrite(reply, best);
        return ReplyCheck.Content(operation, reply.Status, rewritten.ContentType, rewritten.Content).Count == 0 ? rewritten : reply;
    }

    /// <summary>How much the request wants this reply; 1 when the response leaves no choice.</summary>
    public static double Quality(MockReply reply, Operation operation, MockRequest request) =>
        Choices(reply, operation, request, out var accept) is null
            ? 1
            : MediaTypes.Quality(accept, Negotiate(reply, operation, request).ContentType!);

    private static IReadOnlyList<MediaType>? Choices(MockReply reply, Operation operation, MockRequest request, out string? accept) =>
        (accept = request.Header("Accept")) is not null
        && reply.ContentType is not null
        && operation.Details.FindResponse(reply.Status) is { Content.Count: > 1 } response
            ? response.Content
            : null;

    private static MockReply Rewrite(MockReply reply, MediaType media) =>
        reply.WithContent(
            Bodies.Write(reply.Body.Json, media, out var contentType),
            contentType,
            isNegotiable: media.Kind == BodyKind.Json
        );
}
