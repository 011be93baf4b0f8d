namespace SpecMock;

/// <summary>Fits a reply's content type to what its operation declares and its request accepts.</summary>
internal static class ReplyFitting
{
    /// <summary>Replaces a default content type by the declared one, so that JSON becomes application/problem+json where due.</summary>
    public static MockReply Bind(MockReply reply, Operation operation)
    {
        if (reply.OpenKind is not { } kind)
        {
            return reply;
        }

        var declared = operation.Details.FindResponse(reply.Status)?.Content ?? [];
        if (DefaultMedia.Choose(declared, kind, reply.ContentType!, reply.IsNegotiable) is not { } media)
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
        var accept = request.Header("Accept");
        if (!reply.IsNegotiable || Choices(reply, operation, accept) is not { } choices)
        {
            return reply;
        }

        var best = MediaTypes.Negotiate(choices.Where(DefaultMedia.CanHoldValue), accept);
        if (best is null || MediaTypes.Quality(accept, best.ConcreteName) <= MediaTypes.Quality(accept, reply.ContentType!))
        {
            return reply;
        }

        var rewritten = Rewrite(reply, best);
        var isValid = ReplyViolations.InContent(rewritten, operation, rewritten.Content).Count == 0;
        return isValid ? rewritten : reply;
    }

    /// <summary>How much the request wants this reply; 1 when the response leaves no choice.</summary>
    public static double Quality(MockReply reply, Operation operation, MockRequest request)
    {
        var accept = request.Header("Accept");
        if (Choices(reply, operation, accept) is null)
        {
            return 1;
        }

        return MediaTypes.Quality(accept, Negotiate(reply, operation, request).ContentType!);
    }

    /// <summary>The declared media types; null when there is nothing to choose, or nothing to choose by.</summary>
    private static IReadOnlyList<MediaType>? Choices(MockReply reply, Operation operation, string? accept)
    {
        if (accept is null || reply.ContentType is null)
        {
            return null;
        }

        var declared = operation.Details.FindResponse(reply.Status)?.Content;
        return declared?.Count > 1 ? declared : null;
    }

    private static MockReply Rewrite(MockReply reply, MediaType media)
    {
        var content = Bodies.Write(reply.Body.Json, media, out var contentType);
        return reply.WithContent(content, contentType, isNegotiable: media.Kind == BodyKind.Json);
    }
}
