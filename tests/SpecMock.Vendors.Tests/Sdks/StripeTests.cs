using Stripe;

namespace SpecMock.Vendors.Tests;

public sealed class StripeTests : IDisposable
{
    private static readonly Dictionary<string, Func<StripeClient, Task<object>>> Calls = new()
    {
        ["create a customer"] = async client => (await client.V1.Customers.CreateAsync(new() { Email = "ada@example.com" })).Id,
        ["get a customer"] = async client => (await client.V1.Customers.GetAsync("cus_1")).Email,
        ["update a customer"] = async client =>
            (await client.V1.Customers.UpdateAsync("cus_1", new() { Metadata = new() { ["tier"] = "gold" } })).Id,
        ["delete a customer"] = async client => (await client.V1.Customers.DeleteAsync("cus_1")).Deleted,
        ["list customers"] = async client => (await client.V1.Customers.ListAsync(new() { Limit = 3 })).Data,
        ["page through customers"] = async client => await client.V1.Customers.ListAutoPagingAsync().ReadAll(),
        ["page through a search"] = async client =>
            await client.V1.Customers.SearchAutoPagingAsync(new() { Query = "name:'Ada'" }).ReadAll(),
        ["create a payment"] = async client =>
            (await client.V1.PaymentIntents.CreateAsync(new() { Amount = 500, Currency = "usd" })).ClientSecret,
        ["confirm a payment"] = async client =>
            (await client.V1.PaymentIntents.ConfirmAsync("pi_1", new() { PaymentMethod = "pm_1" })).Status,
        ["get a charge, expanded"] = async client => (await client.V1.Charges.GetAsync("ch_1", new() { Expand = ["customer"] })).CustomerId,
        ["page through charges"] = async client => await client.V1.Charges.ListAutoPagingAsync().ReadAll(),
        ["refund"] = async client => (await client.V1.Refunds.CreateAsync(new() { Charge = "ch_1" })).Id,
        ["create a product"] = async client => (await client.V1.Products.CreateAsync(new() { Name = "Lamp" })).Id,
        ["create a price"] = async client =>
            (
                await client.V1.Prices.CreateAsync(
                    new()
                    {
                        Currency = "usd",
                        UnitAmount = 500,
                        Product = "prod_1",
                    }
                )
            ).Id,
        ["subscribe"] = async client =>
            (await client.V1.Subscriptions.CreateAsync(new() { Customer = "cus_1", Items = [new() { Price = "price_1" }] })).Id,
        ["cancel a subscription"] = async client => (await client.V1.Subscriptions.CancelAsync("sub_1")).Status,
        ["page through invoices"] = async client => await client.V1.Invoices.ListAutoPagingAsync().ReadAll(),
        ["check out"] = async client =>
            (await client.V1.Checkout.Sessions.CreateAsync(new() { Mode = "payment", SuccessUrl = "https://example.com/" })).Url,
        ["get the balance"] = async client => (await client.V1.Balance.GetAsync()).Available,
        ["page through events"] = async client => await client.V1.Events.ListAutoPagingAsync().ReadAll(),
    };

    private readonly HttpMock api = VendorMock.OfCorpus("stripe.yaml");

    public static TheoryData<string> CallNames => [.. Calls.Keys];

    public void Dispose() => api.Dispose();

    [CorpusTheory]
    [MemberData(nameof(CallNames))]
    public Task An_ordinary_call_works(string call) => api.AssertWorks(Calls[call](Connect()));

    private StripeClient Connect()
    {
        // begin-snippet: sdk-stripe
        var client = new StripeClient("made-up", httpClient: new SystemNetHttpClient(api.CreateClient(), maxNetworkRetries: 0));
        // end-snippet
        return client;
    }
}
