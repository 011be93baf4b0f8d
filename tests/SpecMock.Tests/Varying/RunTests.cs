using System.IO.Compression;
using System.Text.Json.Nodes;

namespace SpecMock.Tests.Varying;

public sealed class RunTests : IDisposable
{
    private static readonly User Ada = new() { Id = 1, Name = "Ada" };

    private readonly ShopMock api = new();
    private readonly HttpClient http;

    public RunTests()
    {
        http = api.CreateClient();
        api.Users.Get(1).Reply(Ada);
    }

    public void Dispose() => api.Dispose();

    [Fact]
    public async Task Every_run_starts_from_the_same_sequences_counts_scenarios_history_and_items()
    {
        var fake = api.ReplyWithState();
        fake.Items<User>().Add(Ada with { Id = 9 });
        var door = api.Scenario("door");
        door.State = "ajar";
        var sequence = api.Users.Get(2).Reply(Ada).Then.Fail(500).MovesTo(door, "shut").Then.Reply(Ada);
        var removed = api.Users.Get(3).Reply(Ada);
        await http.GetAsync("users/2");

        var result = await api.VaryAsync(async variation =>
        {
            AssertAtStart();
            Assert.Equal(HttpStatusCode.InternalServerError, (await http.GetAsync("users/2")).StatusCode);
            Assert.Equal(HttpStatusCode.OK, (await http.GetAsync("users/3")).StatusCode);
            await http.PostAsJsonAsync("users", new { name = "Lin" });
            Assert.Equal(2, fake.Items<User>().Count);
            api.Users.Get(4).Reply(Ada);
            api.Scenario("new").State = "moved";
            removed.Remove();
            if (variation.Kind == MockChangeKind.Null)
            {
                api.Reset();
            }
        });

        AssertAtStart();
        Assert.InRange(result.Ran, 20, 100);

        void AssertAtStart()
        {
            Assert.Equal(("ajar", MockScenario.Started), (door.State, api.Scenario("new").State));
            Assert.Equal((1, 0), (sequence.CallCount, removed.CallCount));
            Assert.Equal(3, api.Stubs().Count);
            Assert.Single(api.Calls());
            Assert.Single(fake.Items<User>());
        }
    }

    [Fact]
    public async Task Replies_of_stubs_the_fake_and_examples_are_each_changed_alone()
    {
        api.ReplyWithExamples();
        api.ReplyWithState().Items<User>().Add(Ada with { Id = 9 });
        using var kennel = new KennelMock();
        kennel.ReplyWithExamples();
        var group = new MockGroup(api, kennel);
        using var both = group.CreateClient();
        string[] urls = ["users/1", "users/9", "https://kennel.example.com/stays/1", "users/1"];
        string[] originals = null;
        var changed = new HashSet<int>();

        await group.VaryAsync(async variation =>
        {
            var bodies = new List<string>();
            foreach (var url in urls)
            {
                bodies.Add(await both.GetStringAsync(url));
            }

            originals ??= [.. bodies];
            var differing = Enumerable.Range(0, urls.Length).Where(i => bodies[i] != originals[i]).ToList();
            Assert.Equal(variation.IsOriginal ? 0 : 1, differing.Count);
            changed.UnionWith(differing);
        });

        Assert.Equal([0, 1, 2, 3], changed.Order());
    }

    [Fact]
    public async Task A_call_is_found_again_when_calls_change_places()
    {
        api.Users.Get(2).Reply(Ada with { Id = 2, Email = "ada@example.com" });
        var absences = 0;

        await api.VaryAsync(async variation =>
        {
            var users = new Dictionary<int, JsonObject>();
            foreach (var id in variation.IsOriginal ? new[] { 1, 2 } : [2, 1])
            {
                users[id] = await http.GetFromJsonAsync<JsonObject>($"users/{id}");
            }

            if (variation.Id == "GET /users/{id} #2 /email Absent")
            {
                absences++;
                Assert.False(users[2].ContainsKey("email"));
            }
        });

        Assert.Equal(1, absences);
    }

    [Fact]
    public async Task A_change_is_made_to_the_reply_that_each_run_computes()
    {
        api.Users.Post().Reply(request => Ada with { Name = request.Body.Name });

        var result = await api.VaryAsync(async variation =>
        {
            var name = Guid.NewGuid().ToString();
            var user = await (await http.PostAsJsonAsync("users", new { name })).Content.ReadFromJsonAsync<JsonObject>();
            Assert.Equal(variation.Pointer != "/name", name == (string)user["name"]);
        });

        Assert.InRange(result.Ran, 10, 100);
    }

    [Fact]
    public async Task A_retry_gets_the_reply_as_it_was_set_up()
    {
        var result = await api.VaryAsync(
            async variation =>
            {
                await Record.ExceptionAsync(() => http.GetAsync("users/1"));
                if (!variation.IsOriginal)
                {
                    Assert.Contains("Ada", await http.GetStringAsync("users/1"));
                }
            },
            MockVariations.Failures
        );

        Assert.Equal(7, result.Ran);
    }

