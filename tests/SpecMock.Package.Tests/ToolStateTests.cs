using System.Net;
using System.Net.Http.Json;

namespace SpecMock.Package.Tests;

[Collection(nameof(Packages))]
public sealed class ToolStateTests(Packages packages)
{
    private readonly UserProject project = new UserProject(packages, "tool-" + Guid.NewGuid().ToString("N"))
        .CopySpec("shop.yaml")
        .Write("items.json", """{"/users": [{"name": "Eve"}]}""");

    [Fact]
    public async Task A_stateful_server_remembers_until_it_is_reset()
    {
        using var tool = await ToolProcess.StartAsync(
            packages,
            project.Folder,
            "serve",
            "shop.yaml",
            "--stateful",
            "--items",
            "items.json"
        );

        var created = await tool.Client.PostAsJsonAsync("/v1/users", new { name = "Lin" });
        Assert.Equal(new Uri(tool.Url, "/v1/users/2"), created.Headers.Location);
        Assert.Equal("""[{"id":1,"name":"Eve"},{"id":2,"name":"Lin"}]""", await tool.Client.GetStringAsync("/users"));
        Assert.Equal(HttpStatusCode.Forbidden, (await tool.Client.DeleteAsync("/users/1?__code=403")).StatusCode);

        await tool.Client.PostAsync("/__admin/reset", content: null);
        Assert.Equal("""[{"id":1,"name":"Eve"}]""", await tool.Client.GetStringAsync("/users"));
    }

    [Theory]
    [InlineData(
        "routes shop.yaml --stateful --stateless /orders --id-member /users=name",
        0,
        "/users: id in name\n  create  POST /users\n"
    )]
    [InlineData("routes shop.yaml --stateful --id-member /users=mail", 1, "specmock: An item of /users has no text or number 'mail'")]
    [InlineData("serve shop.yaml --stateful --items items.json --max-items 0", 1, "specmock: items.json: The fake may hold no more than 0")]
    [InlineData("serve shop.yaml --items items.json", 2, "specmock: --items needs --stateful.")]
    [InlineData("serve --stateful", 2, "specmock: --stateful needs a document")]
    public async Task The_tool_says_what_it_inferred_or_what_is_wrong(string command, int exitCode, string start)
    {
        var result = await ToolProcess.RunAsync(packages, project.Folder, command.Split(' '));

        Assert.StartsWith(start, result.Output);
        Assert.Equal(exitCode, result.ExitCode);
    }
}
