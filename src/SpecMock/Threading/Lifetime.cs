namespace SpecMock;

/// <summary>Knows whether a mock has been disposed, and ends what still waits when it is.</summary>
internal sealed class Lifetime(object mockLock, string mockName) : IDisposable
{
    private CancellationTokenSource? ended;

    public bool IsDisposed { get; private set; }

    /// <summary>Signalled when the mock is disposed.</summary>
    public CancellationToken Ended
    {
        get
        {
            lock (mockLock)
            {
                if (IsDisposed)
                {
                    return new CancellationToken(canceled: true);
                }

                ended ??= new();
                return ended.Token;
            }
        }
    }

    /// <summary>Waits for work that may never end, such as a user's callback, until the mock is disposed.</summary>
    public ValueTask<T> UnlessDisposedAsync<T>(ValueTask<T> work) => work.IsCompleted ? work : WaitAsync(work.AsTask());

    public void ThrowIfDisposed()
    {
        if (IsDisposed)
        {
            throw new ObjectDisposedException(mockName, "The mock has been disposed, so it takes no more stubs or requests.");
        }
    }

    public void Dispose()
    {
        lock (mockLock)
        {
            IsDisposed = true;
        }

        // Asynchronously, so that no continuation of a waiting request runs, or throws, in the caller of Dispose.
        _ = ended?.CancelAsync();
    }

    private async ValueTask<T> WaitAsync<T>(Task<T> work)
    {
        await ((Task)work).WaitAsync(Ended).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (!work.IsCompleted)
        {
            ThrowIfDisposed();
        }

        return await work.ConfigureAwait(false);
    }
}
