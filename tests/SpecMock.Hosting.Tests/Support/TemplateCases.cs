namespace SpecMock.Hosting.Tests;

/// <summary>
/// Runs template-cases.json against any server with WireMock's admin API. It has request bodies, each with templates and what they give.
/// </summary>
internal static class TemplateCases
{
    private static readonly string[] Headers = ["Host: shop.test:81", "X-Id: abc", "Cookie: s=1"];

    public static async Task AssertAsync(HttpClient server)
    {
        var text = await File.ReadAllTextAsync(Repository.PathOf("tests/SpecMock.Hosting.Tests/Mappings/template-cases.json"));
        var wrong = new List<string>();
        foreach (var group in JsonNode.Parse(text).AsArray())
        {
            foreach (var (template, expected) in group["templates"].AsObject())
            {
                var actual = await RenderAsync(server, template, (string)group["body"], (string)group["contentType"]);
                if (actual != (string)expected)
                {
                    wrong.Add($"{template}\n  expected {expected}\n  actual   {actual}");
                }
            }
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }

    private static async Task<string> RenderAsync(HttpClient server, string template, string body, string contentType)
    {
        var mapping = $$"""
            {
              "request": {"urlPathTemplate": "/things/{id}"},
              "response": {
                "body": {{JsonValue.Create(template).ToJsonString()}},
                "transformers": ["response-template"],
                "transformerParameters": {"name": "p", "deep": {"n": 1} }
              }
            }
            """;
        using var created = await server.CallAsync("POST", "/__admin/mappings", mapping);
        if (!created.IsSuccessStatusCode)
        {
            return await created.Content.ReadAsStringAsync();
        }

        return await server.CallAsync("POST", "/things/42?q=a+b&n=1&n=2", body, [.. Headers, "Content-Type: " + contentType]).Text();
    }
}
