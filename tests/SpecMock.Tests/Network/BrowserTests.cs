using static SpecMock.Tests.Support.Requests;

namespace SpecMock.Tests.Network;

public sealed class BrowserTests : MockTest
{
    private const string Page = "https://app.test";
    private const string Api = "https://api.test/a";

    private readonly MockBrowser browser = new(Page + "/shop");

    private HttpClient Client => field ??= Mock.CreateClient(new MockClientOptions { Browser = browser });

    private string Methods => string.Join(' ', Mock.Calls().Select(call => call.Request.Method));

    [Theory]
    [InlineData("TRACE a", "X-Name: a", "the method TRACE")]
    [InlineData("track a", "X-Name: a", "the method track")]
    [InlineData("GET a", "X-Name: 名", "beyond Latin-1")]
    public async Task What_fetch_refuses_is_not_sent(string line, string header, string reason)
    {
        var error = await Assert.ThrowsAsync<HttpRequestException>(() => Client.CallAsync(line, null, header));

        Assert.Contains(reason, error.InnerException!.Message);
        Assert.Empty(Mock.Calls());
    }

    [Fact]
    public async Task Latin_1_can_be_sent_but_nothing_synchronously()
    {
        Mock.OnGet(Page + "/shop/a").WithHeader("X-Name", "é").Reply(204);

        Assert.Equal(204, await Client.StatusAsync("a", null, "X-Name: é"));
        Assert.Throws<PlatformNotSupportedException>(() => Client.Send(Create("a")));
    }

    [Fact]
    public async Task A_relative_url_stays_at_the_page_and_needs_no_cors()
    {
        Mock.OnPut(Page + "/shop/a").Reply(204).WithHeader("X-Custom", "1").WithCookie(new Cookie("a", "1"));

        using var response = await Client.CallAsync("PUT a", Json("{}"), "Cookie: forged=1", "Origin: https://forged.test");
        await Client.CallAsync("PUT a");

        Assert.Equal(("1", null), (response.Header("X-Custom"), response.Header("Set-Cookie")));
        Assert.Equal(
            [(Page, null), (Page, "a=1")],
            Mock.Calls().Select(call => (call.Request.Headers["Origin"], call.Request.Headers["Cookie"]))
        );
    }

    [Theory]
    [InlineData("GET", null, "Accept: application/json", null)]
    [InlineData("POST", "text/plain", "Accept-Language: en, de", null)]
    [InlineData("GET", null, "Range: bytes=0-9", null)]
    [InlineData("GET", null, "Range: bytes=-9", "range")]
    [InlineData("POST", "application/json", "X-Trace: 1", "content-type,x-trace")]
    [InlineData("GET", null, "Authorization: Bearer a", "authorization")]
    [InlineData("DELETE", null, "Accept: */*", "")]
    public async Task Only_a_request_that_is_not_simple_is_preflighted(string method, string? mediaType, string header, string? asked)
    {
        Mock.AllowCors();
        Mock.OnAny(Api).Reply(204);

        await Client.CallAsync($"{method} {Api}", mediaType is null ? null : new StringContent("", null, mediaType), header);

        var first = Mock.Calls()[0].Request.Headers;
        Assert.Equal(asked is null ? method : "OPTIONS " + method, Methods);
        Assert.Equal((Page, asked ?? ""), (first["Origin"], first["Access-Control-Request-Headers"] ?? ""));
    }

    [Theory]
    [InlineData(null, null, false, "has no Access-Control-Allow-Origin")]
    [InlineData("https://other.test", null, false, "allows the origin https://other.test")]
    [InlineData("*", null, false, null)]
    [InlineData("*", "true", true, "does not hold for a request with credentials")]
    [InlineData(Page, null, true, "lacks Access-Control-Allow-Credentials")]
    [InlineData(Page, "true", true, null)]
    public async Task A_reply_must_allow_the_page_and_its_credentials(string? origin, string? credentials, bool includes, string? reason)
    {
        Mock.OnGet(Api).Reply(Cors(204, ("Allow-Origin", origin), ("Allow-Credentials", credentials)));

        await AssertOutcomeAsync(reason, With(Create(Api), "credentials", includes ? "include" : "same-origin"));
        Assert.Equal("GET", Methods);
    }

