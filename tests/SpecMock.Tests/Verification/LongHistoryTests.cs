using System.Net.Http.Json;
using System.Reflection;

namespace SpecMock.Tests.Verification;

/// <summary>Older calls are stored in a compact form, which must not show.</summary>
public sealed class LongHistoryTests : MockTest
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(16)]
    [InlineData(17)]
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

    [Theory]
    [InlineData(100)]
    [InlineData(1000)]
    public async Task Old_calls_keep_their_headers_and_bodies_and_their_computed_replies(int capacity)
    {
        const int Sent = 300;
        using var mock = new HttpMock(new MockOptions { MaxCalls = capacity });
        using var http = mock.CreateClient();
        mock.OnPost("/echo")
            .Reply(request =>
                MockReply
                    .Bytes(201, request.Body.Bytes.ToArray(), "application/x-echo")
                    .WithReasonPhrase($"Echo {request.Number}")
                    .WithHeader("X-Note", request.Headers["X-Note"]!)
                    .WithHeader("X-Note", "again")
            );
        for (var number = 1; number <= Sent; number++)
        {
            using var content = new ByteArrayContent(BodyOf(number)) { Headers = { { "X-Note", $"note {number}" } } };
            await http.PostAsync("echo", content);
        }

        var calls = mock.Calls();
        Assert.Equal(Math.Min(capacity, Sent), calls.Count);
        Assert.All(calls, call =>
        {
            var number = call.Request.Number;
            Assert.Equal($"note {number}", call.Request.Headers["X-Note"]);
            Assert.Equal(BodyOf(number), call.Request.Body.Bytes.ToArray());
            Assert.Equal($"201 application/x-echo, Echo {number}", $"{call.Reply}, {call.Reply!.ReasonPhrase}");
            Assert.Equal([$"note {number}", "again"], call.Reply.Headers.All("X-Note"));
            Assert.Equal(BodyOf(number), call.Reply.Body.Bytes.ToArray());
        });

        // From empty to 6 KB, in no order.
        static byte[] BodyOf(long number) => [.. Enumerable.Range((int)number, (int)(number * number * 37 % 6000)).Select(i => (byte)i)];
    }

    [Fact]
    public async Task An_old_call_has_the_very_reply_of_its_stub_and_a_cut_off_one_stays_cut_off()
    {
        var preset = MockReply.Text(200, "preset");
        Mock.OnGet("/preset").Reply(preset);
        Mock.OnGet("/cut").Reply(_ => MockReply.Text(200, "cut here").CutOffAfter(3));
        using var cut = await Http.GetAsync("cut", HttpCompletionOption.ResponseHeadersRead);
        for (var i = 0; i < 100; i++)
        {
            await Http.GetAsync("preset");
        }

        var calls = Mock.Calls();
        Assert.Same(preset, calls[1].Reply);
        Mock.OnGet("/again").Reply(calls[0].Reply!);
        await Assert.ThrowsAsync<HttpRequestException>(() => Http.GetAsync("again"));
    }

    [Fact]
    public void Folding_a_reply_accounts_for_every_field()
    {
        string[] packed = ["Content", "HeaderFields"];
        string[] keepingItWhole = ["Chunks", "ChunksAreItems", "Source", "Fault", "Error", "CutOffAt"];
        const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        var outlined = typeof(MockReply).GetNestedType("Outline", Any)!.GetProperties().Select(property => property.Name);
        var stored = typeof(MockReply).GetProperties(Any).Where(property => property.CanWrite).Select(property => property.Name);

        Assert.Equal(["CheckedFor"], stored.Except([.. packed, .. keepingItWhole, .. outlined]));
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
