using System.Runtime.InteropServices;

namespace SpecMock.Cli;

/// <summary>Runs a server until Ctrl+C, a termination signal, or a shutdown through the admin API.</summary>
internal static class ServerLifetime
{
    /// <summary><paramref name="describe"/> says what is served, and <paramref name="meanwhile"/> runs for as long as it is.</summary>
    public static async Task<int> RunAsync(
        HttpMock mock,
        MockServerOptions options,
        Func<MockServer, string> describe,
        Func<MockServer, CancellationToken, Task>? meanwhile = null
    )
    {
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        await using (var server = await mock.ServeAsync(options))
        {
            ToolMock.MoveTo(new HostedEngine(mock), server.Url);
            var everywhere = server.Url.IdnHost == options.Address.ToString() ? "" : " and on every other address of this machine";
            Console.WriteLine(
                $"Listening on {server.Url.GetLeftPart(UriPartial.Authority)}{everywhere}\n{describe(server)}\nPress Ctrl+C to stop."
            );
            var running = meanwhile?.Invoke(server, stop.Token) ?? Task.Delay(Timeout.Infinite, stop.Token);
            var ended = await Task.WhenAny(server.ShutdownRequested, running);
            if (ended.IsFaulted)
            {
                await ended;
            }
        }

        Console.WriteLine("Stopped.");
        return ExitCodes.Succeeded;

        // A second signal is left to end the process at once.
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = !stop.IsCancellationRequested;
            _ = stop.CancelAsync();
        }
    }
}
