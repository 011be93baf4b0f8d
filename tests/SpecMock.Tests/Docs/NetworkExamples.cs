using System.Text.RegularExpressions;

namespace SpecMock.Tests.Docs;

public sealed class NetworkExamples : Examples
{
    [Fact]
    public async Task A_group_routes_by_origin()
    {
        // begin-snippet: network-group
        using var auth = new HttpMock("https://auth.example.com");
        auth.OnPost("/token").Reply(200, new { access_token = "abc" });
        api.Users.Get(1).Reply(User.Example);

        var group = new MockGroup(api, auth);
        using var client = group.CreateClient();
        await client.PostAsync("https://auth.example.com/token", null);
        await client.GetAsync("https://shop.example.com/v1/users/1");
        group.Verify();
        // end-snippet
    }

    [Fact]
    public async Task A_client_follows_redirects_keeps_cookies_and_decompresses()
    {
        // begin-snippet: network-options
        mock.OnPost("/login").Reply(303).WithHeader("Location", "/home").WithCookie(new Cookie("user", "ada"));
        mock.OnGet("/home").WithCookie("user", "ada").ReplyText(200, "Welcome");

        using var client = mock.CreateClient(
            new MockClientOptions
            {
                AllowAutoRedirect = true,
                CookieContainer = new CookieContainer(),
                AutomaticDecompression = DecompressionMethods.All,
            }
        );
        using var response = await client.PostAsync("login", null);
        Assert.Equal("Welcome", await response.Content.ReadAsStringAsync());
        // end-snippet
    }

    [Fact]
    public async Task A_browser_obeys_cors()
    {
        // begin-snippet: network-browser
        var browser = new MockBrowser("https://app.example.com");
        using var client = api.CreateClient(new MockClientOptions { Browser = browser });
        api.Users.Delete(1).Reply();

        api.AllowCors(new MockCorsPolicy { Origins = ["https://app.example.com"] });
        await client.DeleteAsync("https://shop.example.com/v1/users/1");
        Assert.Equal(["OPTIONS", "DELETE"], api.Calls().Select(call => call.Request.Method.Method));

        api.AllowCors(new MockCorsPolicy { Origins = ["https://other.example.com"] });
        browser.ClearPreflightCache();
        var error = await Assert.ThrowsAsync<HttpRequestException>(() => client.DeleteAsync("https://shop.example.com/v1/users/1"));
        Assert.Equal("TypeError: Failed to fetch", error.Message);
        // end-snippet
    }

    [Fact]
    public async Task Requests_pass_by_any_route()
    {
        using var network = new HttpMock();
        network.Fallback().Reply(299);
        using var mock = new HttpMock(new MockOptions { Network = network.CreateHandler() });

        // begin-snippet: network-pass-through
        mock.OnAny("https://cdn.example.com/*").PassThrough(); // by host
        mock.OnAny(new Regex(@"\.png$")).PassThrough(); // by regex
        mock.OnAny("*").When(request => request.Query["live"] == "1").PassThrough(); // by predicate
        mock.OnAny("*").PassThrough().Once(); // the next request
        mock.Fallback().PassThrough(); // all that no stub takes
        mock.OnGet("/users/:id").Reply(request => request.Path["id"] == "1" ? MockReply.Of(404) : MockReply.PassThrough);
        // end-snippet

        using var client = mock.CreateClient();
        Assert.Equal(
            [299, 404, 299, 299, 299, 299, 299],
            await client.StatusesAsync("users/1", "users/1", "users/2", "https://cdn.example.com/a", "a.png", "a?live=1", "b")
        );
    }

    [Fact]
    public async Task A_real_reply_is_changed_and_a_request_bypasses()
    {
        using var network = new HttpMock();
        network.OnGet("/rates").Reply(200, new { eur = 1 });
        using var mock = new HttpMock(new MockOptions { Network = network.CreateHandler() });
        using var http = mock.CreateClient();

        // begin-snippet: network-fetch
        mock.OnGet("/rates").Reply(async request => (await request.FetchAsync()).WithJson(rates => new { rates, stale = true }));

        var changed = await http.GetStringAsync("rates");
        using var real = await http.SendAsync(new HttpRequestMessage(HttpMethod.Get, "rates").BypassMock());
        // end-snippet

        Assert.Equal(("""{"rates":{"eur":1},"stale":true}""", """{"eur":1}"""), (changed, await real.Content.ReadAsStringAsync()));
    }

    [Fact]
    public async Task A_mock_is_asked_directly()
    {
        // begin-snippet: network-direct
        mock.OnGet("/health").Reply(204);
        using var request = new HttpRequestMessage(HttpMethod.Get, "health");

        Assert.True(await mock.WouldMockAsync(request));
        using var response = await mock.SendAsync(request);
        // end-snippet

        Assert.Equal(HttpStatusCode.NoContent, response.StatusCode);
    }
}
