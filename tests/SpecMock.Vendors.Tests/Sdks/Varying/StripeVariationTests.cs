using Stripe;

namespace SpecMock.Vendors.Tests;

public sealed class StripeVariationTests : IDisposable
{
    private readonly HttpMock api = VendorMock.OfCorpus("stripe.yaml");

    public void Dispose() => api.Dispose();

    [CorpusFact]
    public async Task Every_customer_of_today_and_of_a_later_release_is_read()
    {
        var result = await api.VaryAsync(
            async _ => Assert.NotNull((await Connect().V1.Customers.GetAsync("cus_1")).Id),
            MockVariations.Allowed | MockVariations.Future,
            new MockVariationOptions { MaxDepth = 100, MaxRuns = 10_000 }
        );

        Assert.InRange(result.Ran, 100, 10_000);
        Assert.Equal(0, result.LeftOut);
    }

    [CorpusFact]
    public async Task Every_failure_is_an_exception_of_Stripe_or_of_the_network()
    {
        var result = await api.VaryAsync(
            async variation =>
            {
                var error = await Record.ExceptionAsync(() => Connect().V1.Customers.GetAsync("cus_1"));
                Assert.True(variation.IsOriginal ? error is null : error is StripeException or HttpRequestException, error?.ToString());
            },
            MockVariations.Failures
        );

        Assert.Equal(6, result.Ran);
    }

    private StripeClient Connect() => new("made-up", httpClient: new SystemNetHttpClient(api.CreateClient(), maxNetworkRetries: 0));
}
