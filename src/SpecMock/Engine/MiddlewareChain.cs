namespace SpecMock;

/// <summary>Runs the middleware of a mock or a stub, the first outermost.</summary>
internal static class MiddlewareChain
{
    /// <summary>
    /// Gets the reply of <paramref name="innermost"/>, which is given <paramref name="state"/> so that it need capture nothing.
    /// </summary>
    public static ValueTask<MockReply> RunAsync<TState>(
        MockMiddleware[] chain,
        MockRequest request,
        TState state,
        Func<TState, ValueTask<MockReply>> innermost
    ) => chain.Length == 0 ? innermost(state) : RunAroundAsync(chain, request, state, innermost);

    private static async ValueTask<MockReply> RunAroundAsync<TState>(
        MockMiddleware[] chain,
        MockRequest request,
        TState state,
        Func<TState, ValueTask<MockReply>> innermost
    )
    {
        var reply = await RunFrom(0).WaitAsync(request.CancellationToken).ConfigureAwait(false);
        return await UserReplies.ResolveAsync(reply, request).ConfigureAwait(false);

        Task<MockReply> RunFrom(int index) =>
            index == chain.Length ? innermost(state).AsTask() : chain[index](request, () => RunFrom(index + 1));
    }
}
