using System.Net;
using System.Net.Http.Json;

namespace SpecMock.Package.Tests;

/// <summary>The options <c>--profile</c> and <c>--waive</c>, and what <c>check</c> says of documents and mappings.</summary>
[Collection(nameof(Packages))]
public sealed class ToolContractTests(Packages packages)
{
    private const string Document = """
        {"openapi": "3.0.3", "x-generator": "NSwag v14", "info": {"title": "A", "version": "1"},
         "paths": {"/a": {"get": {
           "parameters": [{"name": "n", "in": "query", "schema": {"type": "integer", "maximum": 5, "example": 6}}],
           "responses": {"200": {"description": "", "content": {"application/json": {
             "schema": {"type": "object", "required": ["id"]},
             "examples": {"good": {"value": {"id": 1}}, "bad": {"value": {}}}}}}}}}}}
        """;

    private readonly UserProject project = new UserProject(packages, "tool-" + Guid.NewGuid().ToString("N"))
        .CopySpec("shop.yaml")
        .Write("line.json", Document.ReplaceLineEndings(""));

    [Fact]
    public async Task Check_prints_the_profile_with_its_reason_and_the_examples_that_break_their_schema()
    {
        var output = (await RunAsync("check line.json --strict")).Succeeded();

        Assert.Matches(@"\AThe profile is AspNetCore, since .*NSwag", output);
        Assert.Contains("info: The example 'bad' of the response 200 of GET /a at line.json#/paths/~1a/get/responses/200/content/", output);
        Assert.Matches(
            @"info: The example of a schema at line.json#/paths/~1a/get/parameters/0/schema breaks its schema: must be at most 5",
            output
        );
        Assert.DoesNotContain("'good'", output);
        Assert.EndsWith("0 errors and 0 warnings in 1 operation.\n", output);
        Assert.StartsWith("The profile is Standard, since ", (await RunAsync("check line.json --profile Standard")).Succeeded());
    }

    [Fact]
    public async Task Check_takes_the_waiver_that_its_message_ends_with()
    {
        project.Write("mappings/a.json", """{"request": {"method": "GET", "url": "/users/1"}, "response": {"jsonBody": {"id": 1}}}""");
        const string Check = "check shop.yaml --mappings .";

        Assert.Contains("--waive required:/name\n1 error", (await RunAsync(Check + " --waive required:/id")).Output);
        (await RunAsync(Check + " --waive format --waive required:/name")).Succeeded();
    }

    [Fact]
    public async Task Check_needs_no_document_and_says_when_a_folder_yields_nothing()
    {
        project.Write("stubs/mappings/a.json", """{"response": {"body": "{{request.url}}"}}""").Write("empty/mappings/a.txt", "");

        Assert.Matches(
            "warning: This looks like a template.*\n0 errors and 1 warning in 1 mapping",
            (await RunAsync("check --mappings stubs")).Succeeded()
        );
        Assert.Equal("0 errors and 0 warnings in 1 mapping.\n", (await RunAsync("check --mappings stubs --global-templating")).Succeeded());
        var empty = await RunAsync("check --mappings empty --strict");
        Assert.Contains("empty: warning: This folder yields no stub", empty.Output);
        Assert.Equal(1, empty.ExitCode);
    }

    [Fact]
    public async Task Serve_honours_its_profile_its_waivers_and_global_templating()
    {
        project.Write("mappings/a.json", """{"request": {"urlPath": "/echo"}, "response": {"body": "{{request.query.a}}"}}""");
        const string Serve =
            "serve shop.yaml --profile AspNetCore --waive status --waive minimum:limit --waive required --mappings . --global-templating";
        using var tool = await ToolProcess.StartAsync(packages, project.Folder, Serve.Split(' '));
        var client = tool.Client;

        Assert.Equal("b", await client.GetStringAsync("/echo?a=b"));
        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync("/USERS?limit=0")).StatusCode);
        Assert.Equal(HttpStatusCode.Created, (await client.PostAsJsonAsync("/users", new { })).StatusCode);
        Assert.Contains("To allow it: --waive minimum:id\"", await (await client.GetAsync("/users/0")).Content.ReadAsStringAsync());
        client.DefaultRequestHeaders.Add("Prefer", "code=503");
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await client.GetAsync("/users/1")).StatusCode);
    }

    [Fact]
    public async Task Record_honours_its_waivers_and_a_place_in_one_line_is_a_pointer()
    {
        using var real = await ToolProcess.StartAsync(packages, project.Folder, "serve", "line.json", "--waive", "status");
        var refusal = await (await real.Client.GetAsync("/a?n=6")).Content.ReadAsStringAsync();
        Assert.Contains(" at line.json#/paths/~1a/get/parameters/0/schema", refusal);

        var record = $"record line.json --target {real.Url} --mappings saved --profile Standard --waive status";
        using var recorder = await ToolProcess.StartAsync(packages, project.Folder, record.Split(' '));
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await recorder.Client.GetAsync("/a?__code=503")).StatusCode);
        var saved = Assert.Single(Directory.GetFiles(Path.Combine(project.Folder, "saved/mappings")));
        Assert.DoesNotContain("offSpec", await File.ReadAllTextAsync(saved));
    }

    private Task<Command> RunAsync(string command) => ToolProcess.RunAsync(packages, project.Folder, command.Split(' '));
}
