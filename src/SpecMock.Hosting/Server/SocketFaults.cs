using System.Net.Sockets;
using Microsoft.AspNetCore.Connections.Features;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace SpecMock.Hosting;

/// <summary>Makes faults real, by going beneath Kestrel's HTTP layer.</summary>
internal static class SocketFaults
{
    private static readonly TimeSpan TimeToClose = TimeSpan.FromSeconds(5);

    public static async Task CauseAsync(HttpContext context, NetworkFault fault)
    {
        var socket = context.Features.GetRequiredFeature<IConnectionSocketFeature>().Socket;
        try
        {
            if (BytesBeforeClosing(fault) is { } bytes)
            {
                // Through the transport and not the socket, so that TLS still wraps them.
                var transport = context.Features.GetRequiredFeature<IConnectionTransportFeature>().Transport;
                await transport.Output.WriteAsync(bytes).ConfigureAwait(false);
                socket.Shutdown(SocketShutdown.Send);

                // Aborting resets the connection, so the client must first see it closed.
                await Task.Delay(TimeToClose, context.RequestAborted).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
            else
            {
                socket.Close(timeout: 0);
            }
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            // The client has gone already.
        }

        context.Abort();
    }

    // A client that has connected can no longer be refused or fail to resolve the name, so those faults become resets.
    private static byte[]? BytesBeforeClosing(NetworkFault fault) =>
        fault switch
        {
            NetworkFault.Aborted => [],
            NetworkFault.InvalidResponse => [.. "not http\r\n\r\n"u8],
            NetworkFault.InvalidBody => [.. "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\nno\r\n"u8],
            _ => null,
        };
}
