using System.Threading.Channels;
using SpecMock.Tests.FeedModels;
using static SpecMock.Tests.Support.Requests;

namespace SpecMock.Tests.Docs;

public sealed class ReplyExamples : Examples
{
    [Fact]
    public async Task A_reply_has_a_status_headers_and_cookies()
    {
        // begin-snippet: reply-parts
        mock.OnPost("/users")
            .Reply(201, new { Id = 7 })
            .WithReasonPhrase("Made")
            .WithHeader("Link", "</a>")
            .WithHeader("Link", "</b>")
            .WithCookie(new Cookie("visited", "yes"));
        // end-snippet

        using var response = await http.CallAsync("POST users");
        Assert.Equal(
            ("Made", "</a>, </b>", "visited=yes; Path=/"),
            (response.ReasonPhrase, response.Header("Link"), response.Header("Set-Cookie"))
        );
    }

    [Fact]
    public async Task A_body_is_json_text_bytes_a_file_or_a_stream()
    {
        // begin-snippet: reply-bodies
        mock.OnGet("/json").ReplyJson(200, """{ "exactly": "this" }""");
        mock.OnGet("/html").ReplyText(200, "<h1>Hello</h1>", "text/html");
        mock.OnGet("/bytes").ReplyBytes(200, [1, 2, 3]);
        mock.OnGet("/file").ReplyFile(200, "Fixtures/ada.json");
        mock.OnGet("/stream").Reply(MockReply.Stream(200, () => new MemoryStream(new byte[1_000_000])));
        // end-snippet

        Assert.Equal([200, 200, 200, 200, 200], await http.StatusesAsync("json", "html", "bytes", "file", "stream"));
    }

    [Fact]
    public async Task A_reply_is_computed_from_the_request()
    {
        // begin-snippet: reply-computed
        mock.OnPut("/users/:id")
            .Reply(request =>
                MockReply.Of(
                    200,
                    new
                    {
                        id = request.Path["id"],
                        name = request.Body.Json?["name"],
                        language = request.Query["lang"] ?? request.Cookies["lang"],
                    }
                )
            );
        // end-snippet

        using var response = await http.CallAsync("PUT users/7", Json("""{"name":"Ada"}"""), "Cookie: lang=en");
        Assert.Equal("""{"id":"7","name":"Ada","language":"en"}""", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_reply_serves_as_a_preset()
    {
        // begin-snippet: reply-preset
        var busy = MockReply.Of(429, new { title = "Slow down" }).WithHeader("Retry-After", "5");
        mock.OnGet("/a").Reply(busy);
        mock.OnGet("/b").Reply(busy.WithStatus(503));
        // end-snippet

        Assert.Equal([429, 503], await http.StatusesAsync("a", "b"));
    }

    [Fact]
    public async Task Middleware_wraps_a_mock_or_a_stub()
    {
        // begin-snippet: reply-middleware
        mock.Use(async (request, next) => (await next()).WithJson(body => new { data = body }));
        mock.OnGet("/count")
            .Reply(200, 3)
            .Use(async (request, next) => request.Headers["If-None-Match"] == "\"v1\"" ? MockReply.Of(304) : await next());

        Assert.Equal("""{"data":3}""", await http.GetStringAsync("count"));
        // end-snippet

        Assert.Equal(304, await http.StatusAsync("count", null, "If-None-Match: \"v1\""));
    }

    [Fact]
    public async Task Items_are_delivered_one_by_one()
    {
        // begin-snippet: reply-events
        var events = Channel.CreateUnbounded<ServerEvent>();
        mock.OnGet("/events").Reply(MockReply.Events(events.Reader.ReadAllAsync()));
        mock.OnGet("/lines").Reply(MockReply.JsonLines([new { n = 1 }, new { n = 2 }]));

        using var reader = new StreamReader(await http.GetStreamAsync("events"));
        events.Writer.TryWrite(new ServerEvent(new { percent = 50 }, Event: "progress"));
        Assert.Equal("event: progress", await reader.ReadLineAsync());
        // end-snippet

        Assert.Equal("{\"n\":1}\n{\"n\":2}\n", await http.GetStringAsync("lines"));
    }

    [Fact]
    public async Task Items_are_typed_by_the_document()
    {
        using var feed = new FeedMock();

        // begin-snippet: reply-typed-items
        feed.Prices.Get().Reply([new Price { Cents = 100 }, new Price { Cents = 105 }]);
        // end-snippet

        using var client = feed.CreateClient();
        Assert.Equal("{\"cents\":100}\n{\"cents\":105}\n", await client.GetStringAsync("prices"));
    }

    [Fact]
    public async Task Replies_follow_each_other()
    {
        // begin-snippet: reply-sequence
        mock.OnGet("/job").Reply(503).Times(2).Then.Reply(202).Then.Reply(200);
        // end-snippet

        Assert.Equal([503, 503, 202, 200, 200], await http.RepeatAsync("job", 5));
    }

    [Fact]
    public async Task Delays_follow_the_clock()
    {
        // begin-snippet: reply-delay
        var clock = new FakeTimeProvider();
        using var slow = new HttpMock(new MockOptions { TimeProvider = clock });
        slow.OnGet("/fixed").Reply(200).After(TimeSpan.FromMinutes(1));
        slow.OnGet("/random").Reply(200).After(TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(9));
        slow.OnGet("/never").Hang();

        using var client = slow.CreateClient();
        var pending = client.GetAsync("fixed");
        clock.Advance(TimeSpan.FromSeconds(59));
        Assert.False(pending.IsCompleted);
        clock.Advance(TimeSpan.FromSeconds(1));
        await pending;
        // end-snippet
    }

    [Fact]
    public async Task A_gate_holds_a_reply()
    {
        // begin-snippet: reply-gate
        var gate = new MockGate();
        api.Users.Get(1).Reply(User.Example).After(gate);

        var loading = shop.GetAsync("users/1");
        Assert.False(loading.IsCompleted);
        gate.Open();
        await loading;
        // end-snippet
    }

    [Fact]
    public async Task Faults_are_steps_of_a_sequence()
    {
        // begin-snippet: reply-faults
        api.Users.Get(1)
            .Fail(NetworkFault.ConnectionRefused)
            .Then.Reply(User.Example)
            .CutOffAfter(10)
            .Then.Throw(new TimeoutException())
            .Then.Reply(User.Example);
        // end-snippet

        await Assert.ThrowsAsync<HttpRequestException>(() => shop.GetAsync("users/1"));
        await Assert.ThrowsAsync<HttpRequestException>(() => shop.GetAsync("users/1"));
        await Assert.ThrowsAsync<TimeoutException>(() => shop.GetAsync("users/1"));
        Assert.Equal(200, await shop.StatusAsync("users/1"));
    }
}
