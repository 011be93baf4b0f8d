using SpecMock.Hosting.Tests.ShopModels;

namespace SpecMock.Hosting.Tests.Fakes;

/// <summary>The fake as a test uses it: typed items, stubs beside it, scopes and resets.</summary>
public sealed class StateTests : IDisposable
{
    private readonly ShopMock api = new();
    private readonly HttpClient http;

    public StateTests() => http = api.CreateClient();

    public void Dispose()
    {
        http.Dispose();
        api.Dispose();
    }

    [Fact]
    public async Task What_a_test_adds_a_client_reads_and_the_other_way_round()
    {
        // begin-snippet: fake-overview
        var fake = api.ReplyWithState();
        fake.Items<User>().Add(new User { Id = 1, Name = "Ada" });

        await http.PutAsJsonAsync("users/1", new { name = "Lin" });
        await http.PostAsJsonAsync("users", new { name = "Grace" });

        Assert.Equal("Lin", fake.Items<User>()[1].Name);
        Assert.Equal("""{"id":2,"name":"Grace"}""", await http.GetStringAsync("users/2"));
        // end-snippet
    }

    [Fact]
    public async Task Items_are_copies_that_can_be_added_replaced_and_removed()
    {
        var users = api.ReplyWithState().Items<User>();
        var ada = users.Add(new User { Id = 10, Name = "Ada" });
        var lin = users.Add(new User { Id = 0, Name = "Lin" });
        users[10] = ada with { Email = "ada@example.com" };
        users[3] = ada;
        users[11]["name"] = "Eve";

        Assert.Equal([ada with { Email = "ada@example.com" }, lin, ada with { Id = 3 }], users);
        Assert.Equal(11, lin.Id);
        Assert.True(users.Remove("11"));
        Assert.False(users.Remove(11));
        Assert.False(users.ContainsId(11));
        Assert.Equal("/users has no item '11'.", Assert.Throws<KeyNotFoundException>(() => users[11]).Message);
        users.Clear();
        Assert.Equal(12, await CreateAsync());
        Assert.Single(users);
    }

    [Fact]
    public async Task A_resource_that_can_only_be_read_is_filled_by_the_test()
    {
        var order = api.ReplyWithState().Items<Order>().Add(Order.Example);

        Assert.Equal(order, await http.GetFromJsonAsync<Order>($"orders/{order.Id}"));
        Assert.Equal(404, await http.GetAsync("orders/999").Status());
    }

    [Fact]
    public void Another_type_needs_a_path_and_an_item_must_keep_to_the_document()
    {
        var fake = api.ReplyWithState();

        Assert.Equal(new Person(1, "Ada"), fake.Items<Person>("/users").Add(new Person(0, "Ada")));
        Assert.Contains("name the collection", Assert.Throws<InvalidOperationException>(fake.Items<Person>).Message);
        Assert.Contains(
            "No resource has items of the model Problem",
            Assert.Throws<InvalidOperationException>(fake.Items<Problem>).Message
        );
        Assert.Equal(
            "The item '2' of /users breaks the document: /name must not be empty (minLength).",
            Assert.Throws<InvalidOperationException>(() => fake.Items<Person>("/users").Add(new Person(0, ""))).Message
        );
    }

    [Fact]
    public async Task A_stub_goes_before_the_fake_and_a_fallback_after_it()
    {
        api.Fallback().OffSpec().Reply(418);

        // begin-snippet: fake-stub
        api.ReplyWithState();
        api.Users.Post().Fail(503).Times(1);

        var first = await http.PostAsJsonAsync("users", new { name = "Ada" });
        var retry = await http.PostAsJsonAsync("users", new { name = "Ada" });
        // end-snippet

        Assert.Equal(HttpStatusCode.ServiceUnavailable, first.StatusCode);
        Assert.Equal("https://shop.example.com/v1/users/1", retry.Header("Location"));
        api.Verify();
    }

