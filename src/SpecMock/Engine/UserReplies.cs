namespace SpecMock;

/// <summary>Takes in the replies that users' code gives.</summary>
internal static class UserReplies
{
    /// <summary>The real server's reply in place of <see cref="MockReply.PassThrough"/>; any other reply as it is.</summary>
    public static ValueTask<MockReply> ResolveAsync(MockReply? reply, MockRequest request)
    {
        if (reply is null)
        {
            throw new InvalidOperationException("A reply callback or middleware returned null in place of a MockReply.");
        }

        return reply.IsPassThrough ? FetchAsync(request) : new(reply);
    }

    private static async ValueTask<MockReply> FetchAsync(MockRequest request)
    {
        var reply = await request.FetchAsync().ConfigureAwait(false);
        return reply.Unchecked();
    }
}
