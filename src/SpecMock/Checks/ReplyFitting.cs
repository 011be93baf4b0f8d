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

        if (operation.Details.FindResponse(reply.Status) is not { } response)
        {
            return reply;
        }

        var habits = operation.Details.Habits;
        var habitual = kind == BodyKind.Json ? ReplyHabits.Choose(response, habits, MediaTypes.Json) : null;
        var media = habitual ?? DefaultMedia.Choose(ReplyHabits.ContentOf(response, habits), kind, reply.ContentType!, reply.IsNegotiable);
        if (media is null)
        {
            return reply;
        }

        return reply.IsNegotiable && media.Kind != kind ? Rewrite(reply, media) : reply.Relabelled(media.ConcreteName, reply.IsNegotiable);
    }

    /// <summary>Gives a bare error status the problem details that the service's framework would add.</summary>
    public static MockReply WithDefaultProblem(MockReply reply, Operation operation)
    {
        var isBare = reply.Status >= 400 && reply.ContentType is null && reply.Chunks is null && reply.Content.Length == 0;
        if (!isBare || !ReplyCheck.CanHaveBody(operation, reply.Status) || operation.Details.FindResponse(reply.Status) is not { } response)
        {
            return reply;
        }

        if (!ReplyHabits.HasDefaultProblem(response, operation.Details.Habits))
        {
            return reply;
        }

        var problem = WireJson.ToUtf8(DefaultProblems.For(reply.Status, response.Content[0].Schema));
        return reply.WithContent(problem, MediaTypes.Problem, isNegotiable: false);
    }

    /// <summary>
    /// Writes a value again in another declared type, if the service or Accept prefers that and the value is valid there.
    /// </summary>
    public static MockReply Negotiate(MockReply reply, Operation operation, MockRequest request)
    {
        if (!reply.IsNegotiable || Preferred(reply, operation, request.Header("Accept")) is not { } best)
        {
            return reply;
        }

        var rewritten = Rewrite(reply, best);
        var isValid = ReplyViolations.InContent(rewritten, operation, rewritten.Content, request.Leniency).Count == 0;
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

    /// <summary>Null if the reply has the best type already.</summary>
    private static MediaType? Preferred(MockReply reply, Operation operation, string? accept)
    {
        var habits = operation.Details.Habits;
        var response = habits == Habits.None ? null : operation.Details.FindResponse(reply.Status);
        if (response is not null && ReplyHabits.Choose(response, habits, accept) is { } habitual)
        {
            var isNull = reply.Content.AsSpan().SequenceEqual("null"u8);
            return habitual.ConcreteName == reply.ContentType || isNull ? null : habitual;
        }

        if (Choices(reply, operation, accept) is not { } choices)
        {
            return null;
        }

        var best = MediaTypes.Negotiate(choices.Where(DefaultMedia.CanHoldValue), accept);
        var isBetter = best is not null && MediaTypes.Quality(accept, best.ConcreteName) > MediaTypes.Quality(accept, reply.ContentType!);
        return isBetter ? best : null;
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
