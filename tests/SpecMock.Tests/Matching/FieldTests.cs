using System.Text.RegularExpressions;
using static SpecMock.Tests.Support.Requests;

namespace SpecMock.Tests.Matching;

public sealed class FieldTests : MockTest
{
    private static readonly Dictionary<string, Matcher> Matchers = new()
    {
        ["text"] = "a",
        ["number"] = 10,
        ["flag"] = true,
        ["regex"] = new Regex("^a+$"),
        ["predicate"] = Any.Where<int>(value => value > 5),
        ["present"] = Any.Value,
        ["absent"] = Any.Absent,
        ["negated"] = Any.Not("a"),
    };

    [Theory]
    [InlineData("text", "a", "A")]
    [InlineData("text", "a", null)]
    [InlineData("number", "10.0", "11")]
    [InlineData("flag", "True", "false")]
    [InlineData("regex", "aaa", "ab")]
    [InlineData("predicate", "6", "5")]
    [InlineData("predicate", "6", "six")]
    [InlineData("present", "", null)]
    [InlineData("absent", null, "a")]
    [InlineData("negated", "b", "a")]
    [InlineData("negated", null, "a")]
    public async Task Every_matcher_works_on_a_query_field_a_header_a_cookie_and_a_form_field(
        string name,
        string? accepted,
        string? refused
    )
    {
        Mock.OnGet("/query").WithQuery("f", Matchers[name]).Reply(204);
        Mock.OnGet("/header").WithHeader("F", Matchers[name]).Reply(204);
        Mock.OnGet("/cookie").WithCookie("f", Matchers[name]).Reply(204);
        Mock.OnPost("/form").WithBody(new { f = Matchers[name] }).Reply(204);

        Assert.Equal([204, 204, 204, 204], await SendAsync(accepted));
        Assert.Equal([Miss, Miss, Miss, Miss], await SendAsync(refused));

        async Task<List<int>> SendAsync(string? value)
        {
            var pair = value is null ? "g=1" : "f=" + value;
            return
            [
                await Http.StatusAsync("query?other=1&" + pair),
                await Http.StatusAsync("header", null, pair.Replace("=", ": ")),
                await Http.StatusAsync("cookie", null, "Cookie: other=1; " + pair),
                await Http.StatusAsync("POST form", new StringContent("other=1&" + pair, null, "application/x-www-form-urlencoded")),
            ];
        }
    }

    [Fact]
    public async Task A_repeated_field_matches_by_one_value_by_all_in_order_or_by_some_in_any_order()
    {
        Mock.OnGet("/one").WithQuery("t", "b").Reply(204);
        Mock.OnGet("/all").WithQuery("t", new[] { "a", "b" }).Reply(204);
        Mock.OnGet("/some").WithQuery("t", Any.Containing("b", new Regex("^a"))).Reply(204);

        Assert.Equal(
            [204, 204, Miss, 204, Miss],
            await Http.StatusesAsync("one?t=a&t=b", "all?t=a&t=b", "all?t=b&t=a", "some?t=c&t=b&t=a", "some?t=b")
        );
    }

    [Fact]
    public async Task A_header_matches_by_one_item_of_its_list_and_a_content_type_without_its_charset()
    {
        Mock.OnPost("/a").WithHeader("accept", "text/html").WithHeader("Content-Type", "application/json").Reply(204);

        Assert.Equal(204, await Http.StatusAsync("POST a", Json("{}"), "Accept: text/plain, text/html"));
        Assert.Equal(Miss, await Http.StatusAsync("POST a", new StringContent("{}"), "Accept: text/html"));
    }

    [Fact]
    public async Task A_typed_route_takes_declared_and_undeclared_fields_together()
    {
        Shop.Users.Get()
            .WithQuery(limit: Any.Where<int>(limit => limit > 5), role: Any.Absent)
            .WithCookies(theme: "dark")
            .WithHeader("X-Trace", Any.Value)
            .Reply([]);

        Assert.Equal(200, await ShopHttp.StatusAsync("users?limit=6", null, "Cookie: theme=dark", "X-Trace: 1"));
        Assert.Equal(Miss, await ShopHttp.StatusAsync("users?limit=6&role=admin", null, "Cookie: theme=dark", "X-Trace: 1"));
        Assert.Equal(Miss, await ShopHttp.StatusAsync("users?limit=6", null, "Cookie: theme=dark"));
    }

    [Fact]
    public async Task A_path_value_can_be_narrowed_by_name()
    {
        Mock.OnGet("/users/:id").WithPath("id", Any.Matching(@"^\d+$")).Reply(204);

        Assert.Equal([204, Miss], await Http.StatusesAsync("users/12", "users/me"));
    }

    [Fact]
    public async Task Predicates_may_be_asynchronous_and_later_conditions_still_count()
    {
        Shop.Users.Get(Any.Value)
            .When(async request =>
            {
                await Task.Yield();
                return request.Path.Id % 2 == 0;
            })
            .When(request => request.Path.Id < 10)
            .Reply(Ada);

        Assert.Equal([200, Miss, Miss], await ShopHttp.StatusesAsync("users/2", "users/3", "users/12"));
    }

    [Fact]
    public async Task The_nth_call_counts_only_requests_that_meet_the_conditions()
    {
        Shop.Users.Get(1).OnCall(2).Reply404(new() { Title = "Gone" });
        Shop.Users.Get(Any.Value).Reply(Ada);

        Assert.Equal([200, 200, 404, 200], await ShopHttp.StatusesAsync("users/1", "users/2", "users/1", "users/1"));
    }

    [Fact]
    public async Task A_route_can_be_reused_since_narrowing_leaves_it_unchanged()
    {
        var route = Mock.OnGet("/a");
        route.WithQuery("x", 1).Reply(201);
        route.WithQuery("y", 1).Reply(202);

        Assert.Equal([201, 202], await Http.StatusesAsync("a?x=1", "a?y=1"));
    }

    [Fact]
    public async Task A_request_that_a_guard_refuses_uses_up_no_reply_and_moves_no_scenario()
    {
        var order = Mock.Scenario("order");
        var pay = Mock.OnPost("/pay/:id").Require(request => request.Path["id"] == "1").Reply(204).Once().MovesTo(order, "paid");

        Assert.Equal(400, await Http.StatusAsync("POST pay/2"));
        Assert.Equal((MockScenario.Started, 0), (order.State, pay.CallCount));
        Assert.Equal(204, await Http.StatusAsync("POST pay/1"));
        Assert.Equal("paid", order.State);
    }

    [Fact]
    public async Task A_guards_own_reply_is_held_to_the_document_unless_the_stub_is_off_spec()
    {
        Shop.Users.Get(1).Require(_ => false).Reply(Ada);
        Shop.Users.Get(2).Require(_ => false, MockReply.Of(401)).OffSpec().Reply(Ada);
        Shop.Users.Get(3).Require(_ => false, MockReply.Of(401)).Reply(Ada);

        Assert.Equal([400, 401], await ShopHttp.StatusesAsync("users/1", "users/2"));
        await Assert.ThrowsAsync<ContractViolationException>(() => ShopHttp.GetAsync("users/3"));
    }
}
