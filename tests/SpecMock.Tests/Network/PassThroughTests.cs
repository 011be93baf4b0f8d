using System.Text.RegularExpressions;
using System.Threading.Channels;
using static SpecMock.Tests.Support.Requests;

namespace SpecMock.Tests.Network;

public sealed class PassThroughTests : IDisposable
{
    private const int Real = 299;

    private readonly LoopbackServer server = new(request =>
        request.Path switch
        {
            "/gzip" => (200, Compression.Of("""{"name":"Ada"}""", "gzip"), ["Content-Type: application/json", "Content-Encoding: gzip"]),
            _ => (Real, "real"u8.ToArray(), ["Set-Cookie: a=1", "Set-Cookie: b=2"]),
        }
    );

    // The default handler would obey a proxy set in the environment.
    private readonly SocketsHttpHandler network = new() { UseProxy = false, UseCookies = false };
    private readonly HttpMock mock;
    private readonly HttpClient http;

    public PassThroughTests()
    {
        mock = new HttpMock(server.Address, new MockOptions { Network = network });
        http = mock.CreateClient();
    }

    public void Dispose() => Array.ForEach<IDisposable>([http, mock, network, server], owned => owned.Dispose());

    [Fact]
    public async Task A_request_and_its_reply_pass_whole_and_are_recorded()
    {
        mock.Fallback().PassThrough();

        using var response = await http.CallAsync("PUT a?x=1", new StringContent("body"), "X-Mine: 1");

        Assert.Equal(
            "PUT /a?x=1 [Content-Length: 4; Content-Type: text/plain; charset=utf-8; X-Mine: 1] body",
            server.Seen.Single().ToString()
        );
        Assert.Equal(["a=1", "b=2"], response.Headers.GetValues("Set-Cookie"));
        Assert.Equal(("real", "real"), (await response.Content.ReadAsStringAsync(), mock.Calls()[0].Reply!.Body.Text));
    }

    [Fact]
    public async Task Requests_pass_by_host_regex_predicate_or_callback_and_the_rest_still_miss()
    {
        mock.OnAny(server.Address + "/host/*").PassThrough();
        mock.OnAny(new Regex(@"\.png$")).PassThrough();
        mock.OnAny("*").When(request => request.Query["live"] is not null).PassThrough();
        mock.OnGet("/users/:id")
            .Reply(request => request.Path["id"] == "1" ? MockReply.Of(204) : MockReply.PassThrough)
            .WithHeader("X-Seen", "1");

        Assert.Equal([Real, Real, Real, 204, Real, Miss], await http.StatusesAsync("host/a", "a.png", "a?live", "users/1", "users/2", "a"));
        Assert.Equal(4, server.Seen.Count);
    }

    [Fact]
    public async Task Only_the_next_request_passes()
    {
        mock.OnGet("/a").Reply(204);
        mock.OnAny("*").PassThrough().Once();

        Assert.Equal([Real, 204], await http.RepeatAsync("a", 2));
    }

    [Fact]
    public async Task A_compressed_real_reply_can_be_read_and_changed()
    {
        mock.OnGet("/gzip").Reply(async request => (await request.FetchAsync()).WithJson(user => new { user }));

        Assert.Equal("""{"user":{"name":"Ada"}}""", await http.GetStringAsync("gzip"));
    }

    [Fact]
    public async Task A_marked_request_bypasses_stubs_and_history()
    {
        mock.OnGet("/a").Reply(204);

        using var response = await mock.SendAsync(Create("a").BypassMock());

        Assert.Equal((Real, 0), ((int)response.StatusCode, mock.Calls().Count));
    }

    [Fact]
    public async Task A_mock_that_serves_as_the_network_answers_and_lets_nothing_further()
    {
        mock.Fallback().Reply(418);
        using var shop = new ShopMock(server.Address, new MockOptions { Network = mock.CreateHandler() });
        using var front = shop.CreateClient();
        shop.Users.Get(1).PassThrough();

        Assert.Equal(418, await front.StatusAsync("users/1"));
        Assert.Equal(418, (int)(await front.SendAsync(Create("a").BypassMock())).StatusCode);
        Assert.Empty(server.Seen);
    }

    [Fact]
    public async Task A_real_stream_of_events_is_passed_on_before_it_ends()
    {
        var events = Channel.CreateUnbounded<ServerEvent>();
        mock.Fallback().Reply(MockReply.Events(events.Reader.ReadAllAsync()));
        using var front = new HttpMock(server.Address, new MockOptions { Network = mock.CreateHandler() });
        using var client = front.CreateClient();
        front.Fallback().PassThrough();
        events.Writer.TryWrite("one");

        using var reader = new StreamReader(await client.GetStreamAsync("events").WaitAsync(TimeSpan.FromSeconds(30)));

        Assert.Equal("data: one", await reader.ReadLineAsync());
    }

    [Fact]
    public async Task Asking_whether_a_request_would_be_mocked_changes_nothing()
    {
        mock.OnGet("/once").Reply(204).Once();
        mock.OnGet("/first").OnCall(1).Reply(204);
        mock.OnGet("/live").PassThrough();
        HttpRequestMessage[] requests = [Create("once"), Create("first"), Create("live"), Create("other"), Create("once").BypassMock()];

        var answers = await Task.WhenAll(requests.Select(request => mock.WouldMockAsync(request)));

        Assert.Equal([true, true, false, false, false], answers);
        Assert.Empty(mock.Calls());
        Assert.Equal([204, 204], await http.StatusesAsync("once", "first"));
    }
}
