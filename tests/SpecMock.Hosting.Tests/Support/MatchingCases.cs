namespace SpecMock.Hosting.Tests;

/// <summary>
/// Runs the cases of matching-cases.json against any server with WireMock's admin API. A case is a request pattern, or a
/// body matcher, with requests that it must and must not match. A request is a body, or an object with its parts.
/// </summary>
internal static class MatchingCases
{
    private static readonly JsonObject All = JsonNode
        .Parse(File.ReadAllText(Repository.PathOf("tests/SpecMock.Hosting.Tests/Mappings/matching-cases.json")))
        .AsObject();

    public static TheoryData<string> Names => [.. All.Select(entry => entry.Key)];

    public static async Task AssertAsync(HttpClient server, string name)
    {
        var entry = JsonNode.Parse(All[name].ToJsonString());
        var pattern = entry["request"]?.ToJsonString() ?? $$"""{"bodyPatterns": [{{entry["body"].ToJsonString()}}]}""";
        await server.CallAsync("DELETE", "/__admin/mappings");
        using var created = await server.CallAsync(
            "POST",
            "/__admin/mappings",
            $$"""{"response": {"status": 200}, "request": {{pattern}} }"""
        );
        Assert.True(created.StatusCode == HttpStatusCode.Created, await created.Content.ReadAsStringAsync());

        var wrong = new List<string>();
        foreach (var (list, expected) in new[] { ("yes", 200), ("no", 404) })
        {
            foreach (var request in entry[list]?.AsArray() ?? [])
            {
                if (await SendAsync(server, request).Status() is var status && status != expected)
                {
                    wrong.Add($"{request} got {status}");
                }
            }
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }

    private static Task<HttpResponseMessage> SendAsync(HttpClient server, JsonNode request) =>
        request is JsonValue body
            ? server.CallAsync("POST", "/", (string)body)
            : server.CallAsync(
                (string)request["method"] ?? "POST",
                (string)request["url"] ?? "/",
                (string)request["body"],
                [.. request["headers"]?.AsArray().Select(header => (string)header) ?? []]
            );
}