    [Theory]
    [InlineData(204, "PUT", "X-TRACE, Authorization", false, null)]
    [InlineData(204, "*", "*, authorization", false, null)]
    [InlineData(403, "PUT", "x-trace, authorization", false, "has the status 403")]
    [InlineData(204, "put", "x-trace, authorization", false, "does not list PUT")]
    [InlineData(204, "PUT", "*", false, "does not list authorization")]
    [InlineData(204, "*", "x-trace, authorization", true, "does not list PUT")]
    [InlineData(204, "PUT", "*, authorization", true, "does not list x-trace")]
    public async Task A_preflight_must_allow_the_method_and_every_header_or_nothing_is_sent(
        int status,
        string methods,
        string headers,
        bool includes,
        string? reason
    )
    {
        Mock.OnAny(Api)
            .Reply(
                Cors(status, ("Allow-Origin", Page), ("Allow-Credentials", "true"), ("Allow-Methods", methods), ("Allow-Headers", headers))
            );

        await AssertOutcomeAsync(
            reason,
            With(Create("PUT " + Api, null, "X-Trace: 1", "Authorization: Bearer a"), "credentials", includes ? "include" : "omit")
        );
        Assert.Equal(reason is null ? "OPTIONS PUT" : "OPTIONS", Methods);
    }

    [Theory]
    [InlineData(null, 5)]
    [InlineData(600, 600)]
    public async Task A_preflight_is_cached_for_its_url_and_headers_until_it_expires_or_is_cleared(int? maxAge, int seconds)
    {
        Mock.AllowCors(new MockCorsPolicy { MaxAge = maxAge is null ? null : TimeSpan.FromSeconds(maxAge.Value) });
        Mock.OnPut("*").Reply(204);

        Assert.True(await IsPreflightedAsync(Api));
        Clock.Advance(TimeSpan.FromSeconds(seconds - 1));
        Assert.False(await IsPreflightedAsync(Api));
        Clock.Advance(TimeSpan.FromSeconds(1));
        Assert.True(await IsPreflightedAsync(Api));
        Assert.True(await IsPreflightedAsync(Api + "?other"));
        Assert.True(await IsPreflightedAsync(Api, "X-New: 1"));
        browser.ClearPreflightCache();
        Assert.True(await IsPreflightedAsync(Api));

        async Task<bool> IsPreflightedAsync(string url, params string[] headers)
        {
            Mock.ClearCalls();
            await Client.CallAsync("PUT " + url, null, headers);
            return Methods == "OPTIONS PUT";
        }
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData("x-total", "5")]
    [InlineData("*", "5")]
    public async Task A_page_reads_only_simple_and_exposed_headers(string? exposed, string? total)
    {
        Mock.OnGet(Api)
            .Reply(Cors(200, ("Allow-Origin", "*"), ("Expose-Headers", exposed)))
            .WithHeader("X-Total", "5")
            .WithHeader("Cache-Control", "no-store");

        using var response = await Client.GetAsync(Api);

        Assert.Equal((total, "no-store"), (response.Header("X-Total"), response.Header("Cache-Control")));
    }

    [Fact]
    public async Task Cookies_cross_origins_only_with_credentials_and_never_in_a_preflight()
    {
        Mock.AllowCors();
        Mock.OnAny(Api).Reply(204).WithCookie(new Cookie("a", "1"));

        await Client.GetAsync(Api);
        await Client.SendAsync(With(Create(Api), "credentials", "include"));
        await Client.SendAsync(With(Create("PUT " + Api), "credentials", "include"));
        await Client.GetAsync(Api);

        Assert.Equal([null, null, null, "a=1", null], Mock.Calls().Select(call => call.Request.Headers["Cookie"]));
    }

    [Fact]
    public async Task A_redirect_to_a_third_origin_drops_authorization_and_taints_the_origin()
    {
        Mock.AllowCors();
        Mock.OnPost(Api).Reply(303).WithHeader("Location", "https://cdn.test/b");
        var target = Mock.OnGet("https://cdn.test/b").Reply(204);

        using var response = await Client.CallAsync("POST " + Api, Json("{}"), "Authorization: Bearer a");

        Assert.Equal("OPTIONS POST GET", Methods);
        Assert.Equal(
            ("null", null, true),
            (target.Calls[0].Headers["Origin"], target.Calls[0].Headers["Authorization"], target.Calls[0].Body.IsEmpty)
        );
        Assert.Equal("https://cdn.test/b", response.RequestMessage!.RequestUri!.AbsoluteUri);
    }

