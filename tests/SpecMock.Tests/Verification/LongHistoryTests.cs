using System.Net.Http.Json;

namespace SpecMock.Tests.Verification;

/// <summary>Older calls are stored in a compact form, which must not show.</summary>
public sealed class LongHistoryTests : MockTest
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(100)]
    [InlineData(1000)]
    public async Task The_latest_calls_come_back_whole_and_in_order(int capacity)
    {
        const int Sent = 300;
        using var shop = new ShopMock(new MockOptions { MaxCalls = capacity, TimeProvider = Clock });
        using var http = shop.CreateClient();
        var start = Clock.GetUtcNow();
        var put = shop.Users.Put(Any.Value).Reply(Ada);
        for (var id = 1; id <= Sent; id++)
        {
            Clock.Advance(TimeSpan.FromSeconds(1));
            await http.PutAsJsonAsync($"users/{id}?note={new string('é', id % 40)}", new { name = $"n{id}" });
        }

        var ids = Enumerable.Range(1, Sent).TakeLast(capacity).ToList();
        Assert.Equal(
            ids.Select(id => (id, $"n{id}", id % 40)),
            put.Calls.Select(call => (call.Path.Id, call.Body.Name, call.Raw.Query["note"]!.Length))
        );
        Assert.Equal(
            ids.Select(id => ((long)id, start.AddSeconds(id), 200)),
            shop.Calls().Select(call => (call.Request.Number, call.Time, call.Reply!.Status))
        );
        Assert.Equal((Sent - ids.Count, Sent), (shop.DroppedCallCount(), put.CallCount));
    }

    [Fact]
    public async Task An_old_call_keeps_its_identity_its_path_values_its_failure_and_its_late_reply()
    {
        var gate = new MockGate();
        Mock.OnGet("/slow").Reply(202).After(gate);
        Mock.OnGet("/items/:id").Reply(204);
        await Http.GetAsync("items/seen");
        var seen = Mock.Calls()[0];
        await Http.GetAsync("items/unseen");
        await Assert.ThrowsAsync<UnmatchedRequestException>(() => Http.GetAsync("nowhere"));
        var slow = Http.GetAsync("slow");

        for (var i = 0; i < 200; i++)
        {
            await Http.GetAsync("items/1");
        }

        gate.Open();
        await slow;

        var calls = Mock.Calls();
        Assert.Same(seen, calls[0]);
        Assert.Same(calls[1], Mock.Calls()[1]);
        Assert.Equal("unseen", calls[1].Request.Path["id"]);
        Assert.IsType<UnmatchedRequestException>(calls[2].Exception);
        Assert.Equal(202, calls[3].Reply!.Status);
    }
}
