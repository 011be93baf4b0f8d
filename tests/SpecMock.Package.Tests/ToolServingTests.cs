using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace SpecMock.Package.Tests;

[Collection(nameof(Packages))]
public sealed class ToolServingTests(Packages packages)
{
    private readonly UserProject project = new UserProject(packages, "tool-" + Guid.NewGuid().ToString("N")).CopySpec("shop.yaml");

    [Fact]
    public async Task Serve_answers_from_examples_as_preferred_checks_and_logs_requests_and_stops_cleanly()
    {
        using var tool = await StartAsync("serve", "shop.yaml", "--cors-origin", "http://app.test");

        Assert.Equal((200, "Ada"), await GetAsync(tool, "/v1/users/1", null, "name"));
        Assert.Equal((200, "Grace"), await GetAsync(tool, "/users/1", "code=200, example=\"grace\"", "name"));
        Assert.Equal(403, (await GetAsync(tool, "/users/1", "code=403", "title")).Status);
        Assert.Contains("must be one of 200, 403, 404", (await GetAsync(tool, "/users/1", "code=418", "detail")).Text);
        Assert.Contains("'ada', 'grace'", (await GetAsync(tool, "/users/1", "example=lin", "detail")).Text);
        var (status, detail) = await GetAsync(tool, "/users?limit=0", null, "detail");
        Assert.Equal(422, status);
        Assert.Matches(@"must be at least 1.*shop\.yaml:\d+\)\. To allow it: --waive minimum:limit$", detail);

        tool.Client.DefaultRequestHeaders.Add("Origin", "http://app.test");
        Assert.Equal(["http://app.test"], (await tool.Client.GetAsync("/users")).Headers.GetValues("Access-Control-Allow-Origin"));
        tool.Client.DefaultRequestHeaders.Clear();

        Assert.Equal($"GET {tool.Url}v1/users/1 -> 200 application/json", await tool.WaitForLineAsync("GET "));
        Assert.Equal(
            $"specmock: Cannot listen on {tool.Url.Authority}: the port is in use.\n",
            (await ToolProcess.RunAsync(packages, project.Folder, "serve", "--port", $"{tool.Url.Port}")).Output
        );
        Assert.Equal(0, await tool.StopAsync());
        await tool.WaitForLineAsync("Stopped.");
    }

    [Fact]
    public async Task A_watched_file_that_breaks_leaves_the_last_good_one_serving()
    {
        var document = await File.ReadAllTextAsync(Path.Combine(project.Folder, "shop.yaml"));
        using var tool = await StartAsync("serve", "shop.yaml", "--mappings", ".", "--watch");
        await tool.Client.PostAsJsonAsync("/__admin/mappings", new { request = new { url = "/kept" }, response = new { status = 204 } });

        await SaveAsync("shop.yaml", document + "\n  broken: [", "error SPM001");
        Assert.Equal((200, "Ada"), await GetAsync(tool, "/users/1", null, "name"));
        await SaveAsync("shop.yaml", document.Replace("name: Ada", "name: Eve"), "Reloaded");
        Assert.Equal((200, "Eve"), await GetAsync(tool, "/users/1", null, "name"));
        await SaveAsync(
            "mappings/a.json",
            """{"request": {"method": "GET", "url": "/v1/users/1"}, "response": {"jsonBody": {"id": 1, "name": "Lin"}}}""",
            "Reloaded"
        );
        await SaveAsync("mappings/a.json", "{", "Still serving");
        Assert.Equal((200, "Lin"), await GetAsync(tool, "/users/1", null, "name"));
        Assert.Equal(HttpStatusCode.NoContent, (await tool.Client.GetAsync("/kept")).StatusCode);

        // By renaming, so that the tool sees each change exactly once.
        Task SaveAsync(string name, string text, string expected)
        {
            project.Write("next.tmp", text);
            Directory.CreateDirectory(Path.Combine(project.Folder, "mappings"));
            File.Move(Path.Combine(project.Folder, "next.tmp"), Path.Combine(project.Folder, name), overwrite: true);
            return tool.WaitForLineAsync(expected);
        }
    }

