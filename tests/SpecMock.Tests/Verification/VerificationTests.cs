namespace SpecMock.Tests.Verification;

public sealed class VerificationTests : MockTest
{
    [Theory]
    [InlineData(0, "no calls, at most 2 calls")]
    [InlineData(1, "1 call, at most 2 calls")]
    [InlineData(2, "2 calls, at least 2 calls, at most 2 calls")]
    [InlineData(3, "3 calls, at least 2 calls")]
    public async Task A_count_satisfies_just_the_expectations_that_allow_it(int calls, string satisfied)
    {
        Called[] all = [Called.Never, Called.Once, Called.Twice, Called.Exactly(3), Called.AtLeast(2), Called.AtMost(2)];
        var stub = Shop.Users.Get(1).Reply(Ada);
        await ShopHttp.RepeatAsync("users/1", calls);

        Assert.Equal(satisfied, string.Join(", ", all.Where(expected => Record.Exception(() => stub.Verify(expected)) is null)));
        Assert.Equal(
            satisfied,
            string.Join(", ", all.Where(expected => stub.Expect(expected) is not null && Record.Exception(Shop.Verify) is null))
        );
    }

    [Fact]
    public async Task An_order_allows_other_calls_between_and_may_name_a_stub_twice()
    {
        var (read, delete) = (Shop.Users.Get(1).Reply(Ada), Shop.OnDelete("/users/:id").Reply(204));
        await ShopHttp.StatusesAsync("users/1", "users/1", "DELETE users/1");

        Shop.VerifyOrder(read, delete);
        Shop.VerifyOrder(read, read, delete);
        Assert.Throws<MockVerificationException>(() => Shop.VerifyOrder(delete, read));
        Assert.Throws<ArgumentException>(() => Mock.VerifyOrder(read));
    }

    [Fact]
    public async Task A_condition_on_every_call_fails_for_one_bad_call_and_for_none_at_all()
    {
        var stub = Shop.Users.Get(Any.Value).Reply(Ada);
        Assert.Throws<MockVerificationException>(() => stub.VerifyEach(_ => true));

        await ShopHttp.StatusesAsync("users/1", "users/2");

        stub.VerifyEach(request => request.Path.Id < 3);
        Assert.Throws<MockVerificationException>(() => stub.VerifyEach(request => request.Path.Id < 2));
        Assert.Throws<MockVerificationException>(() => Shop.VerifyEach(request => request.Number == 1));
    }

    [Fact]
    public async Task A_stub_is_pending_until_every_reply_has_been_sent()
    {
        Mock.Fallback().Reply(404);
        Mock.OnGet("/optional").Reply(204).Expect(Called.AtMost(1));
        Stub[] stubs = [Mock.OnGet("/a").Reply(204).Times(2), Mock.OnGet("/b").Reply(500).Then.Reply(204)];

        await Http.StatusesAsync("a", "b");
        Assert.Equal(stubs, Mock.PendingStubs());

        await Http.StatusesAsync("a", "b");
        Mock.VerifyAllUsed();
    }

    [Fact]
    public async Task Waiting_finds_a_call_that_is_yet_to_come_or_that_is_held_up()
    {
        var stub = Shop.Users.Get(Any.Value).Hang();
        Mock.Use((_, _) => new TaskCompletionSource<MockReply>().Task);
        var (typed, held) = (stub.WaitForCallAsync(Timeout.InfiniteTimeSpan), Mock.WaitForCallAsync(_ => true, Timeout.InfiniteTimeSpan));

        _ = (ShopHttp.GetAsync("users/7"), Http.GetAsync("a"));

        Assert.Equal(7, (await typed.WaitAsync(Patience)).Path.Id);
        Assert.Null((await held.WaitAsync(Patience)).Reply);
    }

    [Fact]
    public async Task Waiting_ends_by_its_timeout_even_on_a_stopped_clock_or_by_its_token()
    {
        await Assert.ThrowsAsync<MockVerificationException>(() =>
            Mock.WaitForCallAsync(_ => true, TimeSpan.FromMilliseconds(1)).WaitAsync(Patience)
        );
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            Mock.WaitForCallAsync(_ => true, Patience, new CancellationToken(canceled: true))
        );
    }

    [Fact]
    public async Task The_history_holds_request_reply_stub_and_time_after_the_messages_are_disposed()
    {
        var stub = Mock.OnPost("/a").ReplyText(201, "made");
        using (var request = Requests.Create("POST a", new StringContent("sent")))
        {
            (await Http.SendAsync(request)).Dispose();
        }

        Clock.Advance(TimeSpan.FromMinutes(1));
        await Http.MissAsync("b");

        var (hit, miss) = (Mock.Calls()[0], Mock.Calls()[1]);
        Assert.Equal(
            (true, "sent", "made", stub, Clock.Start),
            (hit.IsMatched, hit.Request.Body.Text, hit.Reply!.Body.Text, hit.Stub, hit.Time)
        );
        Assert.Equal((false, null, Clock.Start.AddMinutes(1)), (miss.IsMatched, miss.Stub, miss.Time));
        Assert.IsType<UnmatchedRequestException>(miss.Exception);
    }

    [Fact]
    public async Task A_full_history_drops_the_oldest_calls_but_counts_and_misses_stay()
    {
        using var mock = new HttpMock(new MockOptions { MaxCalls = 2 });
        using var http = mock.CreateClient();
        var stub = mock.OnGet("/a").Reply(204);

        await http.StatusesAsync("missing", "a", "a", "a", "a");

        Assert.Equal([4, 5], mock.Calls().Select(call => call.Request.Number));
        Assert.Equal((3, 4), (mock.DroppedCallCount(), stub.CallCount));
        Assert.Contains("/missing", Assert.Throws<MockVerificationException>(mock.Verify).Message);
        Assert.Contains("has dropped 3 calls", Assert.Throws<MockVerificationException>(() => mock.VerifyOrder(stub)).Message);
    }

    [Fact]
    public async Task Verify_counts_every_failure_though_it_lists_only_the_first()
    {
        await Http.RepeatAsync("a", 150);

        var report = Assert.Throws<MockVerificationException>(Mock.Verify).Message;

        Assert.StartsWith("The mock found 150 problems.", report);
        Assert.EndsWith("Only the first 10 failed requests are listed.", report);
    }

    [Fact]
    public async Task A_log_whose_test_has_ended_does_not_fail_a_late_request()
    {
        using var mock = new HttpMock(
            new MockOptions { Log = _ => throw new InvalidOperationException("There is no currently active test.") }
        );
        using var http = mock.CreateClient();
        mock.OnGet("/a").Reply(204);

        Assert.Equal(204, await http.StatusAsync("a"));
    }
}
