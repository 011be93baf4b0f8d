using SpecMock.Benchmarks.ShopModels;

namespace SpecMock.Benchmarks;

/// <summary>Reading one item and one page from a fake with 100,000 items, beside one with 100.</summary>
internal static class FakeBenchmarks
{
    private const int Few = 100;
    private const int Many = 100_000;
    private const double Limit = 2;

    public static async Task RunAsync(Report report)
    {
        using var small = Filled(Few);
        using var large = Filled(Many);
        using var toSmall = small.CreateClient();
        using var toLarge = large.CreateClient();

        // A prime stride reads all over the store, so that the processor's cache does not flatter the large one.
        var turn = 0L;
        var measured = await Turns.MeasureAsync(
            () => toLarge.GetByteArrayAsync($"users/{1 + (++turn * 7919 % Many)}"),
            () => toSmall.GetByteArrayAsync($"users/{1 + (++turn * 7919 % Few)}"),
            () => toLarge.GetByteArrayAsync("users?limit=20"),
            () => toSmall.GetByteArrayAsync("users?limit=20")
        );
        report.AtMost(Limit, "A fake's item among 100,000", "µs", measured[0].Microseconds, "among 100", measured[1].Microseconds);
        report.AtMost(Limit, "A fake's page of 20 among 100,000", "µs", measured[2].Microseconds, "among 100", measured[3].Microseconds);
    }

    private static ShopMock Filled(int count)
    {
        var api = new ShopMock(new MockOptions { MaxCalls = 100 });
        var users = api.ReplyWithState().Items<User>();
        for (var id = 1; id <= count; id++)
        {
            users.Add(new User { Id = id, Name = "Ada" });
        }

        return api;
    }
}
