namespace SpecMock.Hosting;

/// <summary>One <c>InterceptAsync</c> block: a private loopback server, and the async flow whose requests go there.</summary>
internal sealed class Interception : IAsyncDisposable
{
    private static readonly AsyncLocal<Interception?> Ambient = new();

    private readonly Interception? outer = Current;
    private volatile MockServer? server;
    private volatile bool hasFailedToStart;
    private volatile bool hasEnded;

    /// <summary>The interception of this flow. Work that outlives its block keeps it, and so is refused and not let out.</summary>
    public static Interception? Current => Ambient.Value is { hasFailedToStart: true } failed ? failed.outer : Ambient.Value;

    /// <summary>Where requests go.</summary>
    /// <exception cref="InvalidOperationException">There is no such place yet, or no longer.</exception>
    public Uri Destination
    {
        get
        {
            if (hasEnded)
            {
                throw new InvalidOperationException(
                    "This request comes from work that was started inside an InterceptAsync block that has ended, so it was not sent."
                );
            }

            return server?.Url
                ?? throw new InvalidOperationException("This request was made before InterceptAsync had been awaited, so it was not sent.");
        }
    }

    // Not async, since an async method's changes to an AsyncLocal never reach its caller.
    public static Task<IAsyncDisposable> Begin(HttpMock mock, CancellationToken cancellation)
    {
        var interception = new Interception();
        Ambient.Value = interception;
        return interception.StartAsync(mock, cancellation);
    }

    public ValueTask DisposeAsync()
    {
        hasEnded = true;
        if (Ambient.Value == this)
        {
            Ambient.Value = outer;
        }

        return server?.DisposeAsync() ?? default;
    }

    private async Task<IAsyncDisposable> StartAsync(HttpMock mock, CancellationToken cancellation)
    {
        try
        {
            server = await MockServer
                .StartAsync(mock, new MockServerOptions { IsIntercepting = true, MaxRequestBodySize = Array.MaxLength }, cancellation)
                .ConfigureAwait(false);
            await HttpClientHook.EnsureWorkingAsync(server.Url, cancellation).ConfigureAwait(false);
            return this;
        }
        catch
        {
            hasFailedToStart = true;
            await DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }
}
