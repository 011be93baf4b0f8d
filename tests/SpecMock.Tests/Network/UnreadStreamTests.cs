namespace SpecMock.Tests.Network;

/// <summary>A stream of events from a real service holds a connection, which must be closed even if nobody reads it.</summary>
public sealed class UnreadStreamTests : IDisposable
{
    private readonly MemoryStream events = new("data: 1\n\n"u8.ToArray());
    private readonly HttpMock mock;

    public UnreadStreamTests() => mock = new HttpMock(new MockOptions { Network = new Service(events) });

    public void Dispose()
    {
        mock.Dispose();
        events.Dispose();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task It_is_closed_with_the_response_or_its_stream(bool asStream)
    {
        mock.Fallback().PassThrough();
        using var http = mock.CreateClient();

        using (
            IDisposable unread = asStream
                ? await http.GetStreamAsync("a")
                : await http.GetAsync("a", HttpCompletionOption.ResponseHeadersRead)
        )
        {
            Assert.True(events.CanRead);
        }

        Assert.False(events.CanRead);
    }

    [Fact]
    public async Task One_that_a_callback_drops_is_closed_with_the_mock()
    {
        mock.OnGet("/a").Reply(async request => MockReply.Of((await request.FetchAsync()).Status));
        await mock.CreateClient().GetAsync("a");

        mock.Dispose();

        Assert.False(events.CanRead);
    }

    private sealed class Service(Stream body) : HttpMessageHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            var content = new StreamContent(body) { Headers = { ContentType = new("text/event-stream"), ContentLength = null } };
            return Task.FromResult(new HttpResponseMessage { Content = content });
        }
    }
}