    [Fact]
    public async Task An_invalid_request_stores_nothing_and_a_reply_is_checked()
    {
        var users = api.ReplyWithState().Items<JsonObject>("/users");
        await Assert.ThrowsAsync<ContractViolationException>(() => http.CallAsync("POST", "users", """{"name": ""}"""));
        Assert.Empty(users);

        api.Waive(MockRule.MinLength);
        users.Add(new() { ["name"] = "" });
        api.ClearStubs();

        Assert.False((await Assert.ThrowsAsync<ContractViolationException>(() => http.GetAsync("users/1"))).IsInRequest);
    }

    [Fact]
    public async Task A_reset_goes_back_to_the_starting_items_and_their_ids()
    {
        // begin-snippet: fake-reset
        var fake = api.ReplyWithState();
        fake.AddJson("""{"/users": [{"name": "Ada"}, {"name": "Lin"}]}""");
        fake.SaveAsStart();

        await http.DeleteAsync("users/1");
        api.Reset();

        Assert.Equal(["Ada", "Lin"], fake.Items<User>().Select(user => user.Name));
        // end-snippet

        Assert.Equal(3, await CreateAsync());
        api.Reset();
        Assert.Equal(3, await CreateAsync());
        Assert.Same(fake, api.ReplyWithState());
    }

    [Fact]
    public async Task The_admin_API_resets_the_items_too()
    {
        var fake = api.ReplyWithState();
        fake.Items<User>().Add(User.Example);
        fake.SaveAsStart();
        await using var server = await api.ServeAsync(new() { EnableAdminApi = true });
        using var remote = server.CreateClient();

        var created = await remote.CallAsync("POST", "users", """{"name": "Lin"}""");
        Assert.Equal(new Uri(server.BaseAddress, "users/2"), created.Headers.Location);
        await remote.CallAsync("POST", "/__admin/reset");

        Assert.Equal([User.Example], fake.Items<User>());
    }

    [Fact]
    public async Task A_scope_undoes_its_changes_and_ends_a_fake_that_began_in_it()
    {
        using (api.BeginScope())
        {
            api.ReplyWithState();
        }

        await Assert.ThrowsAsync<UnmatchedRequestException>(CreateAsync);
        var fake = api.ReplyWithState();
        await CreateAsync();
        using (api.BeginScope())
        {
            await CreateAsync();
            await http.DeleteAsync("users/1");
            fake.SaveAsStart();
        }

        Assert.Equal(1, Assert.Single(fake.Items<User>()).Id);
        Assert.Equal(2, await CreateAsync());
        api.Reset();
        Assert.Empty(fake.Items<User>());
    }

    [Fact]
    public async Task A_full_fake_refuses_more_and_says_how_to_raise_its_limit()
    {
        // begin-snippet: fake-options
        var fake = api.ReplyWithState(
            new MockFakeOptions
            {
                IdMembers = { ["/users"] = "id" },
                Exclude = ["/orders"],
                MaxItems = 1,
            }
        );
        // end-snippet

        await CreateAsync();
        var refused = http.CallAsync("POST", "users", """{"name": "Lin"}""");

        Assert.Equal(507, await refused.Status());
        Assert.Contains("MaxItems", await refused.Text());
        Assert.Throws<InvalidOperationException>(() => fake.Items<User>().Add(User.Example with { Id = 5 }));
        await http.DeleteAsync("users/1");
        Assert.Equal(2, await CreateAsync());
        Assert.Equal(200_000, new MockFakeOptions().MaxItems);
    }

    [Theory]
    [InlineData("users/50")]
    [InlineData("users?limit=20")]
    public async Task Reading_allocates_no_more_in_a_larger_store(string url)
    {
        var users = api.ReplyWithState().Items<User>();

        var small = await BytesToReadAsync(100);
        var large = await BytesToReadAsync(2000);

        Assert.InRange(large, 1, small * 1.1);

        async Task<long> BytesToReadAsync(int count)
        {
            while (users.Count < count)
            {
                users.Add(new User { Id = 0, Name = "Ada" });
            }

            // Nothing waits, so the whole request runs on this thread.
            await http.GetAsync(url);
            var before = GC.GetAllocatedBytesForCurrentThread();
            await http.GetAsync(url);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    private async Task<int> CreateAsync() => (int)(await http.CallAsync("POST", "users", """{"name": "New"}""").Json())["id"];

    private sealed record Person(int Id, string Name);
}
