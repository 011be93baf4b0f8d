using System.Net.Sockets;

namespace SpecMock.Hosting.Tests;

public sealed class FaultTests
{
    [Theory]
    [InlineData(NetworkFault.ConnectionReset, false)]
    [InlineData(NetworkFault.Aborted, false)]
    [InlineData(NetworkFault.InvalidResponse, false)]
    [InlineData(NetworkFault.InvalidBody, false)]
    [InlineData(NetworkFault.ConnectionReset, true)]
    [InlineData(NetworkFault.InvalidResponse, true)]
    [InlineData(NetworkFault.InvalidBody, true)]
    public async Task A_fault_on_the_socket_fails_as_it_does_in_process(NetworkFault fault, bool useHttps)
    {
        using var mock = new HttpMock();
        mock.OnPost("/a").Fail(fault);
        mock.OnGet("/a").Reply(204);
        await using var server = await mock.ServeAsync(new() { UseHttps = useHttps });
        using var client = server.CreateClient();

        var simulated = await Assert.ThrowsAsync<HttpRequestException>(() => mock.CreateClient().CallAsync("POST", "/a", "{}"));
        var real = await Assert.ThrowsAsync<HttpRequestException>(() => client.CallAsync("POST", "/a", "{}"));

        Assert.Equal(
            (simulated.HttpRequestError, simulated.GetBaseException().GetType()),
            (real.HttpRequestError, real.GetBaseException().GetType())
        );
        Assert.Equal(204, await client.GetAsync("/a").Status());
    }

    [Fact]
    public async Task A_cut_off_reply_delivers_its_first_bytes_and_then_resets()
    {
        using var mock = new HttpMock();
        mock.OnGet("/a").ReplyText(200, "abcdef").CutOffAfter(3);
        await using var server = await mock.ServeAsync();
        using var body = await server.CreateClient().GetStreamAsync("/a");

        var start = new byte[3];
        await body.ReadExactlyAsync(start);
        Assert.Equal("abc"u8.ToArray(), start);
        var error = await Assert.ThrowsAnyAsync<IOException>(() => body.CopyToAsync(Stream.Null));
        Assert.Equal(SocketError.ConnectionReset, Assert.IsType<SocketException>(error.InnerException).SocketErrorCode);
    }
}
