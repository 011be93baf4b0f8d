using WireMock.Handlers;
using WireMock.Server;
using Xunit.Abstractions;

namespace SpecMock.Interop.Tests;

/// <summary>Sends the same requests to WireMock.Net and to SpecMock, both serving one folder.</summary>
public sealed class WireMockNetTests(ITestOutputHelper output) : IDisposable
{
    private readonly TemporaryFolder folder = new TemporaryFolder().With(
        "__admin/mappings/bodies/a.json",
        """{"path": "{{request.method}}"}"""
    );

    public void Dispose() => folder.Dispose();

    [InteropFact]
    public async Task The_files_that_WireMock_Net_saves_answer_alike()
    {
        using var author = Start();
        var saved = new SavedMappings(author);
        author.SaveStaticMappings();
        await CompareAsync(saved.Requests);
    }

    [Fact]
    public async Task Files_written_by_hand_answer_alike()
    {
        folder.With(
            "__admin/mappings/replaced.json",
            """{"Guid": "00000000-0000-0000-0000-000000000001", "Request": {"Path": "/1*"}, "Response": {"Body": "old"}}"""
        );
        folder.With(
            "__admin/mappings/several.json",
            """
            [
              {"request": {"path": "/0", "methods": ["post"], "headers": [], "body": {}}, "response": {"statusCode": "202", "body": "a"}},
              {"Guid": "00000000-0000-0000-0000-000000000001", "Request": {"Path": "/1"}, "Response": {"Body": "new", "BodyAsJson": {}}},
              {"Request": {"Path": "/1/off"}, "Response": {}, "IsDisabled": true},
              {"Request": {"Path": "/2", "Params": [{"Name": "a", "Values": ["1"]}, {"Name": "b", "Matchers": []}]}, "Response": {}},
              {"Request": {"Path": "/3"}, "Data": {"n": 1},
               "Response": {"Body": "{{data.n}}", "UseTransformer": true, "Headers": {"Content-Length": "99"}}}
            ]
            """
        );
        await CompareAsync([
            [new(), new(Method: "GET")],
            [new(), new("/off")],
            [new("?b=1"), new("?a=1")],
            [new(), new("/none")],
        ]);
    }

    // Each server words a miss in its own way, and adds headers about itself.
    private static async Task<string> CallAsync(HttpClient client, string path, Sent sent)
    {
        string[] headers = sent.Header is null ? [] : [sent.Header];
        using var reply = await client.CallAsync(sent.Method, path + sent.Url, sent.Body, ["Host: shop.test:81", .. headers]);
        if (reply.StatusCode is HttpStatusCode.NotFound)
        {
            return "miss";
        }

        var body = Encoding.Latin1.GetString(await reply.Content.ReadAsByteArrayAsync());
        return $"{(int)reply.StatusCode} [{reply.Header("Content-Type")}] [{reply.Header("X-A")}] {body}";
    }

    private WireMockServer Start() =>
        WireMockServer.Start(settings =>
        {
            settings.Urls = ["http://127.0.0.1:0"];
            settings.FileSystemHandler = new LocalFileSystemHandler(folder.Root);
            settings.ReadStaticMappings = true;
        });

    private async Task CompareAsync(List<Sent[]> cases)
    {
        using var judge = Start();
        using var theirs = new HttpClient { BaseAddress = new Uri($"http://127.0.0.1:{judge.Port}") };
        using var mock = new HttpMock();
        await using var server = await mock.ServeAsync(new() { MappingsFolder = folder.Root });
        using var ours = server.CreateClient();

        var wrong = new List<string>();
        foreach (var (index, requests) in cases.Index())
        {
            var misses = 0;
            foreach (var sent in requests)
            {
                var expected = await CallAsync(theirs, $"/{index}", sent);
                var actual = await CallAsync(ours, $"/{index}", sent);
                misses += expected == "miss" ? 1 : 0;
                if (expected != actual)
                {
                    wrong.Add($"/{index} {sent}\n  WireMock.Net: {expected}\n  SpecMock:     {actual}");
                }
            }

            if (misses == 0 || misses == requests.Length)
            {
                wrong.Add($"/{index} shows nothing, since {misses} of its {requests.Length} requests miss.");
            }
        }

        output.WriteLine($"{cases.Sum(requests => requests.Length)} requests to {mock.Stubs().Count} mappings compared.");
        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }
}
