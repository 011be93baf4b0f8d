using RichardSzalay.MockHttp;
using WireMock.RequestBuilders;
using WireMock.ResponseBuilders;
using WireMock.Server;

namespace SpecMock.Benchmarks;

/// <summary>A whole test in each library: a new mock, one stub, one call, and disposal.</summary>
internal static class WholeTests
{
    private const string Json = """{"id":42,"name":"Ada"}""";

    public static bool HasStripe =>
#if STRIPE
        true;
#else
        false;
#endif

    public static async Task<string> MockHttp()
    {
        using var mock = new MockHttpMessageHandler();
        mock.When(HttpMethod.Get, "https://shop.example.com/v1/users/42").Respond("application/json", Json);
        using var http = mock.ToHttpClient();
        return await http.GetStringAsync("https://shop.example.com/v1/users/42");
    }

    public static async Task<string> WireMock()
    {
        using var server = WireMockServer.Start("http://127.0.0.1:0");
        server
            .Given(Request.Create().WithPath("/v1/users/42").UsingGet())
            .RespondWith(Response.Create().WithHeader("Content-Type", "application/json").WithBody(Json));
        using var http = server.CreateClient();
        return await http.GetStringAsync("/v1/users/42");
    }

    public static async Task<string> Typed()
    {
        using var api = new ShopMock();
        api.Users.Get(42).Reply(new ShopModels.User { Id = 42, Name = "Ada" });
        using var http = api.CreateClient();
        return await http.GetStringAsync("https://shop.example.com/v1/users/42");
    }

    public static async Task<string> Strings()
    {
        using var mock = new HttpMock();
        mock.OnGet("https://shop.example.com/v1/users/42").ReplyJson(200, Json);
        using var http = mock.CreateClient();
        return await http.GetStringAsync("https://shop.example.com/v1/users/42");
    }

    /// <summary>With Stripe's smallest reply, so that only the document's size differs.</summary>
    public static async Task<string> Stripe()
    {
#if STRIPE
        using var api = new StripeMock();
        api.Coupons.Delete("co_42")
            .Reply(
                new StripeModels.DeletedCoupon
                {
                    Id = "co_42",
                    Deleted = true,
                    Object = StripeModels.DeletedCouponObject.Coupon,
                }
            );
        using var http = api.CreateClient();
        return await (await http.DeleteAsync("https://api.stripe.com/v1/coupons/co_42")).Content.ReadAsStringAsync();
#else
        return await Task.FromResult("");
#endif
    }
}
