namespace SpecMock;

/// <summary>Holds a reply against its operation. Every check of a reply, in the engine or for a host, is made here.</summary>
internal static class ReplyViolations
{
    /// <summary>Checks the status, the content and the headers; that the required ones are there only if the reply is complete.</summary>
    public static IReadOnlyList<Violation> Find(MockReply reply, Operation operation, bool isComplete, Leniency leniency)
    {
        // A compressed body is the user's own encoding, which the schema does not describe.
        var isCompressed = reply.HeaderFields.Header("Content-Encoding") is not (null or "identity");
        var isReadable = reply.Chunks is null && !isCompressed;
        var inContent = InContent(reply, operation, isReadable ? reply.Content : null, leniency);
        int? bodyLength = reply.Chunks is null ? reply.Content.Length : null;
        var inHeaders = ReplyCheck.Headers(operation, reply.Status, reply.HeaderFields, bodyLength, isComplete, leniency);
        return inHeaders.Count == 0 ? inContent : [.. inContent, .. inHeaders];
    }

    /// <summary>Checks the status, the media type and these bytes: the body, one item of a stream, or null if neither is known.</summary>
    public static IReadOnlyList<Violation> InContent(MockReply reply, Operation operation, byte[]? body, Leniency leniency) =>
        ReplyCheck.Content(operation, reply.Status, reply.ContentType, body, leniency);

    public static bool DeclaresHeaders(Operation operation, int status) => operation.Details.FindResponse(status)?.Headers.Count > 0;
}
