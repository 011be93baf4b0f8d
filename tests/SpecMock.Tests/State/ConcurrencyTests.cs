namespace SpecMock.Tests.State;

public sealed class ConcurrencyTests : MockTest
{
    private const int Callers = 64;
    private const int CallsEach = 50;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Sixty_four_callers_get_exactly_a_thousand_limited_replies_while_stubs_come_and_go(bool yieldsWhileChoosing)
    {
        var route = yieldsWhileChoosing ? Shop.Users.Delete(1).When(_ => YieldAsync()) : Shop.Users.Delete(1);
        var limited = route.Reply().Times(1000);
        Shop.Users.Delete(Any.Value).Reply404(new() { Title = "Gone" });
        var refusal = MockReply.Of(403, new { title = "No" });
        var changes = 0;

        var statuses = await CallTogetherAsync(async () =>
        {
            // Each of these matches too, and lies in another part of the index.
            Stub other =
                Interlocked.Increment(ref changes) % 2 == 0 ? Shop.Users.Delete(1).Reply(refusal) : Shop.OnAny("/users/*").Reply(refusal);
            var status = await ShopHttp.StatusAsync("DELETE users/1");
            other.Remove();
            return status;
        });

        Assert.Equal((1000, 1000), (statuses.Count(status => status == 204), limited.CallCount));
        Assert.Equal(Enumerable.Range(1, Callers * CallsEach), Shop.Calls().Select(call => (int)call.Request.Number));
        Shop.Verify();
    }

    [Fact]
    public async Task Concurrent_callers_take_a_scenario_through_its_states_in_turn()
    {
        var light = Mock.Scenario("light");
        Mock.OnGet("/switch").InState(light, MockScenario.Started).When(_ => YieldAsync()).Reply(201).MovesTo(light, "on");
        Mock.OnGet("/switch").InState(light, "on").When(_ => YieldAsync()).Reply(202).MovesTo(light, MockScenario.Started);

        var statuses = await CallTogetherAsync(() => Http.StatusAsync("switch"), callsEach: 4);

        Assert.Equal((128, 128), (statuses.Count(status => status == 201), statuses.Count(status => status == 202)));
    }

    [Fact]
    public async Task A_scenario_that_moves_in_the_middle_of_a_choice_causes_no_miss()
    {
        var (door, moved) = (Mock.Scenario("door"), new TaskCompletionSource<bool>());
        Mock.OnGet("/a").InState(door, MockScenario.Started).Reply(201);
        Mock.OnGet("/a").When(_ => moved.Task).Reply(500);
        Mock.OnGet("/a").InState(door, "open").Reply(202);

        var status = Http.StatusAsync("a");
        door.State = "open";
        moved.SetResult(false);

        Assert.Equal(202, await status);
    }

    [Fact]
    public async Task A_stub_that_is_replaced_in_the_middle_of_a_choice_causes_no_miss()
    {
        var replaced = new TaskCompletionSource<bool>();
        var old = Mock.OnGet("/a").Reply(201);
        Mock.OnGet("/a").When(_ => replaced.Task).Reply(500);

        var status = Http.StatusAsync("a");
        Mock.OnGet("/a").Reply(202);
        old.Remove();
        replaced.SetResult(false);

        Assert.Equal(202, await status);
    }

    private static async Task<bool> YieldAsync()
    {
        await Task.Yield();
        return true;
    }

    // A thread each, since the pool would run no more callers at once than there are cores.
    private static async Task<List<int>> CallTogetherAsync(Func<Task<int>> call, int callsEach = CallsEach)
    {
        using var start = new Barrier(Callers);
        var callers = Enumerable
            .Range(0, Callers)
            .Select(_ => Task.Factory.StartNew(CallAsync, default, TaskCreationOptions.LongRunning, TaskScheduler.Default).Unwrap());
        return [.. (await Task.WhenAll(callers).WaitAsync(Patience)).SelectMany(statuses => statuses)];

        async Task<int[]> CallAsync()
        {
            start.SignalAndWait();
            var statuses = new int[callsEach];
            for (var i = 0; i < callsEach; i++)
            {
                statuses[i] = await call();
            }

            return statuses;
        }
    }
}
