using System.Net.Sockets;

namespace SpecMock;

/// <summary>The exceptions that SocketsHttpHandler throws for each fault. Tests compare them with the real ones.</summary>
internal static class FaultExceptions
{
    private const string SendFailed = "An error occurred while sending the request.";

    /// <summary>What the client's call throws in place of giving this reply; null if it gives it.</summary>
    public static Exception? For(MockReply reply, Uri url)
    {
        if (!reply.HasNoMessage)
        {
            return null;
        }

        return reply.Error ?? For(reply.Fault!.Value, url);
    }

    public static Exception For(NetworkFault fault, Uri url) =>
        fault switch
        {
            NetworkFault.ConnectionRefused => Connecting(HttpRequestError.ConnectionError, SocketError.ConnectionRefused, url),
            NetworkFault.NameNotResolved => Connecting(HttpRequestError.NameResolutionError, SocketError.HostNotFound, url),
            NetworkFault.ConnectionReset => new HttpRequestException(HttpRequestError.Unknown, SendFailed, Reset()),
            NetworkFault.Aborted => new HttpRequestException(
                HttpRequestError.ResponseEnded,
                SendFailed,
                new HttpIOException(HttpRequestError.ResponseEnded, "The response ended prematurely.")
            ),
            _ => new HttpRequestException(HttpRequestError.InvalidResponse, "Received an invalid status line: 'not http'."),
        };

    public static IOException Reset()
    {
        var socket = new SocketException((int)SocketError.ConnectionReset);
        return new IOException($"Unable to read data from the transport connection: {socket.Message}.", socket);
    }

    public static IOException InvalidChunk() =>
        new HttpIOException(HttpRequestError.InvalidResponse, "Received chunk header length could not be parsed: '6E-6F'.");

    private static HttpRequestException Connecting(HttpRequestError error, SocketError code, Uri url)
    {
        var socket = new SocketException((int)code);
        return new HttpRequestException(error, $"{socket.Message} ({url.IdnHost}:{url.Port})", socket);
    }
}
