namespace SpecMock.Hosting.Tests;

/// <summary>The examples of mappings.md and templates.md.</summary>
public sealed class ManualExamples : IDisposable
{
    private const string User = """
        {"request": {"method": "GET", "urlPath": "/v1/users/42"}, "response": {"jsonBody": {"id": 42, "name": "Ada"}}}
        """;

    private readonly TemporaryFolder stubs = new();

    public void Dispose() => stubs.Dispose();

    [Fact]
    public async Task Loading()
    {
        var folder = stubs.With("mappings/user.json", User).Root;

        // begin-snippet: mappings-load
        using var api = new ShopMock(); // or new HttpMock()
        api.LoadMappings(folder); // such as "stubs", from the working directory

        var user = await api.CreateClient().GetStringAsync("users/42");
        // end-snippet

        Assert.Contains("Ada", user);
    }

    [Fact]
    public async Task Templating_every_mapping()
    {
        var folder = stubs.With("mappings/user.json", User.Replace("Ada", "{{request.query.name}}")).Root;
        using var api = new ShopMock();

        // begin-snippet: mappings-global-templating
        api.LoadMappings(folder, new() { GlobalTemplating = true });
        // end-snippet

        Assert.Contains("Lin", await api.CreateClient().GetStringAsync("users/42?name=Lin"));
    }

    [Fact]
    public async Task Recording()
    {
        var folder = stubs.Root;
        using var real = new ShopMock();
        real.ReplyWithExamples();
        await using var service = await real.ServeAsync();
        var staging = service.Url;

        // begin-snippet: mappings-record
        using var api = new ShopMock();
        using (api.StartRecording(folder, new() { Target = staging }))
        {
            await api.CreateClient().GetAsync("users/42"); // goes to /v1/users/42 at that address
        }
        // end-snippet

        Assert.Single(api.LoadMappings(folder));
    }

    [Fact]
    public async Task The_admin_API()
    {
        var folder = stubs.With("mappings/user.json", User).Root;
        using var api = new ShopMock();

        // begin-snippet: mappings-admin
        await using var server = await api.ServeAsync(new() { EnableAdminApi = true, MappingsFolder = folder });
        // end-snippet

        Assert.Contains("Ada", await server.CreateClient().GetStringAsync("/__admin/mappings"));
    }
}
