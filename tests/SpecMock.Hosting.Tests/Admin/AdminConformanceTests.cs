using SpecMock.Contracts;
using SpecMock.OpenApi;

namespace SpecMock.Hosting.Tests;

public sealed class AdminConformanceTests : AdminServer
{
    [CorpusFact]
    public async Task Every_reply_is_valid_by_WireMocks_own_document()
    {
        var contract = DocumentReader
            .Read(Repository.Corpus("wiremock/wiremock-admin-api.json"), File.ReadAllText, new ReadOptions(), default)
            .Contract;
        var router = new Router(contract);
        var uncalled = contract
            .Operations.Where(operation => !operation.Path.Contains("message") && !operation.Path.Contains("channel"))
            .ToHashSet();
        using var real = new HttpMock();
        real.OnAny("*").Reply(200, new { ok = true });
        await using var service = await real.ServeAsync();
        const string Pattern = """{"method": "GET", "url": "/a"}""",
            Metadata = """{"matchesJsonPath": "$.team"}""";
        var mapping = Saying(
            "a",
            $$""" "id": "{{Id}}", "metadata": {"team": "x"}, "scenarioName": "s", "requiredScenarioState": "Started", """
        );

        await Check("POST", "mappings", mapping, 201);
        await Check("POST", "mappings", """{"priority": 0}""", 422);
        await Client.GetAsync("/a");
        await Client.GetAsync("/b");
        var request = "requests/" + (await Admin("GET", "requests").Json())["requests"][0]["id"];
        (string, string, string)[] calls =
        [
            ("GET", "mappings", null),
            ("GET", "mappings/" + Id, null),
            ("PUT", "mappings/" + Id, mapping),
            ("GET", "mappings/unmatched", null),
            ("POST", "mappings/find-by-metadata", Metadata),
            ("GET", "requests", null),
            ("GET", request, null),
            ("POST", "requests/count", Pattern),
            ("POST", "requests/find", Pattern),
            ("GET", "requests/unmatched", null),
            ("GET", "requests/unmatched/near-misses", null),
            ("POST", "near-misses/request", Pattern),
            ("POST", "near-misses/request-pattern", Pattern),
            ("GET", "scenarios", null),
            ("POST", "scenarios/reset", null),
            ("POST", "settings", """{"fixedDelay": 0}"""),
            ("GET", "health", null),
            ("GET", "version", null),
            ("PUT", "files/b.txt", "b"),
            ("GET", "files", null),
            ("GET", "files/b.txt", null),
            ("DELETE", "files/b.txt", null),
            ("POST", "mappings/save", null),
            ("POST", "recordings/start", $$"""{"targetBaseUrl": "{{service.Url}}"}"""),
            ("GET", "recordings/status", null),
            ("POST", "/recorded", "[1]"),
            ("POST", "recordings/stop", null),
            ("POST", "recordings/snapshot", """{"filters": {"allowNonProxied": true}}"""),
            ("DELETE", request, null),
            ("POST", "requests/remove-by-metadata", Metadata),
            ("POST", "requests/remove", Pattern),
            ("DELETE", "requests", null),
            ("POST", "requests/reset", null),
            ("DELETE", "mappings/" + Id, null),
            ("POST", "mappings/import", $$"""{"mappings": [{{mapping}}]}"""),
            ("POST", "mappings/remove-by-metadata", Metadata),
            ("DELETE", "mappings/unmatched", null),
            ("DELETE", "mappings", null),
            ("POST", "mappings/reset", null),
            ("POST", "reset", null),
            ("POST", "shutdown", null),
        ];
        foreach (var (method, path, body) in calls)
        {
            await (path[0] == '/' ? Client.CallAsync(method, path, body) : Check(method, path, body, 200));
        }

        Assert.Empty(uncalled);

        async Task Check(string method, string path, string body, int status)
        {
            using var reply = await Admin(method, path, body);
            var operation = contract.Operations[router.Resolve(method, "/__admin/" + path).Operations[0]];
            uncalled.Remove(operation);

            // The document declares no body for these two, but WireMock sends one, and clients read it.
            var isUndeclared = operation.ToString() is "GET /__admin/files/{fileId}" or "POST /__admin/mappings/remove-by-metadata";
            var violations = ReplyCheck.Content(
                operation,
                (int)reply.StatusCode,
                reply.Header("Content-Type"),
                isUndeclared ? [] : await reply.Content.ReadAsByteArrayAsync(),
                Leniency.None
            );
            Assert.True(
                (int)reply.StatusCode == status && violations.Count == 0,
                $"{operation}: {reply.StatusCode} {string.Join('\n', violations.Select(violation => violation.Describe()))}"
            );
        }
    }
}