    [Theory]
    [InlineData("http://api.test/a", "mode", "cors", "mixed content")]
    [InlineData(Api, "mode", "same-origin", "mode is same-origin")]
    [InlineData("PUT " + Api, "mode", "no-cors", "does not allow PUT")]
    [InlineData("loop", "redirect", "follow", "more than 20 times")]
    [InlineData("loop", "redirect", "error", "redirect mode is error")]
    [InlineData("down", "mode", "cors", "app.test:443")]
    public Task Whatever_else_goes_wrong_is_the_same_failure_to_fetch(string line, string option, string value, string reason)
    {
        Mock.OnGet("/shop/loop").Reply(302).WithHeader("Location", "loop");
        Mock.OnGet("/shop/down").Fail(NetworkFault.ConnectionRefused);

        return AssertOutcomeAsync(reason, With(Create(line), option, value));
    }

    [Theory]
    [InlineData(Api, "mode", "no-cors")]
    [InlineData("moved", "redirect", "manual")]
    public async Task An_opaque_reply_shows_nothing(string url, string option, string value)
    {
        Mock.OnGet(Api).ReplyText(200, "hidden");
        Mock.OnGet("/shop/moved").ReplyText(302, "hidden").WithHeader("Location", "/");

        using var response = await Client.SendAsync(With(Create(url), option, value));

        Assert.Equal((0, ""), ((int)response.StatusCode, await response.Content.ReadAsStringAsync()));
    }

    [Fact]
    public async Task A_generated_mock_misses_a_preflight_until_it_allows_cors_and_then_guards_never_see_one()
    {
        using var http = Shop.CreateClient(new MockClientOptions { Browser = browser });
        Shop.Users.Post().Reply(Ada, location: "/v1/users/1");
        Assert.Contains("AllowCors()", await http.MissAsync("POST https://shop.example.com/v1/users", Json("""{"name":"Ada"}""")));

        Shop.AllowCors();
        Shop.Require(request => request.Method != HttpMethod.Options);
        using var response = await http.SendAsync(Create("POST https://shop.example.com/v1/users", Json("""{"name":"Ada"}""")));

        Assert.Equal("/v1/users/1", response.Header("Location"));
    }

    [Fact]
    public async Task A_policy_refuses_what_it_does_not_list()
    {
        Mock.OnAny(Api).Reply(204);
        Mock.AllowCors(
            new MockCorsPolicy
            {
                Origins = [Page],
                Methods = ["PUT"],
                Headers = [],
                AllowCredentials = false,
            }
        );
        await AssertOutcomeAsync(null, Create("PUT " + Api));
        await AssertOutcomeAsync("does not list DELETE", Create("DELETE " + Api));
        await AssertOutcomeAsync("does not list x-a", Create(Api, null, "X-A: 1"));
        await AssertOutcomeAsync("Allow-Credentials", With(Create(Api), "credentials", "include"));

        Mock.AllowCors(new MockCorsPolicy { Origins = ["https://other.test"] });
        await AssertOutcomeAsync("has no Access-Control-Allow-Origin", Create(Api));
    }

    private static MockReply Cors(int status, params (string Name, string? Value)[] headers) =>
        headers
            .Where(header => header.Value is not null)
            .Aggregate(MockReply.Of(status), (reply, header) => reply.WithHeader("Access-Control-" + header.Name, header.Value!));

    // What Blazor's SetBrowserRequestOption does.
    private static HttpRequestMessage With(HttpRequestMessage request, string option, string value)
    {
        request.Options.Set(
            new HttpRequestOptionsKey<IDictionary<string, object>>("WebAssemblyFetchOptions"),
            new Dictionary<string, object> { [option] = value }
        );
        return request;
    }

    private async Task AssertOutcomeAsync(string? reason, HttpRequestMessage request)
    {
        if (reason is null)
        {
            Assert.Equal(HttpStatusCode.NoContent, (await Client.SendAsync(request)).StatusCode);
            return;
        }

        var failure = await Assert.ThrowsAsync<HttpRequestException>(() => Client.SendAsync(request));
        Assert.Equal("TypeError: Failed to fetch", failure.Message);
        Assert.Contains(reason, failure.InnerException!.Message);
    }
}
