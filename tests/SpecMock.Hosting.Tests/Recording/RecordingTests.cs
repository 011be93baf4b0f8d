using System.IO.Compression;

namespace SpecMock.Hosting.Tests;

public sealed class RecordingTests : IAsyncLifetime, IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly HttpMock real = new();
    private MockServer service;

    public async Task InitializeAsync() => service = await real.ServeAsync();

    public async Task DisposeAsync() => await service.DisposeAsync();

    public void Dispose()
    {
        real.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task Repeated_calls_play_back_in_order_and_the_last_repeats()
    {
        real.OnGet("/job").ReplyText(202, "queued").Then.ReplyText(202, "running").Then.ReplyText(200, "done");
        await RecordAsync(client => PollAsync(client, 3));

        Assert.Equal(["queued", "running", "done", "done"], await PollAsync(PlayBack(), 4));
    }

    [Fact]
    public async Task Recording_again_replaces_the_files()
    {
        real.OnGet("/job").ReplyText(200, "same");
        await RecordAsync(client => PollAsync(client, 1));
        var first = folder.AllText;
        await RecordAsync(client => PollAsync(client, 3));
        await RecordAsync(client => PollAsync(client, 1));

        Assert.Equal(first, folder.AllText);
    }

    [Theory]
    [InlineData(10, null)]
    [InlineData(100_000, null)]
    [InlineData(1000, "gzip")]
    [InlineData(1000, "br")]
    [InlineData(1000, "deflate")]
    public async Task Binary_and_compressed_bodies_survive(int length, string? coding)
    {
        var bytes = new byte[length];
        new Random(1).NextBytes(bytes);
        var reply = MockReply.Bytes(200, Compress(bytes, coding));
        real.OnPost("/blob").Reply(coding is null ? reply : reply.WithHeader("Content-Encoding", coding));
        await RecordAsync(client => client.PostAsync("/blob", new ByteArrayContent(bytes)));

        using var played = await PlayBack().PostAsync("/blob", new ByteArrayContent(bytes));
        Assert.Equal(bytes, await played.Content.ReadAsByteArrayAsync());
        Assert.Null(played.Header("Content-Encoding"));
        await Assert.ThrowsAsync<UnmatchedRequestException>(() => PlayBack().PostAsync("/blob", new ByteArrayContent(bytes[1..])));
    }

    [Theory]
    [InlineData("/a?api_key=SECRET&page=1", null, "X-None: 1")]
    [InlineData("/a?X-Shop-Pass=SECRET", null, "X-None: 1")]
    [InlineData("/a", null, "Authorization: Bearer SECRET")]
    [InlineData("/a", null, "X-Shop-Pass: SECRET")]
    [InlineData("/a", null, "Cookie: id=SECRET")]
    [InlineData("/bot/SECRET", null, "X-Api-Key: SECRET")]
    [InlineData("/a", """{"user": {"name": "Ada", "password": "SECRET"}}""", "X-None: 1")]
    [InlineData("/a", "grant_type=client_credentials&client_secret=SECRET", "Content-Type: application/x-www-form-urlencoded")]
    [InlineData("/a", "<login><password>SECRET</password></login>", "Content-Type: text/xml")]
    [InlineData(
        "/a",
        "--b\r\nContent-Disposition: form-data; name=\"password\"\r\n\r\nSECRET\r\n--b--\r\n",
        "Content-Type: multipart/form-data; boundary=b"
    )]
    public async Task A_credential_is_not_saved_even_when_echoed_and_playback_takes_another(string url, string? body, string header)
    {
        const string Secret = "sk-live-0123456789";
        real.OnPost("*")
            .Reply(
                MockReply
                    .Bytes(200, Compress(Encoding.UTF8.GetBytes("you sent " + Secret), "gzip"), "text/plain")
                    .WithHeader("Content-Encoding", "gzip")
                    .WithHeader("X-Echo", Secret)
            );
        await RecordAsync(client => SendAsync(client, Secret), new ShopMock(), matchHeaders: ["Authorization", "X-Shop-Pass"]);

        Assert.DoesNotContain("0123456789", folder.AllText);
        Assert.Equal("you sent redacted", await SendAsync(PlayBack(new ShopMock()), "another").Text());

        Task<HttpResponseMessage> SendAsync(HttpClient client, string secret) =>
            client.CallAsync("POST", url.Replace("SECRET", secret), body?.Replace("SECRET", secret), header.Replace("SECRET", secret));
    }

    [Fact]
    public async Task Credentials_in_a_reply_are_replaced_and_the_live_client_still_gets_them()
    {
        const string Token = """{"access_token": "abc", "token_type": "Bearer", "session_status": "open", "nextPageToken": "p2"}""";
        real.OnPost("/token")
            .ReplyJson(200, Token)
            .WithHeader("Set-Cookie", "id=xyz; HttpOnly")
            .WithHeader("Access-Control-Allow-Credentials", "true");
        await RecordAsync(async client => Assert.Equal(Token, await client.CallAsync("POST", "/token").Text()));

        using var played = await PlayBack().CallAsync("POST", "/token");
        Assert.Equal(Token.Replace("abc", "redacted"), await played.Content.ReadAsStringAsync());
        Assert.Equal(("id=redacted; HttpOnly", "true"), (played.Header("Set-Cookie"), played.Header("Access-Control-Allow-Credentials")));
    }

    [Fact]
    public async Task Requests_that_differ_beside_their_credentials_stay_apart()
    {
        real.OnGet("/a").Reply(request => MockReply.Text(200, request.Query["page"] ?? "none"));
        await RecordAsync(client => Task.WhenAll(client.GetAsync("/a?api_key=k&page=2"), client.GetAsync("/a?api_key=k")));

        Assert.Equal(
            ("none", "2"),
            (await PlayBack().GetStringAsync("/a?api_key=x"), await PlayBack().GetStringAsync("/a?api_key=x&page=2"))
        );
    }

    [Fact]
    public async Task Only_what_strays_from_the_document_is_marked_off_spec()
    {
        real.OnGet("/v1/users/:id").Reply(request => MockReply.Of(200, new { id = 1, name = request.Path["id"] == "1" ? "Ada" : null }));
        await RecordAsync(client => Task.WhenAll(client.GetAsync("users/1"), client.GetAsync("users/2")), new ShopMock());

        Assert.Equal([false, true], folder.Files.Select(file => File.ReadAllText(folder.PathOf(file)).Contains("offSpec")));
        Assert.Equal("""{"id":1,"name":null}""", await PlayBack(new ShopMock()).GetStringAsync("users/2"));
    }

    [Fact]
    public async Task A_stream_is_saved_and_an_odd_path_gives_a_plain_file_name()
    {
        real.OnGet("*").Reply(MockReply.JsonLines([1, 2]).WithHeader("X-A", "1"));
        const string Url = "/..%2F..%5Cé/CON:";
        await RecordAsync(client => client.GetAsync(Url));

        Assert.Matches(@"^mappings/[a-z0-9-]+\.json$", Assert.Single(folder.Files));
        Assert.Equal("1\n2\n", await PlayBack().GetStringAsync(Url));
    }

    [Fact]
    public async Task Stubs_answer_first_and_disposing_ends_the_recording()
    {
        using var mock = new HttpMock();
        mock.OnGet("/stubbed").Reply(204);
        using (mock.StartRecording(folder.Root, new() { Target = service.Url }))
        {
            await mock.CreateClient().GetAsync("/stubbed");
        }

        await Assert.ThrowsAsync<UnmatchedRequestException>(() => mock.CreateClient().GetAsync("/later"));
        Assert.Empty(folder.Files);
    }

    [Fact]
    public async Task A_recorder_that_is_its_own_target_says_so()
    {
        using var recording = real.StartRecording(folder.Root, new() { Target = service.Url });
        Assert.Contains("leads back to this mock", await service.CreateClient().GetAsync("/a").Text());
    }

    private static async Task<List<string>> PollAsync(HttpClient client, int times)
    {
        var answers = new List<string>();
        while (answers.Count < times)
        {
            answers.Add(await client.GetStringAsync("/job"));
        }

        return answers;
    }

    private static byte[] Compress(byte[] bytes, string coding)
    {
        var packed = new MemoryStream();
        using (
            Stream packing = coding switch
            {
                "gzip" => new GZipStream(packed, CompressionLevel.Fastest),
                "br" => new BrotliStream(packed, CompressionLevel.Fastest),
                "deflate" => new ZLibStream(packed, CompressionLevel.Fastest),
                _ => packed,
            }
        )
        {
            packing.Write(bytes);
        }

        return packed.ToArray();
    }

    private async Task RecordAsync(Func<HttpClient, Task> calls, HttpMock mock = null, string[] matchHeaders = null)
    {
        using var recorder = mock ?? new HttpMock();
        using var recording = recorder.StartRecording(folder.Root, new() { Target = service.Url, MatchHeaders = matchHeaders ?? [] });
        await calls(recorder.CreateClient());
    }

    private HttpClient PlayBack(HttpMock mock = null)
    {
        (mock ??= new HttpMock()).LoadMappings(folder.Root);
        return mock.CreateClient();
    }
}
