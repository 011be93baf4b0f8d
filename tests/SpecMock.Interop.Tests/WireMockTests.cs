using System.Text.RegularExpressions;
using Xunit.Abstractions;

namespace SpecMock.Interop.Tests;

public sealed class WireMockTests(RealWireMock wireMock, ITestOutputHelper output) : IClassFixture<RealWireMock>
{
    private const string Unsupported = "customMatcher|serveEventListeners|postServeActions";

    // Requests for the stubs that ask for more than a method and a URL.
    private static readonly (string Method, string Url, string Body, string[] Headers)[] Particular =
    [
        ("GET", "/user?pretty=true", null, []),
        ("GET", "/basic-auth", null, ["Authorization: Basic dXNlcjpwYXNz"]),
        ("POST", "/install-tool", "tool=WireMock", ["Content-Type: application/x-www-form-urlencoded"]),
        ("POST", "/schema-match", """{"name": "a"}""", []),
        ("POST", "/schema-match", """{"name": 1}""", []),
        ("GET", "/things?id=3&id=1&id=2", null, []),
        ("GET", "/things?id=1&id=2", null, []),
        ("GET", "/remote-load/2", null, ["Accept: text/plain"]),
        ("POST", "/todo/items", "Cancel newspaper subscription", []),
        ("GET", "/todo/items", null, []),
        ("GET", "/v1/contacts/12345/addresses/99876", null, []),
    ];

    public static TheoryData<string> Cases => MatchingCases.Names;

    [InteropTheory]
    [MemberData(nameof(Cases))]
    public async Task WireMock_agrees_with_our_matching_cases(string name) =>
        await MatchingCases.AssertAsync(await wireMock.ServingAsync(), name);

    [InteropFact]
    public async Task WireMock_agrees_with_our_template_cases() => await TemplateCases.AssertAsync(await wireMock.ServingAsync());

    [InteropFact]
    public async Task Replies_are_put_together_as_in_WireMock()
    {
        const string Templated = """ "transformers": ["response-template"] """;
        string[] responses =
        [
            """ "body": "text", "jsonBody": {"a": 1} """,
            """ "base64Body": "Yg==", "jsonBody": {"a": 1} """,
            """ "base64Body": "Yg==", "bodyFileName": "a.txt" """,
            """ "body": "{{request.url}}" """,
            """ "base64Body": "e3tyZXF1ZXN0LnVybH19", """ + Templated,
            """ "bodyFileName": "a.txt", """ + Templated,
            """ "bodyFileName": "{{jsonPath request.body '$.name'}}.txt", """ + Templated,
            """ "bodyFileName": "a.txt", "transformerParameters": {"disableBodyFileTemplating": true}, """ + Templated,
            """ "status": 201, "headers": {"Location": "{{request.path}}/1", "X-A": ["{{request.method}}", "b"]}, """ + Templated,
            """ "jsonBody": {"{{request.method}}": [{"n": "{{jsonPath request.body '$.name'}}", "m": {"o": 1}}]}, """ + Templated,
            """ "jsonBody": ["{{#each (range 1 2)}}{{this}}", "{{/each}}"], """ + Templated,
        ];
        using var folder = new TemporaryFolder().With("__files/a.txt", "for {{request.path}}\n");
        foreach (var (index, response) in responses.Index())
        {
            folder.With($"mappings/{index}.json", $$"""{"request": {"url": "/{{index}}"}, "response": { {{response}} } }""");
        }

        using var mock = new HttpMock();
        await using var server = await mock.ServeAsync(new() { MappingsFolder = folder.Root });
        var theirs = await wireMock.ServingAsync(folder.Root);
        foreach (var url in responses.Select((_, index) => $"/{index}"))
        {
            Assert.Equal(await CallAsync(theirs, url), await CallAsync(server.CreateClient(), url));
        }

        Assert.Empty(mock.PendingStubs());

        static async Task<string> CallAsync(HttpClient client, string url) =>
            url + await DescribeAsync(client.CallAsync("POST", url, """{"name": "a"}"""));
    }

    [InteropFact]
    public async Task A_refusal_of_an_invalid_request_is_played_back_as_in_WireMock()
    {
        using var folder = new TemporaryFolder().With(
            "mappings/a.json",
            """{"request": {"method": "GET", "url": "/v1/users?limit=0"}, "response": {"status": 422, "body": "no"}}"""
        );
        using var api = new ShopMock();
        api.Waive("status");
        await using var server = await api.ServeAsync(new() { MappingsFolder = folder.Root });

        Assert.Equal(await CallAsync(await wireMock.ServingAsync(folder.Root)), await CallAsync(server.CreateClient()));

        static async Task<(int, string)> CallAsync(HttpClient client)
        {
            var call = client.GetAsync("/v1/users?limit=0");
            return (await call.Status(), await call.Text());
        }
    }

    [InteropFact(needsCorpus: true)]
    public async Task Corpus_stubs_answer_as_in_WireMock_or_are_refused_by_name()
    {
        var compared = 0;
        var refused = 0;
        foreach (var source in Directory.GetDirectories(Repository.Corpus("wiremock/stubs")))
        {
            using var folder = new TemporaryFolder();
            var supported = CopySupported(source, folder, ref refused);
            using var mock = new HttpMock();
            await using var server = await mock.ServeAsync(new() { MappingsFolder = folder.Root });
            var ours = server.CreateClient();
            var theirs = await wireMock.ServingAsync(folder.Root);
            foreach (var (method, url, body, headers) in supported.SelectMany(PlainRequests).Concat(Particular))
            {
                var expected = await DescribeAsync(theirs.CallAsync(method, url, body, headers));
                var actual = await DescribeAsync(ours.CallAsync(method, url, body, headers));
                Assert.Equal($"{method} {url}: {WithoutChance(url, expected)}", $"{method} {url}: {WithoutChance(url, actual)}");
            }

            Assert.Empty(mock.PendingStubs());
            compared += supported.Count;
        }

        output.WriteLine($"{compared} stubs compared, {refused} refused.");
        Assert.Equal((35, 10), (compared, refused));
    }

