using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using static SpecMock.Tests.Support.Requests;

namespace SpecMock.Tests.Verification;

/// <summary>Snapshots of the failure messages, each of which must be enough to act on.</summary>
public sealed class MessageTests : MockTest
{
    [Fact]
    public async Task A_body_that_differs_is_shown_by_its_pointer()
    {
        Mock.OnPost("/orders")
            .WithBody(
                new
                {
                    customer = Any.Value,
                    note = Any.Absent,
                    channel = Any.Matching("^web"),
                    lines = new[] { new { sku = "A", quantity = 2 } },
                }
            )
            .Reply(201);
        Mock.OnPost("/orders").WithExactBody(new { customer = 1 }).Reply(201);

        await MatchAsync(
            await Http.MissAsync("POST orders", Json("""{"customer":1,"channel":"web","lines":[{"sku":"A","quantity":3}]}"""))
        );
    }

    [Fact]
    public async Task Every_failed_condition_is_shown_with_the_text_of_a_predicate()
    {
        Shop.Users.Get()
            .WithQuery(limit: Any.Where<int>(limit => limit <= 10))
            .WithHeader("X-Trace", Any.Value)
            .When(request => request.Query.Role == Role.Admin)
            .Reply([]);
        Shop.Orders.Get(1).ReplyExample();

        await MatchAsync(await ShopHttp.MissAsync("users?limit=20"));
    }

    [Fact]
    public async Task A_stub_that_is_used_up_or_in_another_state_says_so()
    {
        Shop.Users.Get(1).Reply(Ada).Times(2).Named("first reads");
        Shop.Users.Get(1).InState(Shop.Scenario("account"), "restored").Reply(Ada);
        await ShopHttp.RepeatAsync("users/1", 2);

        await MatchAsync(await ShopHttp.MissAsync("users/1"));
    }

    [Fact]
    public async Task A_hidden_stub_names_the_line_of_the_one_that_hides_it()
    {
        var hidden = Shop.Users.Get(1).Reply(Ada);
        var line = NextLine();
        Shop.OnGet("/users/:id").Reply(200, Ada);
        await ShopHttp.GetAsync("users/1");

        var message = Failure(() => hidden.Verify(Called.Once));

        Assert.EndsWith($"hidden by the stub at MessageTests.cs:{line}", message);
        await MatchAsync(message);
    }

    [Fact]
    public async Task A_lost_base_path_is_named()
    {
        using var feed = new FeedMock();
        using var http = feed.CreateClient();
        feed.Prices.Get("ACME").Reply();

        await MatchAsync(await http.MissAsync("/prices/ACME"), await http.MissAsync("/api/prices/ACME"));
    }

    [Fact]
    public async Task A_request_that_reaches_no_operation_is_told_the_nearest()
    {
        using var pinned = new ShopMock("https://staging.example.com/v1");
        using var http = pinned.CreateClient();

        await MatchAsync(
            await ShopHttp.MissAsync("PATCH users/1"),
            await ShopHttp.MissAsync("user/1"),
            await ShopHttp.MissAsync("users/1/"),
            await ShopHttp.MissAsync("Users"),
            await ShopHttp.MissAsync("OPTIONS users/1", null, "Origin: https://app.example.com", "Access-Control-Request-Method: PUT"),
            await http.MissAsync("https://shop.example.com/v1/users")
        );
    }

    [Fact]
    public async Task Verify_numbers_all_its_problems()
    {
        Shop.Users.Get(1).Reply(Ada).Expect(Called.Once);
        Shop.Users.Delete(2).Reply().Expect(Called.Once);
        await ShopHttp.StatusesAsync("users/1", "users/1", "DELETE users/3");
        await Record.ExceptionAsync(() => ShopHttp.GetAsync("users?limit=500"));

        await MatchAsync(Failure(Shop.Verify));
    }

    [Fact]
    public async Task The_other_checks_list_the_calls_that_they_saw()
    {
        var (login, pay) = (Mock.OnPost("/login").Reply(204), Mock.OnPost("/pay").Reply(204).Times(2));
        var refund = Mock.OnPost("/refund").Require(request => request.Query["id"] is not null).Reply(204);
        await Http.StatusesAsync("POST pay", "POST login", "POST refund");

        await MatchAsync(
            Failure(() => Mock.VerifyOrder(login, pay)),
            Failure(() => Mock.VerifyEach(request => request.Uri.AbsolutePath != "/pay")),
            Failure(Mock.VerifyAllUsed),
            (await Assert.ThrowsAsync<MockVerificationException>(() => refund.WaitForCallAsync(TimeSpan.Zero))).Message
        );
    }

    [Fact]
    public async Task A_group_lists_its_mocks_and_their_origins()
    {
        using var feed = new FeedMock();
        using var http = new MockGroup(Shop, feed, Mock).CreateClient();

        await MatchAsync(await http.MissAsync("https://other.example.com/a"));
    }

    [Fact]
    public async Task The_verbose_log_shows_headers_bodies_and_explanations()
    {
        var log = new List<string>();
        using var shop = new ShopMock(new MockOptions { Log = log.Add, VerboseLog = true });
        using var http = shop.CreateClient();
        shop.Users.Post().Reply(Ada, location: "/v1/users/1").Named("create");
        shop.Users.Get(2).Fail(NetworkFault.ConnectionReset);

        await http.CallAsync("POST users", Json("""{"name":"Ada"}"""), "Authorization: Bearer abc");
        await Record.ExceptionAsync(() => http.GetAsync("users/2"));
        await http.MissAsync("users/3");

        await MatchAsync([.. log]);
    }

    private static int NextLine([CallerLineNumber] int line = 0) => line + 1;

    private static string Failure(Action verify) => Assert.Throws<MockVerificationException>(verify).Message;

    private static async Task MatchAsync(params string[] messages) =>
        await Verify(Regex.Replace(string.Join("\n\n----\n\n", messages), @"(?<=\.(cs|yaml):)\d+", "LINE"))
            .UseDirectory("Snapshots")
            .DisableDiff();
}