    [Fact]
    public async Task An_overlay_corrects_the_served_document_and_is_watched()
    {
        project.Write("fixes.yaml", Renaming("Eve"));
        using var tool = await StartAsync("serve", "shop.yaml", "--overlay", "fixes.yaml", "--watch");
        Assert.Equal((200, "Eve"), await GetAsync(tool, "/users/1", null, "name"));

        project.Write("next.tmp", Renaming("Lin"));
        File.Move(Path.Combine(project.Folder, "next.tmp"), Path.Combine(project.Folder, "fixes.yaml"), overwrite: true);
        await tool.WaitForLineAsync("Reloaded");

        Assert.Equal((200, "Lin"), await GetAsync(tool, "/users/1", null, "name"));

        static string Renaming(string name) =>
            $"overlay: 1.1.0\ninfo: {{title: Fixes, version: 1}}\nactions: [{{target: $..ada.value.name, update: {name}}}]";
    }

    [Fact]
    public async Task Killing_the_recorder_leaves_only_whole_files_that_play_back()
    {
        var body = new string('x', 300_000);
        project.Write("real/mappings/a.json", $$"""{"response": {"body": "{{body}}"} }""");
        using var real = await StartAsync("serve", "--mappings", "real", "--quiet");
        using (var recorder = await StartAsync("record", "--target", real.Url.AbsoluteUri, "--mappings", "saved"))
        {
            await recorder.Client.GetStringAsync("/first");
            var load = Task.WhenAll(
                Enumerable
                    .Range(0, 8)
                    .Select(async worker =>
                    {
                        for (var i = 0; ; i++)
                        {
                            await recorder.Client.GetStringAsync($"/item/{worker}/{i % 3}");
                        }
                    })
            );
            for (var i = 0; i < 50; i++)
            {
                await recorder.WaitForLineAsync("-> 200");
            }

            recorder.Kill();
            await load.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        }

        Assert.All(Directory.GetFiles(Path.Combine(project.Folder, "saved/__files")), file =>
            Assert.Equal(body.Length, new FileInfo(file).Length)
        );
        using var player = await StartAsync("serve", "--mappings", "saved");
        var loaded = (int)(await player.Client.GetFromJsonAsync<JsonNode>("/__admin/mappings"))["meta"]["total"];
        Assert.Equal(Directory.GetFiles(Path.Combine(project.Folder, "saved/mappings")).Length, loaded);
        Assert.True(loaded >= 50);
        Assert.Equal(body, await player.Client.GetStringAsync("/first"));
    }

    [CorpusFact]
    public async Task The_petstore_is_served()
    {
        using var tool = await StartAsync("serve", Repository.Corpus("real/petstore-v3.yaml"));

        Assert.Equal((200, "doggie"), await GetAsync(tool, "/api/v3/pet/1", null, "name"));
        Assert.Equal(422, (await GetAsync(tool, "/pet/one", null, "detail")).Status);
    }

    [CorpusFact]
    public async Task The_real_Stripe_client_creates_and_fetches_a_customer()
    {
        using var tool = await StartAsync("serve", Repository.Corpus("real/stripe.yaml"), "--check-security");
        var http = new Stripe.SystemNetHttpClient(tool.Client, maxNetworkRetries: 0, enableTelemetry: false);
        var customers = new Stripe.CustomerService(
            new Stripe.StripeClient("sk_test_mock", httpClient: http, apiBase: tool.Url.GetLeftPart(UriPartial.Authority))
        );

        var created = await customers.CreateAsync(
            new()
            {
                Email = "ada@example.com",
                Metadata = new() { ["plan"] = "gold" },
                Address = new() { City = "London" },
                PreferredLocales = ["en"],
            }
        );
        var fetched = await customers.GetAsync(created.Id, new() { Expand = ["default_source"] });

        Assert.Equal(("customer", created.Id), (fetched.Object, fetched.Id));
        var refused = await Assert.ThrowsAsync<Stripe.StripeException>(() => customers.CreateAsync(new() { TaxExempt = "sometimes" }));
        Assert.Equal(HttpStatusCode.UnprocessableEntity, refused.HttpStatusCode);
    }

    private static async Task<(int Status, string Text)> GetAsync(ToolProcess tool, string url, string prefer, string member)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, url);
        request.Headers.TryAddWithoutValidation("Prefer", prefer);
        using var reply = await tool.Client.SendAsync(request);
        return ((int)reply.StatusCode, (string)(await reply.Content.ReadFromJsonAsync<JsonNode>())[member]);
    }

    private Task<ToolProcess> StartAsync(params string[] arguments) => ToolProcess.StartAsync(packages, project.Folder, arguments);
}
