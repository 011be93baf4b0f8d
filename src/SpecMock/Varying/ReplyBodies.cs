namespace SpecMock;

internal static class ReplyBodies
{
    /// <summary>The reply with another body, and without the headers that described the bytes of its own.</summary>
    public static MockReply Replace(MockReply reply, byte[] content, string? contentType) =>
        reply.InOnePiece().WithoutHeader("Content-Encoding").WithContent(content, contentType, isNegotiable: false);
}
