using System.IO.Compression;
using System.Threading.Channels;

namespace SpecMock.Hosting.Tests;

public sealed class ServingTests : IDisposable
{
    private readonly ShopMock api = new();
    private readonly HttpMock plain = new();

    public void Dispose()
    {
        api.Dispose();
        plain.Dispose();
    }

    [Theory]
    [InlineData(false, "http")]
    [InlineData(true, "https")]
    public async Task Typed_stubs_answer_on_loopback(bool useHttps, string scheme)
    {
        await using var server = await api.ServeAsync(new() { UseHttps = useHttps });
        var create = api.Users.Post().Reply(request => new() { Id = 7, Name = request.Body.Name });
        using var client = server.CreateClient();

        Assert.Equal(7, (int)(await client.CallAsync("POST", "users", """{"name": "Lin"}""").Json())["id"]);
        Assert.Equal("Lin", create.Calls[0].Body.Name);
        Assert.Equal($"{scheme}://127.0.0.1:{server.Url.Port}/v1/", server.BaseAddress.ToString());
        api.Verify();
    }

    [Fact]
    public async Task A_client_trusts_only_the_certificate_of_its_own_server()
    {
        await using var first = await api.ServeAsync(new() { UseHttps = true });
        await using var second = await api.ServeAsync(new() { UseHttps = true });
        await Assert.ThrowsAsync<HttpRequestException>(() => first.CreateClient().GetAsync(second.Url));
    }

    [Fact]
    public async Task A_pinned_mock_and_its_full_urls_answer_whatever_the_Host_header_says()
    {
        using var mock = new HttpMock("https://pinned.test/base");
        mock.OnGet("https://pinned.test/base/a").Reply(204);
        await using var server = await mock.ServeAsync();

        Assert.Equal(
            204,
            await server.CreateClient().CallAsync("GET", "a", null, "Host: other.test", "SpecMock-Origin: http://other.test").Status()
        );
    }

    [Theory]
    [InlineData("GET", "users/2", null, 404, "expected 1, actual 2")]
    [InlineData("PATCH", "users/1", null, 405, "has no PATCH")]
    [InlineData("GET", "users/0", null, 422, "must be at least 1")]
    [InlineData("POST", "users", "{", 400, "syntax")]
    [InlineData("GET", "users/1", null, 500, "The reply 200")]
    [InlineData("GET", "orders/1", null, 500, "callback broke")]
    public async Task A_failure_is_a_problem_reply_and_Verify_still_reports_it(
        string method,
        string url,
        string? body,
        int status,
        string explanation
    )
    {
        api.Users.Get(1).Reply(request => new() { Id = request.Raw.Query.Count, Name = "Ada" });
        api.OnGet("/orders/1").Reply(MockReply (_) => throw new FormatException("callback broke"));
        await using var server = await api.ServeAsync();

        using var reply = await server.CreateClient().CallAsync(method, url, body);

        Assert.Equal((status, "application/problem+json"), ((int)reply.StatusCode, reply.Header("Content-Type")));
        Assert.Contains(explanation, (string)(await reply.Content.ReadFromJsonAsync<JsonNode>())["detail"]);
        Assert.Contains(explanation, Assert.Throws<MockVerificationException>(api.Verify).Message);
    }

    [Theory]
    [InlineData("X-Sized: yes")]
    [InlineData("Transfer-Encoding: chunked")]
    public async Task A_body_past_the_limit_gets_413(string framing)
    {
        plain.OnPost("/upload").Reply(204);
        await using var server = await plain.ServeAsync(new() { MaxRequestBodySize = 100 });
        using var client = server.CreateClient();

        Assert.Equal(204, await client.CallAsync("POST", "upload", new string('a', 100), framing).Status());
        Assert.Equal(413, await client.CallAsync("POST", "upload", new string('a', 101), framing).Status());
    }

