using Microsoft.Extensions.Time.Testing;

namespace SpecMock.Hosting.Tests;

public sealed class TemplateTests : IDisposable
{
    private static readonly MockMappingOptions Everywhere = new() { GlobalTemplating = true };

    private readonly TemporaryFolder folder = new();
    private readonly HttpMock mock = new();

    public void Dispose()
    {
        mock.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task Templates_give_what_they_do_in_WireMock()
    {
        await using var server = await mock.ServeAsync(new() { EnableAdminApi = true });
        await TemplateCases.AssertAsync(server.CreateClient());
    }

    [Fact]
    public async Task Time_and_chance_follow_the_mocks_clock_and_seed()
    {
        var clock = new FakeTimeProvider(new DateTimeOffset(2030, 1, 2, 3, 4, 5, TimeSpan.Zero));
        WriteBody("{{now}} {{now offset='1 days' timezone='GMT+2' format='dd HH'}} {{randomValue type='UUID'}} {{randomInt}}");

        var replies = await TwoRepliesAsync(seed: 1);

        Assert.StartsWith("2030-01-02T03:04:05Z 03 05 ", replies[0]);
        Assert.NotEqual(replies[0], replies[1]);
        Assert.Equal(replies, await TwoRepliesAsync(seed: 1));
        Assert.NotEqual(replies, await TwoRepliesAsync(seed: 2));

        async Task<string[]> TwoRepliesAsync(int seed)
        {
            using var seeded = new HttpMock(new MockOptions { TimeProvider = clock, RandomSeed = seed });
            seeded.LoadMappings(folder.Root, Everywhere);
            return [await seeded.CreateClient().GetStringAsync("/"), await seeded.CreateClient().GetStringAsync("/")];
        }
    }

    [Fact]
    public async Task A_requests_text_is_not_run_and_adds_no_header_or_member()
    {
        const string Sent = "{{now}}\", \"admin\": \"\\\r\nX-Added: 1";
        Load("""{"headers": {"X-Echo": "{{request.body}}"}, "jsonBody": {"echo": "{{trim request.body}}", "n": "{{val \"x\"}}"}}""");

        using var reply = await mock.CreateClient().CallAsync("POST", "/", Sent);

        Assert.Equal(new() { ["echo"] = Sent, ["n"] = "x" }, await reply.Content.ReadFromJsonAsync<Dictionary<string, string>>());
        Assert.Equal(Sent.Replace("\r\n", "  "), reply.Header("X-Echo"));
        Assert.Null(reply.Header("X-Added"));
    }

    [Fact]
    public async Task A_request_chooses_a_body_file_only_inside_its_folder()
    {
        folder
            .With("__files/a.txt", "for {{request.method}}")
            .With("__files/raw.txt", [0xFF, .. "{{now}}"u8])
            .With("private.txt", "private");
        Load("""{"bodyFileName": "{{request.query.name}}.txt"}""");
        using var client = mock.CreateClient();

        Assert.Equal("for GET", await client.GetStringAsync("/?name=a"));
        Assert.Equal([0xFF, .. "{{now}}"u8], await client.GetByteArrayAsync("/?name=raw"));
        Assert.Contains("outside the folder", await FailureAsync("/?name=../private"));
        Assert.Contains("'b.txt' is not in", await FailureAsync("/?name=b"));
    }

    [Theory]
    [InlineData("{{randomValue length=2000000000}}", "more than 32,000,000 characters")]
    [InlineData("{{range 0 2000000000}}", "more than 32,000,000 characters")]
    [InlineData("{{#each (range 0 9999)}}{{#each (range 0 9999)}}{{/each}}{{/each}}", "more than 32,000,000 characters")]
    [InlineData("{{#assign 'a'}}x{{/assign}}{{#each (range 0 99)}}{{#assign 'a'}}{{a}}{{a}}{{/assign}}{{/each}}", "more than 32,000,000")]
    [InlineData("{{math request.method '+' 1}}", "a.json:1 failed: The helper 'math' needs a number as argument 1.")]
    [InlineData("{{now timezone='../a'}}", "time zone's name is malformed")]
    public async Task A_template_that_cannot_finish_says_why(string template, string expected)
    {
        WriteBody(template);
        mock.LoadMappings(folder.Root, Everywhere);
        Assert.Contains(expected, await FailureAsync("/"));
    }

    [Fact]
    public async Task A_template_sees_no_member_of_a_dotnet_object()
    {
        WriteBody(
            "{{request.Comparer}}{{request.path.Capacity}}{{Pass}}{{@root.Pass.Run}}{{#with (now)}}{{Time}}{{this.Format}}{{/with}}."
        );
        mock.LoadMappings(folder.Root, Everywhere);
        Assert.Equal(".", await mock.CreateClient().GetStringAsync("/"));
    }

    [Theory]
    [InlineData("{{jsonpath request.body '$.a'}}", "The helper 'jsonpath' is not supported. Did you mean 'jsonPath'?")]
    [InlineData("{{#if (random 'Name.name')}}{{/if}}", "The helper 'random' is not supported")]
    [InlineData("{{#jwt a=1}}{{/jwt}}", "The helper 'jwt' is not supported")]
    [InlineData("{{systemValue key='HOME'}}", "The helper 'systemValue' is not supported")]
    [InlineData("{{hostname}}", "The helper 'hostname' is not supported")]
    [InlineData("{{> other}}", "Partials")]
    [InlineData("{{#each a}}", "The block 'each' is never closed")]
    [InlineData("{{#each a}}{{/if}}", "The block 'each' is closed by '/if'")]
    [InlineData("a {{request.url", "is never closed")]
    [InlineData("{{upper (lower 'a'}}", "is malformed")]
    public void A_bad_template_is_refused_at_load(string template, string expected)
    {
        WriteBody(template);
        var message = Assert.Throws<MockMappingException>(() => mock.LoadMappings(folder.Root, Everywhere)).Message;
        Assert.Contains("a.json(1,23): error: ", message);
        Assert.Contains(expected, message);
    }

    [Fact]
    public void A_proxy_is_no_template() =>
        Assert.Contains(
            "A template in a proxy",
            Assert.Throws<MockMappingException>(() => Load("""{"proxyBaseUrl": "{{request.query.to}}"}""")).Message
        );

    [Fact]
    public async Task Without_templating_a_template_is_sent_as_it_is_with_a_notice()
    {
        var log = new List<string>();
        using var logged = new HttpMock(new MockOptions { Log = log.Add });
        WriteBody("{{request.url}}");
        logged.LoadMappings(folder.Root);

        Assert.Contains("a.json(1,23): warning: This looks like a template", Assert.Single(log));
        Assert.Equal("{{request.url}}", await logged.CreateClient().GetStringAsync("/"));
    }

    [Fact]
    public async Task With_a_document_the_status_is_checked_at_load_and_the_body_when_it_is_made()
    {
        const string Mapping = """
            {"request": {"method": "GET", "urlPathTemplate": "/v1/users/{id}"},
             "response": {"status": 200, "body": "{\"id\": {{request.path.id}}, \"name\": \"{{request.query.name}}\"}"}}
            """;
        using var api = new ShopMock();
        folder.With("mappings/a.json", Mapping.Replace("200", "201"));
        Assert.Contains(
            "status: must be one of",
            Assert.Throws<MockMappingException>(() => api.LoadMappings(folder.Root, Everywhere)).Message
        );

        api.LoadMappings(folder.With("mappings/a.json", Mapping).Root, Everywhere);
        Assert.Equal(7, (int)(await api.CreateClient().GetAsync("users/7?name=Ada").Json())["id"]);
        await Assert.ThrowsAsync<ContractViolationException>(() => api.CreateClient().GetAsync("users/7"));
    }

    private void WriteBody(string template) => folder.With("mappings/a.json", $$"""{"response": {"body": "{{template}}"} }""");

    private void Load(string response) =>
        mock.LoadMappings(folder.With("mappings/a.json", $$"""{"response": {{response}} }""").Root, Everywhere);

    private async Task<string> FailureAsync(string url) =>
        (await Assert.ThrowsAsync<InvalidOperationException>(() => mock.CreateClient().GetAsync(url))).Message;
}
