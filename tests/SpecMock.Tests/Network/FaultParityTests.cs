using System.Net.Sockets;
using System.Text;

namespace SpecMock.Tests.Network;

/// <summary>
/// Provokes each fault on a real loopback connection, and compares what SocketsHttpHandler throws with what the mock does.
/// </summary>
public sealed class FaultParityTests : MockTest
{
    [Fact]
    public async Task A_refused_connection_looks_the_same()
    {
        // Bound, so that nothing else can take the port, but not listening.
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        Mock.Fallback().Fail(NetworkFault.ConnectionRefused);

        await AssertSameAsync(http => http.GetAsync($"http://{socket.LocalEndPoint}/"));
    }

    [Fact]
    public async Task A_failed_lookup_looks_the_same()
    {
        Mock.Fallback().Fail(NetworkFault.NameNotResolved);

        // The callback throws what the resolver would, so that no query leaves the machine.
        await AssertSameAsync(
            http => http.GetAsync("http://nowhere.invalid/"),
            (_, _) => throw new SocketException((int)SocketError.HostNotFound)
        );
    }

    [Theory]
    [InlineData(NetworkFault.ConnectionReset, "")]
    [InlineData(NetworkFault.Aborted, "")]
    [InlineData(NetworkFault.InvalidResponse, "not http\r\n\r\n")]
    [InlineData(NetworkFault.InvalidBody, "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\nno\r\n")]
    public async Task A_broken_reply_looks_the_same(NetworkFault fault, string sent)
    {
        using var server = new LoopbackServer(
            async (_, socket) =>
            {
                await socket.SendAsync(Encoding.ASCII.GetBytes(sent));
                if (fault == NetworkFault.ConnectionReset)
                {
                    socket.Close(timeout: 0);
                }
            }
        );
        Mock.Fallback().Fail(fault);

        await AssertSameAsync(http => http.GetAsync(server.Address));
        await AssertSameAsync(http => Task.FromResult(http.Send(Requests.Create(server.Address))));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_reset_in_mid_body_looks_the_same(bool asStream)
    {
        var headersRead = new TaskCompletionSource();
        using var server = new LoopbackServer(
            async (_, socket) =>
            {
                await socket.SendAsync("HTTP/1.1 200 OK\r\nContent-Length: 10\r\n\r\n0123"u8.ToArray());
                await headersRead.Task;
                socket.Close(timeout: 0);
            }
        );
        Mock.Fallback().ReplyText(200, "0123456789").CutOffAfter(4);

        await AssertSameAsync(async http =>
        {
            using var response = await http.GetAsync(server.Address, HttpCompletionOption.ResponseHeadersRead);
            Assert.Equal(10, response.Content.Headers.ContentLength);
            var stream = asStream ? await response.Content.ReadAsStreamAsync() : null;
            await (stream?.ReadExactlyAsync(new byte[4]) ?? default);
            headersRead.TrySetResult();
            await (stream?.ReadExactlyAsync(new byte[1]).AsTask() ?? response.Content.ReadAsStringAsync());
        });
    }

    [Theory]
    [InlineData("before")]
    [InlineData("during")]
    [InlineData("timeout")]
    public async Task Cancellation_looks_the_same(string when)
    {
        using var arrived = new SemaphoreSlim(0);
        using var server = new LoopbackServer(
            async (_, socket) =>
            {
                arrived.Release();
                await socket.ReceiveAsync(new byte[1]);
            }
        );
        Mock.Fallback()
            .Hang()
            .Use(
                (_, next) =>
                {
                    arrived.Release();
                    return next();
                }
            );

        // Below HttpClient's own exceptions, the real chain ends in whichever socket call was interrupted.
        await AssertSameAsync(
            CancelAsync,
            depth: when == "timeout" ? 3
                : when == "during" ? 2
                : 1
        );

        async Task CancelAsync(HttpClient http)
        {
            using var caller = new CancellationTokenSource();
            http.Timeout = when == "timeout" ? TimeSpan.FromMilliseconds(200) : Patience;
            var sending = http.GetAsync(server.Address, when == "before" ? new CancellationToken(canceled: true) : caller.Token);
            if (when == "during" && await arrived.WaitAsync(Patience))
            {
                await caller.CancelAsync();
            }

            await sending;
        }
    }

    private static IEnumerable<string> Shape(Exception? error)
    {
        for (; error is not null; error = error.InnerException)
        {
            yield return error switch
            {
                HttpRequestException request => $"{error.GetType()} {request.HttpRequestError} {request.StatusCode} {error.Message}",
                SocketException socket => $"{error.GetType()} {socket.SocketErrorCode} {error.Message}",
                OperationCanceledException cancelled =>
                    $"{error.GetType()} {cancelled.CancellationToken.IsCancellationRequested} {error.Message}",
                _ => $"{error.GetType()} {error.Message}",
            };
        }
    }

    private async Task AssertSameAsync(
        Func<HttpClient, Task> call,
        Func<SocketsHttpConnectionContext, CancellationToken, ValueTask<Stream>>? connect = null,
        int depth = 10
    )
    {
        using var real = new HttpClient(new SocketsHttpHandler { UseProxy = false, ConnectCallback = connect });
        using var mocked = Mock.CreateClient();

        var expected = await Record.ExceptionAsync(() => call(real).WaitAsync(Patience));
        var actual = await Record.ExceptionAsync(() => call(mocked).WaitAsync(Patience));

        Assert.True(expected is HttpRequestException or IOException or OperationCanceledException, $"The real call gave {expected}");
        Assert.Equal(string.Join('\n', Shape(expected).Take(depth)), string.Join('\n', Shape(actual).Take(depth)));
    }
}
