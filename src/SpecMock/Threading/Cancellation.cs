namespace SpecMock;

internal static class Cancellation
{
    /// <summary>The exception that SocketsHttpHandler throws, which is not the token's own.</summary>
    public static TaskCanceledException Error(Exception? cause, CancellationToken token) =>
        new("The operation was canceled.", cause, token);

    public static void ThrowIfRequested(CancellationToken token)
    {
        if (token.IsCancellationRequested)
        {
            throw Error(null, token);
        }
    }
}
