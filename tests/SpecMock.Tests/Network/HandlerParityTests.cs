using System.Globalization;
using Reply = (int Status, byte[] Body, string[] Headers);

namespace SpecMock.Tests.Network;

/// <summary>Gives one script to a loopback server and to a mock, and compares all that the two servers and the two clients see.</summary>
public sealed class HandlerParityTests : MockTest
{
    private static readonly MockClientOptions Following = new() { AllowAutoRedirect = true };

    public static TheoryData<int, string> StatusesAndMethods
    {
        get
        {
            var data = new TheoryData<int, string>();
            Array.ForEach([300, 301, 302, 303, 304, 307, 308], status =>
                Array.ForEach(["GET", "HEAD", "POST", "PUT"], method => data.Add(status, method))
            );
            return data;
        }
    }

    [Theory]
    [MemberData(nameof(StatusesAndMethods))]
    public Task A_redirect_changes_the_method_the_body_and_the_headers_alike(int status, string method) =>
        AssertSameAsync(
            Following,
            request => request.Path == "/a/old" ? (status, [], ["Location: new?x=1"]) : (200, "done"u8.ToArray(), []),
            () =>
                [
                    Requests.Create(
                        method + " /a/old#top",
                        method is "POST" or "PUT" ? new StringContent("body") : null,
                        "Authorization: Bearer a",
                        "X-Kept: 1"
                    ),
                ]
        );

    [Theory]
    [InlineData("X-No-Location: 1", 1)]
    [InlineData("Location: /again#own", 4)]
    public async Task Redirects_end_alike_with_no_location_or_at_the_limit(string header, int calls)
    {
        await AssertSameAsync(
            Following with
            {
                MaxAutomaticRedirections = 3,
            },
            _ => (302, [], [header]),
            () => [Requests.Create("/#first")]
        );

        Assert.Equal(calls, Mock.Calls().Count);
    }

    [Fact]
    public async Task Cookies_are_stored_scoped_merged_and_expired_alike()
    {
        await AssertSameAsync(
            Following with
            {
                CookieContainer = new(),
            },
            request =>
                request.Path switch
                {
                    "/login" => (
                        302,
                        [],
                        [
                            "Set-Cookie: a=1; Path=/",
                            "Set-Cookie: b=2; Path=/admin",
                            "Set-Cookie: c=3; Domain=other.test",
                            "Set-Cookie: s=4; Secure",
                            "Location: /admin/x",
                        ]
                    ),
                    "/logout" => (200, [], ["Set-Cookie: a=; Path=/; Expires=Thu, 01 Jan 1970 00:00:00 GMT"]),
                    _ => (200, [], []),
                },
            () =>
                [
                    Requests.Create("/login"),
                    Requests.Create("/home", null, "Cookie: own=0"),
                    Requests.Create("/logout"),
                    Requests.Create("/home"),
                ]
        );

        Assert.Equal([null, "b=2; a=1", "own=0; a=1", "a=1", null], Mock.Calls().Select(call => call.Request.Headers["Cookie"]));
    }

    [Theory]
    [InlineData("gzip", "gzip", DecompressionMethods.All)]
    [InlineData("br", "br", DecompressionMethods.All)]
    [InlineData("zlib", "deflate", DecompressionMethods.All)]
    [InlineData("raw", "deflate", DecompressionMethods.Deflate)]
    [InlineData("gzip", "custom, gzip", DecompressionMethods.GZip)]
    [InlineData("gzip", "gzip", DecompressionMethods.Brotli)]
    [InlineData("gzip", "gzip", DecompressionMethods.None)]
    public Task Bodies_are_asked_for_and_decompressed_alike(string format, string coding, DecompressionMethods methods) =>
        AssertSameAsync(
            new MockClientOptions { AutomaticDecompression = methods },
            _ => (200, Compression.Of("hello", format), ["Content-Encoding: " + coding]),
            () => [Requests.Create("/a"), Requests.Create("/b", null, "Accept-Encoding: gzip")]
        );

    [Fact]
    public async Task A_redirect_from_https_to_http_is_not_followed()
    {
        using var http = Mock.CreateClient(Following);
        Mock.OnGet("https://a.test/").Reply(302).WithHeader("Location", "http://a.test/");
        Mock.OnGet("http://a.test/up").Reply(302).WithHeader("Location", "https://a.test/");

        using var response = await http.GetAsync("http://a.test/up");

        Assert.Equal((HttpStatusCode.Found, "https://a.test/"), (response.StatusCode, response.RequestMessage!.RequestUri!.AbsoluteUri));
    }

    [Fact]
    public async Task Nothing_is_followed_or_kept_unless_it_is_asked_for()
    {
        using var invoker = new HttpMessageInvoker(Mock.CreateHandler(new MockClientOptions()));
        Mock.OnGet("/a").Reply(302).WithHeader("Location", "/b").WithCookie(new Cookie("a", "1"));

        await invoker.SendAsync(Requests.Create("a"), default);
        await invoker.SendAsync(Requests.Create("a"), default);

        Assert.Equal([0, 0], Mock.Calls().Select(call => call.Request.Headers.Count));
    }

    private static async Task<string> PlayAsync(HttpClient http, string address, HttpRequestMessage[] requests, bool isSynchronous)
    {
        var lines = new List<string>();
        foreach (var request in requests)
        {
            request.RequestUri = new Uri(address + request.RequestUri!.OriginalString);
            using var response = isSynchronous
                ? http.Send(request, HttpCompletionOption.ResponseHeadersRead)
                : await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
            var length = response.Content.Headers.ContentLength?.ToString(CultureInfo.InvariantCulture) ?? "unknown";
            var body = Convert.ToHexString(await response.Content.ReadAsByteArrayAsync());
            lines.Add(
                $"{response.StatusCode} from {request.Method} {response.RequestMessage!.RequestUri} [{request.Headers}] "
                    + $"{response.Header("Content-Encoding")} {length} {body}"
            );
        }

        return string.Join('\n', lines);
    }

    private static MockReply ToMockReply(Reply reply) =>
        reply
            .Headers.Select(header => header.Split(": ", 2))
            .Aggregate(MockReply.Bytes(reply.Status, reply.Body), (made, header) => made.WithHeader(header[0], header[1]));

    private async Task AssertSameAsync(MockClientOptions options, Func<SeenRequest, Reply> script, Func<HttpRequestMessage[]> requests)
    {
        Mock.Fallback().Reply(request => ToMockReply(script(SeenRequest.Of(request))));
        foreach (var isSynchronous in (bool[])[false, true])
        {
            Mock.ClearCalls();
            using var server = new LoopbackServer(script);
            using var mocked = Mock.CreateClient(options with { CookieContainer = options.CookieContainer is null ? null : new() });
            using var real = new HttpClient(
                new SocketsHttpHandler
                {
                    UseProxy = false,
                    AllowAutoRedirect = options.AllowAutoRedirect,
                    MaxAutomaticRedirections = options.MaxAutomaticRedirections,
                    UseCookies = options.CookieContainer is not null,
                    AutomaticDecompression = options.AutomaticDecompression,
                }
            );

            Assert.Equal(
                await PlayAsync(real, server.Address, requests(), isSynchronous),
                await PlayAsync(mocked, server.Address, requests(), isSynchronous)
            );
            Assert.Equal(string.Join('\n', server.Seen), string.Join('\n', Mock.Calls().Select(call => SeenRequest.Of(call.Request))));
        }
    }
}
