using System.Text.Json;
using System.Xml.Linq;

namespace SpecMock.Hosting.Tests;

public sealed class SecretPropertyTests
{
    private const string Tag = "918273";
    private const int Seeds = 150;

    [Fact]
    public async Task No_planted_secret_reaches_a_recording_a_log_or_a_message_and_the_recording_plays_back()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var error = await Record.ExceptionAsync(() => CheckAsync(seed));
            Assert.True(error is null, $"Seed {seed}: {error?.Message}");
        }
    }

    [Theory]
    [InlineData(
        """{"api_keys":["a"],"credentials":{"value":"b","ok":true,"no":null},"secret":918273645501, "id": 1.50}""",
        """{"api_keys":["redacted"],"credentials":{"value":"redacted","ok":false,"no":null},"secret":0, "id": 1.50}"""
    )]
    [InlineData(
        """{"pass\u0077ord":"a","url":"\/a?token=b\u0026c=d"}""",
        """{"pass\u0077ord":"redacted","url":"\/a?token=redacted\u0026c=d"}"""
    )]
    [InlineData("""{"a":"password=","b":"c","total_tokens":9,"key":"k","has_password":true}""", null)]
    [InlineData("Usage: login <password> at ssh://git@host", null)]
    public async Task A_reply_changes_only_in_its_secrets(string sent, string? saved)
    {
        foreach (var charset in (string[])["utf-8", "utf-16"])
        {
            using var folder = new TemporaryFolder();
            using var service = new HttpMock();
            service
                .OnGet("/a")
                .Reply(MockReply.Text(200, sent, "text/plain; charset=" + charset))
                .WithHeader("WWW-Authenticate", "Basic")
                .WithHeader("X-RateLimit-Remaining-Tokens", "7");
            using var recorder = new HttpMock(new MockOptions { Network = service.CreateHandler() });
            using var recording = recorder.StartRecording(folder.Root);
            await recorder.CreateClient().GetAsync("/a");

            using var player = new HttpMock();
            player.LoadMappings(folder.Root);
            using var played = await player.CreateClient().GetAsync("/a");
            Assert.Equal(saved ?? sent, await played.Content.ReadAsStringAsync());
            Assert.Equal(("Basic", "7"), (played.Header("WWW-Authenticate"), played.Header("X-RateLimit-Remaining-Tokens")));
        }
    }

    [Fact]
    public async Task A_secret_of_any_length_is_removed_whole()
    {
        using var folder = new TemporaryFolder();
        using var service = Mocks.Saying($"a=1&token={new string('x', 70_000)}{Tag}&b=2");
        using var recorder = new HttpMock(new MockOptions { Network = service.CreateHandler() });
        using var recording = recorder.StartRecording(folder.Root);

        await recorder.CreateClient().GetAsync("/a");

        Assert.Contains("a=1&token=redacted&b=2", folder.AllText);
    }

    private static async Task CheckAsync(int seed)
    {
        var texts = new List<string>();
        var options = new MockOptions
        {
            Log = texts.Add,
            VerboseLog = true,
            SecretNames = ["pin"],
        };
        var ofReply = new PlantedSecrets(seed + Seeds, Tag);
        var (type, body) = ofReply.Body();
        var (headerName, headerValue) = ofReply.Header();
        using var service = new HttpMock(options);
        service.OnPost("*").Reply(MockReply.Text(200, body, type).WithHeader(headerName, headerValue));

        using var folder = new TemporaryFolder();
        using var recorder = new HttpMock(options with { Network = service.CreateHandler() });
        using (recorder.StartRecording(folder.Root, new() { MatchHeaders = [new PlantedSecrets(seed, Tag).Header().Name] }))
        {
            Assert.Equal(body, await SendAsync(recorder, "/a", seed, Tag).Text());
        }

        using var player = new HttpMock(options);
        player.LoadMappings(folder.Root);
        AssertSameShape(type, body, await SendAsync(player, "/a", seed, Tag).Text());
        AssertSameShape(type, body, await SendAsync(player, "/a", seed, tag: "5050").Text());

        texts.AddRange(await FailureMessagesAsync(folder, options, seed));
        texts.Add(folder.AllText);
        Assert.Contains("visible", folder.AllText);
        Assert.All(texts, text => Assert.False(text.Contains(Tag), text));
    }

    private static async Task<string[]> FailureMessagesAsync(TemporaryFolder folder, MockOptions options, int seed)
    {
        using var shop = new ShopMock(options);
        var route = shop.OnPost("/other").OffSpec();
        route.WithBody(new { more = 0 }).WithBodyText("x").WithQuery("next", "x").Reply(204);
        route.WithHeader(new PlantedSecrets(seed, Tag).Header().Name, "x").WithExactBody(null).Reply(204);
        await Assert.ThrowsAsync<UnmatchedRequestException>(() => SendAsync(shop, "other", seed, Tag));
        await Assert.ThrowsAsync<ContractViolationException>(() => SendAsync(shop, "users", seed, Tag));

        using var player = new HttpMock(options);
        player.LoadMappings(folder.Root);
        await Assert.ThrowsAsync<UnmatchedRequestException>(() => SendAsync(player, "/a", seed + 1, Tag));
        return [Record.Exception(shop.Verify).ToString(), Record.Exception(player.Verify).ToString()];
    }

    private static Task<HttpResponseMessage> SendAsync(HttpMock mock, string path, int seed, string tag)
    {
        var planted = new PlantedSecrets(seed, tag);
        var (name, value) = planted.Header();
        var (type, body) = planted.Body();
        return mock.CreateClient().CallAsync("POST", $"{path}?{planted.Query()}", body, $"{name}: {value}", "Content-Type: " + type);
    }

    private static void AssertSameShape(string type, string sent, string played)
    {
        if (type == "application/json")
        {
            Assert.Equal(ShapeOf(JsonElement.Parse(sent)), ShapeOf(JsonElement.Parse(played)));
        }
        else if (type == "application/xml")
        {
            Assert.Equal(NamesIn(sent), NamesIn(played));
        }

        Assert.Equal(sent.Split("visible").Length, played.Split("visible").Length);

        static IEnumerable<XName> NamesIn(string xml) => XDocument.Parse(xml).Descendants().Select(element => element.Name);
    }

    private static string ShapeOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => $"({string.Join(',', value.EnumerateObject().Select(member => member.Name + ShapeOf(member.Value)))})",
            JsonValueKind.Array => $"[{string.Join(',', value.EnumerateArray().Select(ShapeOf))}]",
            JsonValueKind.True or JsonValueKind.False => "Boolean",
            _ => value.ValueKind.ToString(),
        };
}
