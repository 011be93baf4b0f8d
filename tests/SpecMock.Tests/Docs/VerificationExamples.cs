namespace SpecMock.Tests.Docs;

public sealed class VerificationExamples : Examples
{
    [Fact]
    public async Task Counts_are_expected_or_verified()
    {
        // begin-snippet: verify-counts
        var read = api.Users.Get(1).Reply(User.Example).Expect(Called.AtLeast(1));
        var delete = api.Users.Delete(1).Reply();

        await shop.GetAsync("users/1");

        api.Verify();
        read.Verify(Called.Once);
        delete.Verify(Called.Never);
        // end-snippet
    }

    [Fact]
    public async Task Order_conditions_and_use_are_verified()
    {
        // begin-snippet: verify-order
        var read = api.Users.Get(Any.Value).Reply(User.Example);
        var delete = api.Users.Delete(1).Reply();

        await shop.GetAsync("users/1");
        Assert.Equal([delete], api.PendingStubs());
        await shop.DeleteAsync("users/1");

        api.VerifyOrder(read, delete);
        read.VerifyEach(request => request.Path.Id == 1);
        api.VerifyEach(request => request.Uri.Scheme == "https");
        api.VerifyAllUsed();
        // end-snippet
    }

    [Fact]
    public async Task A_call_is_awaited()
    {
        // begin-snippet: verify-wait
        var create = api.Users.Post().Reply(User.Example);

        _ = Task.Run(() => shop.PostAsJsonAsync("users", new { name = "Lin" }));

        var request = await create.WaitForCallAsync(TimeSpan.FromSeconds(30));
        Assert.Equal("Lin", request.Body.Name);
        // end-snippet
    }

    [Fact]
    public async Task The_history_reads_with_linq()
    {
        // begin-snippet: verify-history
        mock.OnGet("/search").Reply(200);
        await http.GetAsync("search?q=cats");
        await http.GetAsync("search?q=dogs");

        Assert.Equal(["cats", "dogs"], mock.Calls().Where(call => call.IsMatched).Select(call => call.Request.Query["q"]));
        Assert.Equal(0, mock.DroppedCallCount());
        // end-snippet
    }

    [Fact]
    public async Task The_log_masks_credentials()
    {
        // begin-snippet: verify-log
        var lines = new List<string>();
        using var logged = new HttpMock(
            new MockOptions
            {
                Log = lines.Add,
                VerboseLog = true,
                SecretNames = ["pin"],
            }
        );
        logged.OnGet("/balance").Reply(200, 12);

        using var client = logged.CreateClient();
        await client.GetAsync("balance?pin=1234");
        Assert.StartsWith("GET http://localhost/balance?pin=*** -> 200 application/json", lines[0]);
        // end-snippet
    }
}