    [Theory]
    [InlineData(100_000, "gzip", 204)]
    [InlineData(100_001, "gzip", 413)]
    [InlineData(100_001, "gzip, gzip", 413)]
    public async Task The_limit_holds_for_what_a_body_unpacks_to(int length, string codings, int status)
    {
        plain.OnPost("/upload").When(request => request.Body.Bytes.Length == length).Reply(204);
        await using var server = await plain.ServeAsync(new() { MaxRequestBodySize = 100_000 });
        var packed = codings.Split(',').Aggregate(new byte[length], (bytes, _) => Pack(bytes));
        using var content = new ByteArrayContent(packed) { Headers = { { "Content-Encoding", codings } } };

        Assert.Equal(status, await server.CreateClient().PostAsync("upload", content).Status());
        Assert.Equal(status == 204 ? 1 : 0, plain.Calls().Count);

        static byte[] Pack(byte[] bytes)
        {
            var packed = new MemoryStream();
            using (var packer = new GZipStream(packed, CompressionMode.Compress))
            {
                packer.Write(bytes);
            }

            return packed.ToArray();
        }
    }

    [Fact]
    public async Task Headers_are_sent_as_given_but_the_framing_is_the_servers()
    {
        plain
            .OnAny("/a")
            .ReplyText(200, "abc")
            .WithReasonPhrase("Fine")
            .WithHeader("Set-Cookie", "a=1")
            .WithHeader("Set-Cookie", "b=2")
            .WithHeader("Content-Length", "99");
        plain.OnGet("/control").Reply(200).WithHeader("X-A", "a\u000Bb");
        await using var server = await plain.ServeAsync();
        using var client = server.CreateClient();

        using var reply = await client.GetAsync("a");
        Assert.Equal(("Fine", "abc"), (reply.ReasonPhrase, await reply.Content.ReadAsStringAsync()));
        Assert.Equal(["a=1", "b=2"], reply.Headers.GetValues("Set-Cookie"));
        Assert.Equal("99", (await client.CallAsync("HEAD", "a")).Header("Content-Length"));
        Assert.Contains("control character", await client.GetAsync("control").Text());
    }

    [Fact]
    public async Task An_event_arrives_before_the_next_one_exists()
    {
        var lines = Channel.CreateUnbounded<int>();
        plain.OnGet("/lines").Reply(MockReply.JsonLines(lines.Reader.ReadAllAsync()));
        await using var server = await plain.ServeAsync();
        using var reader = new StreamReader(await server.CreateClient().GetStreamAsync("lines"));

        lines.Writer.TryWrite(1);
        Assert.Equal("1", await reader.ReadLineAsync());
        lines.Writer.Complete();
        Assert.Null(await reader.ReadLineAsync());
    }

    [Fact]
    public async Task Disposing_ends_a_hanging_request_and_frees_the_port()
    {
        var hanging = plain.OnGet("/hang").Hang();
        var server = await plain.ServeAsync();
        var call = server.CreateClient().GetAsync("hang");
        await hanging.WaitForCallAsync(TimeSpan.FromMinutes(1));

        Assert.Contains(
            "the port is in use",
            (await Assert.ThrowsAsync<IOException>(() => plain.ServeAsync(new() { Port = server.Url.Port }))).Message
        );
        await server.DisposeAsync();
        await server.DisposeAsync();
        await Assert.ThrowsAsync<HttpRequestException>(() => call);
    }

    [Theory]
    [InlineData("", 404)]
    [InlineData("too long", 413)]
    public async Task An_allowed_page_can_read_a_problem_reply(string body, int status)
    {
        plain.AllowCors(new() { Origins = ["http://app.test"] });
        await using var server = await plain.ServeAsync(new() { MaxRequestBodySize = 1 });
        using var client = server.CreateClient();

        using var reply = await client.CallAsync("POST", "a", body, "Origin: http://app.test");
        Assert.Equal((status, "http://app.test"), ((int)reply.StatusCode, reply.Header("Access-Control-Allow-Origin")));
        Assert.Null((await client.CallAsync("POST", "a", body, "Origin: http://other.test")).Header("Access-Control-Allow-Origin"));
    }
}
