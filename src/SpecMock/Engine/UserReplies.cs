namespace SpecMock;

/// <summary>Takes in the replies that users' code gives.</summary>
internal static class UserReplies
{
    public static ValueTask<MockReply> OfStepAsync(ReplyStep step, MockRequest request) =>
        step.Compute is { } compute ? ComputeAsync(compute, request) : ResolveAsync(step.Fixed, request);

    /// <summary>The real server's reply in place of <see cref="MockReply.PassThrough"/>; any other reply as it is.</summary>
    public static ValueTask<MockReply> ResolveAsync(MockReply? reply, MockRequest request)
    {
        if (reply is null)
        {
            throw new InvalidOperationException("A reply callback or middleware returned null in place of a MockReply.");
        }

        return reply.IsPassThrough ? FetchAsync(request) : new(reply);
    }

    private static async ValueTask<MockReply> ComputeAsync(Func<MockRequest, ValueTask<MockReply>> compute, MockRequest request)
    {
        var reply = await compute(request).ConfigureAwait(false);
        return await ResolveAsync(reply, request).ConfigureAwait(false);
    }

    private static async ValueTask<MockReply> FetchAsync(MockRequest request)
    {
        var reply = await request.FetchAsync().ConfigureAwait(false);
        return reply.Unchecked();
    }
}
