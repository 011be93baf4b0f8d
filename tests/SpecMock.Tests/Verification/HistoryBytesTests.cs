using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SpecMock.Tests.Verification;

public sealed class HistoryBytesTests : IDisposable
{
    private const int Size = 10_000;

    // Room for three bodies, with their URLs and headers.
    private readonly HttpMock mock = new(new MockOptions { MaxHistoryBytes = (3 * Size) + (Size / 2) });

    private HttpClient Http => field ??= mock.CreateClient();

    private IEnumerable<long> Numbers => mock.Calls().Select(call => call.Request.Number);

    public void Dispose() => mock.Dispose();

    [Fact]
    public void The_default_is_256_MiB() => Assert.Equal(256 << 20, new MockOptions().MaxHistoryBytes);

    [Fact]
    public async Task The_oldest_calls_go_and_counts_and_failures_stay()
    {
        var upload = mock.OnPost("/upload").Reply(204);
        await Http.MissAsync("POST nowhere", Body(Size));
        for (var i = 0; i < 5; i++)
        {
            await Http.PostAsync("upload", Body(Size));
        }

        Assert.Equal([4, 5, 6], Numbers);
        Assert.Equal((3, 5, 3), (mock.DroppedCallCount(), upload.CallCount, upload.Calls.Count));
        Assert.Contains("POST http://localhost/nowhere", Assert.Throws<MockVerificationException>(mock.Verify).Message);
        Assert.Contains("MaxHistoryBytes above 35000", Assert.Throws<MockVerificationException>(() => mock.VerifyOrder(upload)).Message);
    }

    [Fact]
    public async Task The_latest_call_stays_however_large_and_clearing_frees_the_room()
    {
        mock.OnAny("/a").Reply(204);
        await Http.RepeatAsync("a", 200);
        await Http.PostAsync("a", Body(10 * Size));
        Assert.Equal([201], Numbers);

        mock.ClearCalls();
        await Http.PostAsync("a", Body(3 * Size));
        await Http.GetAsync("a");
        Assert.Equal([1, 2], Numbers);
    }

    [Fact]
    public async Task A_shared_reply_counts_once_and_a_computed_one_each_time()
    {
        mock.OnGet("/fixed").ReplyBytes(200, new byte[Size]);
        mock.OnGet("/computed").Reply(_ => MockReply.Bytes(200, new byte[Size]));

        await Http.RepeatAsync("fixed", 100);
        Assert.Equal(0, mock.DroppedCallCount());
        await Http.RepeatAsync("computed", 4);
        Assert.Equal([102, 103, 104], Numbers);
    }

    [Fact]
    public async Task A_compressed_body_counts_as_what_it_unpacks_to()
    {
        mock.OnPost("/a").Reply(204);
        for (var i = 0; i < 4; i++)
        {
            var packed = Compression.Of(new string('a', Size), "gzip");
            await Http.PostAsync("a", new ByteArrayContent(packed) { Headers = { ContentEncoding = { "gzip" } } });
        }

        Assert.Equal([2, 3, 4], Numbers);
    }

    [Fact]
    public async Task Of_the_dropped_misses_only_the_first_keeps_its_body()
    {
        var bodies = new List<WeakReference>();
        mock.Use(
            (request, next) =>
            {
                bodies.Add(WeakBodyOf(request));
                return next();
            }
        );
        for (var i = 0; i < 10; i++)
        {
            await Http.MissAsync("POST nowhere", Body(Size));
        }

        GC.Collect();

        Assert.Equal([0, 7, 8, 9], Enumerable.Range(0, 10).Where(i => bodies[i].IsAlive));
    }

    private static ByteArrayContent Body(int length) => new(new byte[length]) { Headers = { ContentType = new("image/png") } };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference WeakBodyOf(MockRequest request)
    {
        Assert.True(MemoryMarshal.TryGetArray(request.Body.Bytes, out var bytes));
        return new WeakReference(bytes.Array);
    }
}
