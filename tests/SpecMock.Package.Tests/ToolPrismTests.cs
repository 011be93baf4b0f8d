using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace SpecMock.Package.Tests;

/// <summary>What people who come from Prism expect of <c>serve</c>.</summary>
[Collection(nameof(Packages))]
public sealed class ToolPrismTests(Packages packages)
{
    private const string Notes = """
        openapi: 3.0.3
        info: {title: Notes, version: '1'}
        security: [{basic: []}, {key: []}]
        paths:
          /notes:
            post:
              requestBody:
                required: true
                content: {application/json: {schema: {type: object, required: [text], properties: {stream: {type: boolean}}}}}
              responses:
                '200':
                  description: Made.
                  content:
                    application/json: {schema: {type: object}}
                    text/event-stream: {schema: {type: object, properties: {piece: {type: string}}}}
                '400': {description: Bad., content: {application/json: {example: {error: bad}}}}
                '401': {description: Who., content: {application/json: {example: {error: who}}}}
            get:
              parameters: [{name: limit, in: query, schema: {type: integer}}]
              responses: {'204': {description: None.}}
        components:
          securitySchemes:
            basic: {type: http, scheme: basic}
            key: {type: apiKey, in: header, name: X-Key}
        """;

    private readonly UserProject project = new UserProject(packages, "tool-" + Guid.NewGuid().ToString("N"))
        .CopySpec("shop.yaml")
        .Write("notes.yaml", Notes);

    [Fact]
    public async Task The_query_chooses_an_example_and_dynamic_ones_vary_from_a_seed()
    {
        using var tool = await StartAsync("serve", "shop.yaml", "--check-security");
        var client = tool.Client;

        using var anonymous = await client.PostAsJsonAsync("/users", new { name = 1 });
        Assert.Equal(HttpStatusCode.Unauthorized, anonymous.StatusCode);
        Assert.Equal("Bearer, ApiKey name=\"X-Shop-Pass\"", anonymous.Headers.WwwAuthenticate.ToString());
        Assert.DoesNotContain("body", await anonymous.Content.ReadAsStringAsync());

        client.DefaultRequestHeaders.Add("X-Shop-Pass", "a");
        Assert.Contains("Grace", await client.GetStringAsync("/users/1?__example=grace"));
        Assert.Equal(HttpStatusCode.Forbidden, (await client.GetAsync("/users/1?__code=403")).StatusCode);
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await client.GetAsync("/users/1?__dynamic=yes")).StatusCode);
        Assert.DoesNotContain("no stubs", await (await client.GetAsync("/none")).Content.ReadAsStringAsync());

        client.DefaultRequestHeaders.Add("Prefer", "dynamic=true");
        var orders = new List<string>();
        for (var i = 0; i < 20; i++)
        {
            orders.Add(await client.GetStringAsync("/orders/1"));
        }

        Assert.Equal(orders, orders.Distinct());
        Assert.Equal(await client.GetStringAsync("/orders/1?__seed=a"), await client.GetStringAsync("/orders/1?__seed=a"));

        // As mappings, they are checked against the document.
        var mappings = orders.Select(order => new { request = new { method = "GET", url = "/orders/1" }, response = new { body = order } });
        using var imported = await client.PostAsJsonAsync("/__admin/mappings/import", new { mappings });
        Assert.True(imported.IsSuccessStatusCode, await imported.Content.ReadAsStringAsync());

        using var again = await StartAsync("serve", "shop.yaml");
        Assert.Equal(orders[0], await again.Client.GetStringAsync("/orders/1?__dynamic=true"));
    }

    [Fact]
    public async Task Declared_errors_are_the_operations_own_and_the_log_keeps_the_reason()
    {
        using var tool = await StartAsync("serve", "notes.yaml", "--declared-errors", "--check-security");

        using var anonymous = await tool.Client.PostAsJsonAsync("/notes", new { });
        Assert.Equal((401, "who"), await ErrorOfAsync(anonymous));
        Assert.StartsWith("Basic realm=", anonymous.Headers.WwwAuthenticate.ToString());

        tool.Client.DefaultRequestHeaders.Add("X-Key", "a");
        Assert.Equal((400, "bad"), await ErrorOfAsync(await tool.Client.PostAsJsonAsync("/notes", new { })));
        Assert.Equal((400, "bad"), await ErrorOfAsync(await tool.Client.PostAsync("/notes", new StringContent("a"))));
        Assert.Equal((422, null), await ErrorOfAsync(await tool.Client.GetAsync("/notes?limit=a")));
        await tool.WaitForLineAsync("must have the property 'text'");
    }

    [Fact]
    public async Task A_request_for_a_stream_gets_the_declared_one()
    {
        using var tool = await StartAsync("serve", "notes.yaml");
        tool.Client.DefaultRequestHeaders.Add("Accept", "application/json");

        Assert.Equal("text/event-stream", await MediaTypeAsync(stream: true));
        Assert.Equal("application/json", await MediaTypeAsync(stream: false));

        async Task<string> MediaTypeAsync(bool stream) =>
            (await tool.Client.PostAsJsonAsync("/notes", new { text = "a", stream })).Content.Headers.ContentType.MediaType;
    }

    private static async Task<(int Status, string Error)> ErrorOfAsync(HttpResponseMessage reply) =>
        ((int)reply.StatusCode, (string)(await reply.Content.ReadFromJsonAsync<JsonNode>())["error"]);

    private Task<ToolProcess> StartAsync(params string[] arguments) => ToolProcess.StartAsync(packages, project.Folder, arguments);
}
