using System.Collections.Concurrent;
using System.Globalization;
using System.Net.Sockets;
using System.Text;

namespace SpecMock.Tests.Support;

/// <summary>A request as it came off a socket, or as a mock saw it.</summary>
internal sealed record SeenRequest(string Method, string Path, IReadOnlyDictionary<string, string> Headers, string Body)
{
    public static SeenRequest Of(MockRequest request) =>
        new(
            request.Method.Method,
            request.Uri.PathAndQuery,
            request.Headers.ToDictionary(StringComparer.OrdinalIgnoreCase),
            request.Body.Text
        );

    public override string ToString() => $"{Method} {Path} [{string.Join("; ", HeaderLines)}] {Body}";

    private IEnumerable<string> HeaderLines =>
        Headers.Where(header => header.Key != "Host").Select(header => $"{header.Key}: {header.Value}").Order();
}

/// <summary>A bare HTTP/1.1 server on a free loopback port, which lets a test write any bytes and end a connection in any way.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentQueue<SeenRequest> seen = new();

    public LoopbackServer(Func<SeenRequest, Socket, Task> answer)
    {
        listener.Start();
        Address = $"http://{listener.LocalEndpoint}";
        _ = Task.Run(() => AcceptAsync(answer));
    }

    public LoopbackServer(Func<SeenRequest, (int Status, byte[] Body, string[] Headers)> answer)
        : this((request, socket) => socket.SendAsync(Encode(answer(request), request.Method))) { }

    public string Address { get; }

    public IReadOnlyList<SeenRequest> Seen => [.. seen];

    public void Dispose() => listener.Dispose();

    private static byte[] Encode((int Status, byte[] Body, string[] Headers) reply, string method)
    {
        string[] lines =
        [
            $"HTTP/1.1 {reply.Status} Status",
            "Connection: close",
            .. reply.Status == 304 ? [] : (string[])[$"Content-Length: {reply.Body.Length}"],
            .. reply.Headers,
            "",
            "",
        ];
        return [.. Encoding.ASCII.GetBytes(string.Join("\r\n", lines)), .. method == "HEAD" ? [] : reply.Body];
    }

    private static async Task<SeenRequest> ReadAsync(Socket socket)
    {
        using var reader = new StreamReader(new NetworkStream(socket, ownsSocket: false), Encoding.Latin1);
        var start = (await reader.ReadLineAsync())!.Split(' ');
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        while ((await reader.ReadLineAsync())?.Split(": ", 2) is [var name, var value])
        {
            headers.Add(name, value);
        }

        var body = new char[int.Parse(headers.GetValueOrDefault("Content-Length", "0"), CultureInfo.InvariantCulture)];
        _ = body.Length == 0 ? 0 : await reader.ReadBlockAsync(body);
        return new SeenRequest(start[0], start[1], headers, new string(body));
    }

    // One connection at a time. Disposing the listener ends the loop.
    private async Task AcceptAsync(Func<SeenRequest, Socket, Task> answer)
    {
        while (true)
        {
            using var socket = await listener.AcceptSocketAsync();
            var request = await ReadAsync(socket);
            seen.Enqueue(request);
            await answer(request, socket);
        }
    }
}
