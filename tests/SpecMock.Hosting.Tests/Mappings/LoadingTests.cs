using Microsoft.Extensions.Time.Testing;

namespace SpecMock.Hosting.Tests;

public sealed class LoadingTests : IDisposable
{
    private const string Hello = """{"request": {"url": "/a"}, "response": {"body": "héllo"}}""";

    private readonly TemporaryFolder folder = new();
    private readonly HttpMock mock = new();

    public void Dispose()
    {
        mock.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task Mappings_are_ordinary_stubs()
    {
        var stub = Assert.Single(mock.LoadMappings(folder.With("mappings/deep/a.json", Hello).Root));
        using var client = mock.CreateClient();

        Assert.Equal("héllo", await client.GetStringAsync("/a"));
        stub.Verify(Called.Once);
        mock.OnGet("/a").ReplyText(200, "newer");
        Assert.Equal("newer", await client.GetStringAsync("/a"));
    }

    [Fact]
    public async Task A_miss_names_the_file_and_the_matcher_and_masks_credentials()
    {
        Load("""{"request": {"urlPath": "/a", "headers": {"X-A": {"equalTo": "1"}, "Authorization": {"equalTo": "right"}}}}""");
        var miss = await Assert.ThrowsAsync<UnmatchedRequestException>(() =>
            mock.CreateClient().CallAsync("GET", "/a", null, "X-A: 2", "Authorization: wrong")
        );

        Assert.Contains("a.json:1", miss.Message);
        Assert.Contains("header 'X-A': expected equalTo 1, actual 2", miss.Message);
        Assert.DoesNotMatch("right|wrong", miss.Message);
    }

    [Fact]
    public async Task The_lowest_priority_wins_and_then_the_newest()
    {
        Load(
            """
            {"mappings": [
              {"priority": 2, "response": {"body": "old"}},
              {"priority": 2, "response": {"body": "new"}},
              {"response": {"body": "usual"}}
            ]}
            """
        );
        Assert.Equal("new", await mock.CreateClient().GetStringAsync("/"));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("iso-8859-1", false)]
    public async Task A_file_may_be_in_any_usual_encoding_with_comments(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        mock.LoadMappings(
            folder.With("mappings/a.JSON", [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("// note\r\n" + Hello)]).Root
        );
        Assert.Equal("héllo", await mock.CreateClient().GetStringAsync("/a"));
    }

    [Theory]
    [InlineData("""{"response": {"transformers": ["mine"]}}""", "(1,32): error: 'transformers' (mine) is not supported")]
    [InlineData("""{"request": {"customMatcher": {"name": "mine"}}}""", "'customMatcher' (mine) is not supported")]
    [InlineData("""{"postServeActions": [{"name": "webhook"}]}""", "'postServeActions' (webhook) is not supported")]
    [InlineData("""{"serveEventListeners": [{"name": "state"}]}""", "'serveEventListeners' (state) is not supported")]
    [InlineData("{\n  \"request\": {\"urlpath\": \"/a\"}}", "(2,26): error: 'urlpath' is not a known field here. Did you mean 'urlPath'?")]
    [InlineData("""{"request": {"url": "a"}}""", "starts with a slash")]
    [InlineData("""{"request": {"urlPattern": "/a)("}}""", "not valid as a regular expression")]
    [InlineData("""{"request": {"headers": {"A": "b"}}}""", "'A' must be a matcher")]
    [InlineData("""{"request": {"bodyPatterns": [{"matchesJsonPath": "$.a[?(@.b ~ 1)]"}]}}""", "Expected ')' after '$.a[?(@.b'")]
    [InlineData("""{"request": {"bodyPatterns": [{"matchesXPath": "upper-case(/a)"}]}}""", "not valid XPath 1.0")]
    [InlineData("""{"request": {"bodyPatterns": [{"equalToJson": "{"}]}}""", "not valid JSON")]
    [InlineData("""{"request": {"bodyPatterns": [{"equalToJson": {"a": "${json-unit.regex}("}}]}}""", "with placeholders")]
    [InlineData("""{"request": {"bodyPatterns": [{"matchesJsonSchema": {"$ref": "https://schemas.invalid/a"}}]}}""", "cannot be resolved")]
    [InlineData("""{"response": {"status": 20}}""", "from 100 to 999")]
    [InlineData("""{"response": {"headers": {"A": "b\r\nSet-Cookie: c"}}}""", "line break")]
    [InlineData("""{"response": {"headers": {"A\nB": "c"}}}""", "not a valid header name")]
    [InlineData("""{"response": {"statusMessage": "OK\r\nA: b"}}""", "line break")]
    [InlineData("""{"response": {"bodyFileName": "missing.txt"}}""", "'missing.txt' is not in")]
    [InlineData("""{"response": {"bodyFileName": "../private.txt"}}""", "outside the folder")]
    [InlineData("""{"response": {"bodyFileName": "a\\..\\..\\private.txt"}}""", "outside the folder")]
    [InlineData("""{"requiredScenarioState": "x"}""", "needs a 'scenarioName'")]
    [InlineData("""{"request": }""", "a.json(1,13): error")]
    [InlineData("[]", "must be an object")]
    [InlineData(" ", "no JSON")]
    public void A_bad_mapping_is_refused_with_its_cause_and_place_and_nothing_is_loaded(string json, string expected)
    {
        folder.With("mappings/0.json", Hello).With("private.txt", "private");
        Assert.Contains(expected, Assert.Throws<MockMappingException>(() => Load(json)).Message);
        Assert.Empty(mock.Stubs());
    }

    [LinkFact]
    public void A_link_cannot_lead_a_body_file_out_of_its_folder()
    {
        folder.With("private/a.txt", "private").With("__files/own.txt", "own");
        Directory.CreateSymbolicLink(folder.PathOf("__files/out"), "../private");
        File.CreateSymbolicLink(folder.PathOf("__files/in.txt"), "own.txt");
        Assert.Contains(
            "outside the folder",
            Assert.Throws<MockMappingException>(() => Load("""{"response": {"bodyFileName": "out/a.txt"}}""")).Message
        );
        Assert.Single(Load("""{"response": {"bodyFileName": "in.txt"}}"""));
    }

    [Fact]
    public void Naming_the_inner_folder_is_explained() =>
        Assert.Contains(
            "Name the folder that holds 'mappings'",
            Assert
                .Throws<DirectoryNotFoundException>(() => mock.LoadMappings(folder.With("mappings/a.json", Hello).PathOf("mappings")))
                .Message
        );

    [Theory]
    [InlineData("""{"request": {"method": "GET", "url": "/v1/user/1"}}""", "The nearest is GET /users/{id}")]
    [InlineData(
        """{"request": {"method": "GET", "url": "/v1/users?limit=0"}, "response": {"jsonBody": []}}""",
        "query parameter 'limit': must be at least 1"
    )]
    [InlineData(
        """{"request": {"method": "DELETE", "urlPathTemplate": "/v1/users/{id}"}, "response": {"status": 200}}""",
        "status: must be one of 204"
    )]
    [InlineData(
        "{\"request\": {\"method\": \"GET\", \"url\": \"/v1/users/1\"}, \"response\": {\"jsonBody\": {\"name\": \"Ada\",\n\"id\": 0}}}",
        "(2,7): error: The reply breaks the contract of GET /users/{id}: body at /id"
    )]
    public void A_mapping_that_breaks_the_document_is_refused_unless_it_is_off_spec(string json, string expected)
    {
        using var api = new ShopMock();
        Assert.Contains(
            expected,
            Assert.Throws<MockMappingException>(() => api.LoadMappings(folder.With("mappings/a.json", json).Root)).Message
        );
        Assert.Single(api.LoadMappings(folder.With("mappings/a.json", """{"metadata": {"offSpec": true},""" + json[1..]).Root));
    }

    [Fact]
    public async Task With_a_document_a_reply_gets_its_declared_type_and_a_pattern_is_checked_when_it_answers()
    {
        using var api = new ShopMock();
        api.LoadMappings(
            folder
                .With(
                    "mappings/a.json",
                    """{"request": {"urlPathPattern": "/v1/.*"}, "response": {"status": 404, "jsonBody": {"title": "None"}}}"""
                )
                .Root
        );
        using var client = api.CreateClient();

        Assert.Equal("application/problem+json", (await client.GetAsync("users/1")).Header("Content-Type"));
        await Assert.ThrowsAsync<ContractViolationException>(() => client.GetAsync("users"));
    }

    [Theory]
    [InlineData("""{"fixedDelayMilliseconds": 60000}""")]
    [InlineData("""{"delayDistribution": {"type": "uniform", "lower": 59500, "upper": 60000}}""")]
    [InlineData("""{"delayDistribution": {"type": "lognormal", "median": 900000, "sigma": 0.1, "maxValue": 60000}}""")]
    [InlineData("""{"body": "ab", "chunkedDribbleDelay": {"numberOfChunks": 1, "totalDuration": 60000}}""")]
    public async Task A_delay_follows_the_mocks_clock(string response)
    {
        var clock = new FakeTimeProvider();
        using var timed = new HttpMock(new MockOptions { TimeProvider = clock });
        timed.LoadMappings(folder.With("mappings/a.json", $$"""{"response": {{response}} }""").Root);

        var call = timed.CreateClient().GetAsync("/");
        clock.Advance(TimeSpan.FromSeconds(59));
        Assert.NotSame(call, await Task.WhenAny(call, Task.Delay(50)));
        clock.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal(200, await call.Status());
    }

    [Fact]
    public async Task A_proxy_rewrites_the_path_and_the_headers()
    {
        using var real = new HttpMock();
        var seen = real.OnPost("/base/b").ReplyText(201, "real").WithHeader("X-Reply", "real");
        await using var service = await real.ServeAsync();
        Load(
            $$"""
            {"response": {"proxyBaseUrl": "{{service.Url}}base", "proxyUrlPrefixToRemove": "/a", "headers": {"X-Reply": "mine"},
              "additionalProxyRequestHeaders": {"X-Added": "1"}, "removeProxyRequestHeaders": ["x-removed"]} }
            """
        );

        using var reply = await mock.CreateClient().CallAsync("POST", "/a/b?q=1", "{}", "X-Removed: 1");

        Assert.Equal((HttpStatusCode.Created, "mine"), (reply.StatusCode, reply.Header("X-Reply")));
        var request = Assert.Single(seen.Calls);
        Assert.Equal(
            ("1", "1", null, "{}"),
            (request.Query["q"], request.Headers["X-Added"], request.Headers["X-Removed"], request.Body.Text)
        );
    }

    private IReadOnlyList<Stub> Load(string json) => mock.LoadMappings(folder.With("mappings/a.json", json).Root);

    private sealed class LinkFactAttribute : FactAttribute
    {
        public LinkFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Making a link needs a privilege on Windows." : null;
    }
}