    [Fact]
    public async Task A_compressed_reply_is_changed_too()
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress))
        {
            gzip.Write("""{"id":1,"name":"Ada","role":"admin"}"""u8);
        }

        api.OnGet("/users/1").Reply(MockReply.Bytes(200, packed.ToArray(), "application/json").WithHeader("Content-Encoding", "gzip"));
        var last = "";

        await api.VaryAsync(
            async _ => last = await http.GetStringAsync("users/1"),
            options: new() { Only = "GET /users/{id} /role Absent" }
        );

        Assert.Equal("""{"id":1,"name":"Ada"}""", last);
    }

    [Fact]
    public async Task The_exception_of_the_original_run_comes_through_as_it_is()
    {
        var thrown = new FormatException();

        Assert.Same(thrown, await Assert.ThrowsAsync<FormatException>(() => api.VaryAsync(_ => throw thrown)));
    }

    [Fact]
    public async Task A_body_that_calls_no_operation_is_an_error()
    {
        api.OnGet("https://elsewhere.example.com/ping").Reply(200);

        var error = await Assert.ThrowsAsync<InvalidOperationException>(() =>
            api.VaryAsync(_ => http.GetAsync("https://elsewhere.example.com/ping"))
        );

        Assert.Contains("called no operation", error.Message);
    }

    [Fact]
    public async Task A_client_that_caches_across_runs_is_reported()
    {
        Task<string> cached = null;

        var error = await Assert.ThrowsAsync<MockVariationException>(() => api.VaryAsync(_ => cached ??= http.GetStringAsync("users/1")));

        Assert.Contains("never got the changed reply", error.Message);
    }

    [Fact]
    public async Task Skips_and_limits_are_counted_and_the_shallowest_changes_go_first()
    {
        api.Orders.Get(1).ReplyExample();
        var all = await DepthsAsync(new());
        var shallow = await DepthsAsync(new() { MaxDepth = 1 });
        var few = await DepthsAsync(new() { MaxRuns = 3, Skip = variation => variation.Pointer == "/id" });

        Assert.Equal(all.Depths.Order(), all.Depths);
        Assert.Equal(3, all.Depths[^1]);
        Assert.Equal(all.Depths.Where(depth => depth <= 1), shallow.Depths);
        Assert.Equal(all.Result.Ran - shallow.Result.Ran, shallow.Result.LeftOut);
        Assert.Equal((3, 2, all.Result.Ran - 5), (few.Result.Ran, few.Result.Skipped, few.Result.LeftOut));

        async Task<(List<int> Depths, MockVariationResult Result)> DepthsAsync(MockVariationOptions options)
        {
            var depths = new List<int>();
            var result = await api.VaryAsync(
                variation =>
                {
                    depths.Add(variation.Pointer?.Count('/') ?? 0);
                    return http.GetAsync("orders/1");
                },
                options: options
            );
            return (depths, result);
        }
    }

    [Fact]
    public async Task A_body_that_never_yields_is_reported_and_shut_out_of_later_runs()
    {
        var ended = new TaskCompletionSource<Exception>();
        await http.GetAsync("users/1");

        var error = await Assert.ThrowsAsync<MockVariationException>(() =>
            api.VaryAsync(
                async variation =>
                {
                    await http.GetAsync("users/1");
                    if (variation.Id == "GET /users/{id} /email Null")
                    {
                        variation.CancellationToken.WaitHandle.WaitOne();
                        ended.SetResult(await Record.ExceptionAsync(() => http.GetAsync("users/1")));
                    }
                    else if (variation.Pointer == "/role")
                    {
                        Assert.IsAssignableFrom<OperationCanceledException>(await ended.Task);
                    }
                },
                options: new() { Timeout = TimeSpan.FromSeconds(3) }
            )
        );

        Assert.IsType<TimeoutException>(Assert.Single(error.Failures).Exception);
        Assert.Contains("`/email` null", error.Message);
        Assert.Contains("did not end within 3 s", error.Message);
    }

    [Fact]
    public void The_limits_are_those_of_the_manual()
    {
        var options = new MockVariationOptions();

        Assert.Equal((8, 1000, TimeSpan.FromSeconds(30)), (options.MaxDepth, options.MaxRuns, options.Timeout));
    }

    [Fact]
    public async Task Cancelling_ends_the_runs_and_leaves_the_mock_as_it_was()
    {
        using var source = new CancellationTokenSource();

        await Assert.ThrowsAsync<OperationCanceledException>(() =>
            api.VaryAsync(
                async variation =>
                {
                    await http.GetAsync("users/1");
                    if (!variation.IsOriginal)
                    {
                        await source.CancelAsync();
                    }
                },
                cancellationToken: source.Token
            )
        );

        Assert.Empty(api.Calls());
        Assert.Equal("""{"id":1,"name":"Ada"}""", await http.GetStringAsync("users/1"));
    }

    [Fact]
    public async Task Misuse_is_named()
    {
        Task Call(MockVariation _) => http.GetAsync("users/1");

        var nested = await Assert.ThrowsAsync<InvalidOperationException>(() => api.VaryAsync(_ => api.VaryAsync(Call)));
        var misspelt = await Assert.ThrowsAsync<ArgumentException>(() =>
            api.VaryAsync(Call, options: new() { Only = "GET /users/{id} /emial Null" })
        );

        Assert.Contains("already running", nested.Message);
        Assert.Contains("Did you mean 'GET /users/{id} /email Null'?", misspelt.Message);
        await Assert.ThrowsAsync<ArgumentOutOfRangeException>(() => api.VaryAsync(Call, MockVariations.None));
        Assert.Throws<ArgumentOutOfRangeException>(() => new MockVariationOptions { Timeout = TimeSpan.Zero });
    }
}
