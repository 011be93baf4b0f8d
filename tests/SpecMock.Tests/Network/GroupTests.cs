using static SpecMock.Tests.Support.Requests;

namespace SpecMock.Tests.Network;

public sealed class GroupTests : MockTest
{
    [Fact]
    public async Task A_request_goes_by_pinned_address_then_by_servers_then_by_full_url_stubs()
    {
        using var pinned = new HttpMock("https://eu.feed.example.com");
        using var feed = new FeedMock();
        using var http = new MockGroup(Mock, feed, Shop, pinned).CreateClient();
        pinned.Fallback().Reply(201);
        feed.Prices.Get(Any.Value).Reply();
        Shop.Users.Get(1).Reply(Ada);
        Mock.OnGet("https://*.example.com/*").Reply(202);

        Assert.Equal(
            [201, 204, 200, 202, 202],
            await http.StatusesAsync(
                "https://eu.feed.example.com/api/v3/prices/A",
                "https://us.feed.example.com/api/v3/prices/A",
                "https://shop.example.com/v1/users/1",
                "https://shop.example.com/logo",
                "https://cdn.example.com/a"
            )
        );
    }

    [Fact]
    public async Task Mocks_that_share_an_origin_are_told_apart_by_their_paths()
    {
        using var root = new HttpMock("https://gateway.test");
        using var shop = new ShopMock("https://gateway.test/shop");
        using var feed = new FeedMock("https://gateway.test/shop");
        using var http = new MockGroup(root, shop, feed).CreateClient();

        await http.StatusesAsync("health", "shop/users/1", "shop/prices", "shop/unknown");

        Assert.Equal((1, 2, 1), (root.Calls().Count, shop.Calls().Count, feed.Calls().Count));
    }

    [Fact]
    public async Task Verify_reports_strays_beside_the_problems_of_each_mock()
    {
        var group = new MockGroup(Shop, Mock);
        using var http = group.CreateClient();
        Mock.OnGet("https://auth.test/keys").Reply(204).Expect(Called.Once);

        Assert.Equal([Miss, Miss, Miss], await http.StatusesAsync("https://stray.test/", "users/1", "https://auth.test/other"));

        Assert.StartsWith(
            "The group found 4 problems.\n\n1) No mock of the group answers GET https://stray.test/",
            Assert.Throws<MockVerificationException>(group.Verify).Message
        );
        Assert.Equal((1, 1), (Shop.Calls().Count, Mock.Calls().Count));
    }

    [Fact]
    public void A_redirect_leads_from_one_mock_to_another_and_cookies_stay_with_their_host()
    {
        using var http = new MockGroup(Shop, Mock).CreateClient(
            new MockClientOptions { AllowAutoRedirect = true, CookieContainer = new() }
        );
        Shop.OnGet("/login").OffSpec().Reply(302).WithCookie(new Cookie("a", "1")).WithHeader("Location", "https://auth.test/");
        Mock.OnGet("https://auth.test/")
            .WithCookie("a", Any.Absent)
            .Reply(302)
            .WithHeader("Location", "https://shop.example.com/v1/users/1");
        Shop.Users.Get(1).WithCookie("a", 1).Reply(Ada);

        using var response = http.Send(Create("login"));

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
    }

    [Fact]
    public void A_group_needs_a_mock() => Assert.Throws<ArgumentException>(() => new MockGroup());
}
