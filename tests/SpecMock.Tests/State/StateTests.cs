using static SpecMock.Tests.Support.Requests;

namespace SpecMock.Tests.State;

public sealed class StateTests : MockTest
{
    [Fact]
    public async Task Scenarios_are_independent_and_Reset_returns_them_to_the_start()
    {
        var (user, other) = (Shop.Scenario("user"), Shop.Scenario("other"));
        Shop.Users.Get(1).InState(user, MockScenario.Started).Reply(Ada);
        Shop.Users.Get(1).InState(user, "deleted").Reply404(new() { Title = "Gone" });
        Shop.Users.Delete(1).Reply().MovesTo(user, "deleted");

        Assert.Equal([200, 204, 404], await ShopHttp.StatusesAsync("users/1", "DELETE users/1", "users/1"));
        Assert.Equal(("deleted", MockScenario.Started), (Shop.Scenario("user").State, other.State));
        Shop.Reset();
        Assert.Equal((MockScenario.Started, 0, 0), (user.State, Shop.Stubs().Count, Shop.Calls().Count));
    }

    [Fact]
    public async Task A_priority_outranks_age_and_limits_but_a_fallback_always_comes_last()
    {
        Mock.OnGet("/a").Reply(201).WithPriority(1);
        Mock.OnAny("/:any").Reply(202).Once();
        Mock.OnGet("/b").Reply(203).WithPriority(-1);
        Mock.Fallback().Reply(404).WithPriority(9);

        Assert.Equal([201, 202, 203, 404], await Http.StatusesAsync("a", "b", "b", "c"));
    }

    [Fact]
    public async Task On_a_generated_mock_examples_answer_before_the_fallback()
    {
        Shop.Fallback().Reply(418);
        Shop.ReplyWithExamples();

        Assert.Equal([200, 418], await ShopHttp.StatusesAsync("users/1", "teapot"));
    }

    [Fact]
    public async Task Removing_a_stub_uncovers_the_one_below_and_keeps_its_calls()
    {
        Shop.Users.Get(1).Reply(Ada);
        var gone = Shop.Users.Get(1).Reply404(new() { Title = "Gone" }).Named("gone");
        await ShopHttp.GetAsync("users/1");

        Shop.Stubs().Single(stub => stub.Name == "gone").Remove();
        gone.Remove();

        Assert.Equal(200, await ShopHttp.StatusAsync("users/1"));
        Assert.Single(gone.Calls);
    }

    [Fact]
    public async Task A_scope_takes_its_stubs_middleware_calls_and_misses_with_it()
    {
        MockMiddleware bump = async (_, next) =>
        {
            var reply = await next();
            return reply.WithStatus(reply.Status + 1);
        };
        Mock.Use(bump);
        Mock.Use(bump);
        var outer = Mock.OnGet("/a").Reply(400);
        await Http.GetAsync("a");

        using (Mock.BeginScope())
        {
            Mock.Use(bump);
            using (Mock.BeginScope())
            {
                Mock.OnGet("/a").Reply(500);
                Assert.Equal(503, await Http.StatusAsync("a"));
            }

            Assert.Equal([403, Miss], await Http.StatusesAsync("a", "b"));
        }

        Mock.Verify();
        Assert.Equal((1, 1), (Mock.Calls().Count, outer.CallCount));
        Assert.Equal(402, await Http.StatusAsync("a"));
    }

    [Fact]
    public async Task A_scope_ends_its_calls_even_if_the_history_was_cleared_within_it()
    {
        var stub = Mock.OnGet("/a").Reply(204);
        await Http.RepeatAsync("a", 3);

        using (Mock.BeginScope())
        {
            Mock.ClearCalls();
            await Http.StatusesAsync("a", "b");
        }

        Assert.Equal((0, 0), (Mock.Calls().Count, stub.CallCount));
    }

    [Fact]
    public async Task Clearing_the_calls_keeps_the_stubs_and_clearing_the_stubs_keeps_the_calls()
    {
        var stub = Mock.OnGet("/a").Reply(201).Then.Reply(202);
        await Http.StatusesAsync("a", "b");

        Mock.ClearCalls();
        Mock.Verify();
        stub.Verify(Called.Never);
        Assert.Equal(202, await Http.StatusAsync("a"));

        Mock.ClearStubs();
        Assert.Single(Mock.Calls());
        Assert.Equal(Miss, await Http.StatusAsync("a"));
    }

    [Fact]
    public async Task A_disposed_mock_refuses_requests_and_stubs_but_a_disposed_client_leaves_it_running()
    {
        Shop.Users.Get(1).Reply(Ada);
        Shop.CreateClient().Dispose();
        await ShopHttp.GetAsync("users/1");

        Shop.Dispose();

        Assert.Equal("ShopMock", (await Assert.ThrowsAsync<ObjectDisposedException>(() => ShopHttp.GetAsync("users/1"))).ObjectName);
        Assert.Throws<ObjectDisposedException>(() => Shop.Users.Get(2).Reply(Ada));
        Assert.Single(Shop.Calls());
    }

    [Fact]
    public void A_condition_after_Then_is_refused() =>
        Assert.Throws<InvalidOperationException>(() => Mock.OnGet("/a").Reply(204).Then.WithQuery("x", 1));
}
