using BenchmarkDotNet.Attributes;

namespace SpecMock.Benchmarks;

/// <summary>The usual size beside ten times that: 1,000 stubs each set up and called, and a checked body of 10 KB.</summary>
public class GrowthBenchmarks
{
    /// <summary>Ten times the work, with a quarter more for noise and for caches that no longer hold it all.</summary>
    internal const double Linear = 12.5;

    private byte[] body = [];
    private HttpClient catalog = null!;

    [Params(1, 10)]
    public int Factor { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        var api = new CatalogMock(new MockOptions { MaxCalls = 100 });
        api.Products.Put().Reply();
        (body, catalog) = (ValidationBenchmarks.Products(10_000 * Factor), api.CreateClient());
    }

    [Benchmark]
    public async Task Stubs()
    {
        using var api = new ShopMock();
        using var http = api.CreateClient();
        for (var id = 1; id <= 1000 * Factor; id++)
        {
            api.Users.Get(id).Reply(new ShopModels.User { Id = id, Name = "Ada" });
            await http.GetStringAsync($"users/{id}");
        }
    }

    [Benchmark]
    public async Task Body() =>
        (
            await catalog.PutAsync("products", new ByteArrayContent(body) { Headers = { ContentType = new("application/json") } })
        ).EnsureSuccessStatusCode();

    internal static Task RunAsync(Report report)
    {
        var measured = Measured.Run<GrowthBenchmarks>();
        foreach (
            var (method, large, usual) in new[]
            {
                (nameof(Stubs), "10,000 stubs, set up and called", "1,000 stubs"),
                (nameof(Body), "A 100 KB request", "10 KB"),
            }
        )
        {
            report.AtMost(Linear, large, "ms", measured.Microseconds(method, 10) / 1000, usual, measured.Microseconds(method, 1) / 1000);
            report.AtMost(Linear, large + ", memory", "KB", measured.Bytes(method, 10) / 1000, usual, measured.Bytes(method, 1) / 1000);
        }

        return Task.CompletedTask;
    }
}