    [InteropFact(needsCorpus: true)]
    public async Task Global_templating_fills_in_the_corpus_stubs_as_in_WireMock()
    {
        var folder = Repository.Corpus("wiremock/stubs/spring-boot-templating");
        using var templating = new RealWireMock { Options = ["--global-response-templating"] };
        var theirs = await templating.ServingAsync(folder);
        using var mock = new HttpMock();
        await using var server = await mock.ServeAsync(new() { MappingsFolder = folder, GlobalTemplating = true });

        foreach (var url in new[] { "/global-templating", "/local-templating" })
        {
            var expected = await DescribeAsync(theirs.GetAsync(url));
            Assert.Contains("Resolved: " + url[1..], expected);
            Assert.Equal(expected, await DescribeAsync(server.CreateClient().GetAsync(url)));
        }
    }

    [InteropFact]
    public async Task WireMock_plays_back_what_we_record()
    {
        using var folder = new TemporaryFolder();
        using var real = new HttpMock();
        real.OnPost("/a").ReplyText(202, "é").Then.ReplyBytes(200, [0, 255]);
        await using var service = await real.ServeAsync();
        using var mock = new HttpMock();
        using var recording = mock.StartRecording(folder.Root, new() { Target = service.Url });

        var recorded = await CallTwiceAsync(mock.CreateClient(), "one");
        Assert.Equal(recorded, await CallTwiceAsync(await wireMock.ServingAsync(folder.Root), "two"));

        static async Task<(string, string)> CallTwiceAsync(HttpClient client, string secret)
        {
            Task<string> CallAsync() =>
                DescribeAsync(client.CallAsync("POST", $"/a?api_key={secret}&b=1", $$"""{"password": "{{secret}}"}"""));
            return (await CallAsync(), await CallAsync());
        }
    }

    [InteropFact]
    public async Task The_client_wiremock_captain_sees_the_same_on_both_servers()
    {
        using var mock = new HttpMock();
        await using var server = await mock.ServeAsync(new() { EnableAdminApi = true });

        Assert.Equal("all passed", await RunCaptainAsync((await wireMock.ServingAsync()).BaseAddress));
        Assert.Equal("all passed", await RunCaptainAsync(server.Url));
    }

    private static async Task<string> RunCaptainAsync(Uri server) =>
        (
            await Command.RunAsync(
                "node",
                Peers.Folder,
                [Repository.PathOf("tests/SpecMock.Interop.Tests/node/captain.js"), server.AbsoluteUri]
            )
        )
            .Succeeded()
            .Trim();

    // One stub of the corpus answers with a random digit.
    private static string WithoutChance(string url, string reply) =>
        url.StartsWith("/random", StringComparison.Ordinal) ? Regex.Replace(reply, "[1-8]$", "a digit") : reply;

    private static List<JsonNode> CopySupported(string source, TemporaryFolder folder, ref int refused)
    {
        var supported = new List<JsonNode>();
        foreach (var file in Directory.GetFiles(source, "*", SearchOption.AllDirectories).Where(file => file.Contains("__files")))
        {
            folder.With(Path.GetRelativePath(source, file), File.ReadAllBytes(file));
        }

        foreach (
            var root in Directory
                .GetFiles(Path.Combine(source, "mappings"), "*", SearchOption.AllDirectories)
                .Order()
                .Select(file => JsonNode.Parse(File.ReadAllText(file)))
        )
        {
            foreach (var mapping in root["mappings"]?.AsArray() ?? (IEnumerable<JsonNode>)[root])
            {
                var name = $"mappings/{supported.Count:00}.json";
                folder.With(name, mapping.ToJsonString());
                if (Regex.IsMatch(mapping.ToJsonString(), Unsupported))
                {
                    Assert.Matches(
                        $"'({Unsupported})' .* is not supported",
                        Assert.Throws<MockMappingException>(() => new HttpMock().LoadMappings(folder.Root)).Message
                    );
                    File.Delete(folder.PathOf(name));
                    refused++;
                }
                else
                {
                    supported.Add(mapping);
                }
            }
        }

        return supported;
    }

    private static IEnumerable<(string, string, string, string[])> PlainRequests(JsonNode mapping)
    {
        var (method, url) = (
            (string)mapping["request"]["method"] ?? "GET",
            (string)mapping["request"].AsObject().First(member => member.Key.StartsWith("url", StringComparison.Ordinal)).Value
        );
        return [(method, url, null, []), ("TRACE", url, null, []), (method, url + "?extra=1", null, []), (method, url + "/", null, [])];
    }

    // Each server words a miss in its own way, and adds headers about itself.
    private static async Task<string> DescribeAsync(Task<HttpResponseMessage> call)
    {
        using var reply = await call;
        var headers = reply
            .Headers.NonValidated.Concat(reply.Content.Headers.NonValidated)
            .Where(header => header.Key is not ("Date" or "Content-Length" or "Transfer-Encoding" or "Matched-Stub-Id" or "Vary"))
            .Select(header => $"{header.Key}: {header.Value}");
        var body = Encoding.Latin1.GetString(await reply.Content.ReadAsByteArrayAsync());
        return reply.StatusCode == HttpStatusCode.NotFound
            ? "404"
            : $"{(int)reply.StatusCode} [{string.Join("; ", headers.Order())}] {body}";
    }
}
