namespace SpecMock.Tests.Replies;

public sealed class TimeTests : MockTest
{
    [Fact]
    public async Task A_delay_is_asked_of_the_mocks_clock_for_its_own_step_only()
    {
        var clock = new RecordingClock();
        using var shop = new ShopMock(new MockOptions { TimeProvider = clock });
        using var http = shop.CreateClient();
        shop.Users.Get(1).Reply(Ada).After(TimeSpan.FromHours(1)).Times(2).Then.Reply(Ada);

        Assert.Equal([200, 200, 200], await http.RepeatAsync("users/1", 3));
        Assert.Equal([TimeSpan.FromHours(1), TimeSpan.FromHours(1)], clock.Delays);
    }

    [Fact]
    public async Task Random_delays_stay_in_range_and_follow_the_seed_even_after_a_reset()
    {
        var (first, again, other) = (await DelaysAsync(seed: 1), await DelaysAsync(seed: 1), await DelaysAsync(seed: 2));

        Assert.All(first, delay => Assert.InRange(delay.TotalSeconds, 1, 9));
        Assert.Equal(5, first.Distinct().Count());
        Assert.Equal(first[..5], first[5..]);
        Assert.Equal(first, again);
        Assert.NotEqual(first, other);

        static async Task<List<TimeSpan>> DelaysAsync(int seed)
        {
            var clock = new RecordingClock();
            using var mock = new HttpMock(new MockOptions { TimeProvider = clock, RandomSeed = seed });
            using var http = mock.CreateClient();
            for (var round = 0; round < 2; round++)
            {
                mock.OnGet("/a").Reply(204).After(TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(9));
                await http.RepeatAsync("a", 5);
                mock.Reset();
            }

            return clock.Delays;
        }
    }

    [Fact]
    public async Task A_gate_holds_one_reply_while_a_later_one_passes()
    {
        var gate = new MockGate();
        Shop.Users.Delete(1).Reply().After(gate).Then.Reply404(new() { Title = "Gone" });

        var held = ShopHttp.StatusAsync("DELETE users/1");
        Assert.Equal(404, await ShopHttp.StatusAsync("DELETE users/1"));
        Assert.False(held.IsCompleted);
        gate.Open();

        Assert.Equal(204, await held.WaitAsync(Patience));
    }

    [Theory]
    [InlineData("delay")]
    [InlineData("gate")]
    [InlineData("hang")]
    [InlineData("callback")]
    [InlineData("predicate")]
    [InlineData("middleware")]
    public async Task Every_kind_of_wait_ends_on_cancellation_on_timeout_and_on_disposal(string url)
    {
        var never = new TaskCompletionSource<MockReply>().Task;
        Mock.OnGet("/delay").Reply(204).After(TimeSpan.FromDays(1));
        Mock.OnGet("/gate").Reply(204).After(new MockGate());
        Mock.OnGet("/hang").Hang();
        Mock.OnGet("/callback").Reply(_ => never);
        Mock.OnGet("/predicate").When(async _ => await never is null).Reply(204);
        Mock.OnGet("/middleware").Reply(204).Use((_, _) => never);
        using var caller = new CancellationTokenSource();
        using var hasty = Mock.CreateClient();
        hasty.Timeout = TimeSpan.FromMilliseconds(10);
        var (cancelled, timedOut, abandoned) = (Http.GetAsync(url, caller.Token), hasty.GetAsync(url), Http.GetAsync(url));

        await caller.CancelAsync();
        Assert.Equal(
            caller.Token,
            (await Assert.ThrowsAsync<TaskCanceledException>(() => cancelled.WaitAsync(Patience))).CancellationToken
        );
        Assert.IsType<TimeoutException>(
            (await Assert.ThrowsAsync<TaskCanceledException>(() => timedOut.WaitAsync(Patience))).InnerException
        );
        Mock.Dispose();
        await Assert.ThrowsAsync<ObjectDisposedException>(() => abandoned.WaitAsync(Patience));
    }

    [Fact]
    public async Task Faults_combine_with_limits_delays_and_sequences()
    {
        var error = new TimeoutException();
        Shop.Users.Get(1)
            .Fail(NetworkFault.ConnectionRefused)
            .Times(2)
            .Then.Throw(error)
            .After(TimeSpan.FromSeconds(1))
            .Then.Reply(Ada)
            .CutOffAfter(3)
            .Then.Reply(Ada);

        await Assert.ThrowsAsync<HttpRequestException>(() => ShopHttp.GetAsync("users/1"));
        await Assert.ThrowsAsync<HttpRequestException>(() => ShopHttp.GetAsync("users/1"));
        var third = ShopHttp.GetAsync("users/1");
        Assert.False(third.IsCompleted);
        Clock.Advance(TimeSpan.FromSeconds(1));
        Assert.Same(error, await Assert.ThrowsAsync<TimeoutException>(() => third));
        await Assert.ThrowsAsync<HttpRequestException>(() => ShopHttp.GetAsync("users/1"));
        Assert.Equal(200, await ShopHttp.StatusAsync("users/1"));
        Shop.VerifyAllUsed();
    }

    /// <summary>Notes each delay, and lets it pass at once.</summary>
    private sealed class RecordingClock : TimeProvider
    {
        public List<TimeSpan> Delays { get; } = [];

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            Delays.Add(dueTime);
            return base.CreateTimer(callback, state, TimeSpan.Zero, period);
        }
    }
}
