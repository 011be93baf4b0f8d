using System.Reflection;
using static SpecMock.Tests.Support.Requests;

namespace SpecMock.Tests.Rules;

/// <summary>The promises on which everything else in the engine rests.</summary>
public sealed class EngineRuleTests : MockTest
{
    [Fact]
    public async Task A_request_resolves_to_one_operation_with_literal_segments_before_templates()
    {
        using var feed = new FeedMock();
        using var http = feed.CreateClient();
        feed.Prices.Get(Any.Value).Reply();

        Assert.Equal([204, Miss], await http.StatusesAsync("prices/ACME", "prices/latest"));
        Assert.Equal(["/prices/{symbol}", "/prices/latest"], feed.Calls().Select(call => call.Request.Operation!.Path));
    }

    [Fact]
    public async Task Segments_with_one_hash_stay_apart()
    {
        using var storage = new StorageMock();
        using var http = storage.CreateClient();
        storage.ReplyWithExamples();

        Assert.Equal([201, 202], await http.StatusesAsync("Aa", "BB"));
    }

    [Fact]
    public async Task Parameters_are_decoded_by_their_style_and_compared_as_typed_values()
    {
        using var feed = new FeedMock();
        using var http = feed.CreateClient();
        feed.Prices.Get("A B").WithQuery(days: [1, 2]).Reply();
        Shop.Users.Get(7).Reply(Ada);

        Assert.Equal([204, Miss], await http.StatusesAsync("prices/A%20B?days=1|2", "prices/A%20B?days=2|1"));
        Assert.Equal(200, await ShopHttp.StatusAsync("users/007"));
    }

    [Fact]
    public async Task A_string_route_lies_under_the_base_path_unless_it_is_a_full_url()
    {
        Shop.OnGet("/health").OffSpec().Reply(201);
        Shop.OnGet("https://shop.example.com/health").Reply(202);

        Assert.Equal([201, 202, Miss], await ShopHttp.StatusesAsync("health", "/health", "https://other.example.com/health"));
    }

    [Fact]
    public async Task A_generated_mock_answers_any_origin_until_its_address_is_pinned()
    {
        using var pinned = new ShopMock("https://staging.example.com/base");
        using var http = pinned.CreateClient();
        Array.ForEach([Shop, pinned], shop => shop.Users.Get(1).Reply(Ada));

        Assert.Equal(
            ("https://shop.example.com/v1/", "https://staging.example.com/base/"),
            (ShopHttp.BaseAddress!.AbsoluteUri, http.BaseAddress!.AbsoluteUri)
        );
        Assert.Equal([200, Miss], await ShopHttp.StatusesAsync("http://elsewhere.test/v1/users/1", "http://elsewhere.test/users/1"));
        Assert.Equal([200, Miss, Miss], await http.StatusesAsync("users/1", "/v1/users/1", "https://shop.example.com/base/users/1"));
    }

    [Fact]
    public async Task Limited_stubs_answer_oldest_first_and_then_the_newest_stub_repeats_its_last_reply()
    {
#pragma warning disable SPM109 // That this stub never answers is the point.
        Mock.OnGet("/a").Reply(500);
#pragma warning restore SPM109
        Mock.OnGet("/a").Reply(201).Times(2);
        Mock.OnGet("/:any").Reply(203).Then.Reply(204);
        Mock.OnAny("*").Reply(202).Once();

        Assert.Equal([201, 201, 202, 203, 204, 204], await Http.RepeatAsync("a", 6));
    }

    [Fact]
    public async Task A_miss_throws_and_reaches_no_network()
    {
        Mock.Fallback().Reply(200);
        using var shop = new ShopMock(new MockOptions { Network = Mock.CreateHandler() });
        using var http = shop.CreateClient();

        var miss = await Assert.ThrowsAsync<UnmatchedRequestException>(() => http.GetAsync("users/1"));

        Assert.Equal("/v1/users/1", miss.Request.Uri.AbsolutePath);
        Assert.Empty(Mock.Calls());
    }

    [Fact]
    public async Task A_violation_names_the_operation_the_pointer_the_rule_and_the_value_even_on_a_string_route()
    {
        Shop.OnPost("/users").Reply(201, Ada);

        var error = await Assert.ThrowsAsync<ContractViolationException>(() => ShopHttp.PostAsJsonAsync("users", new { name = 42 }));

        Assert.Equal(
            ("POST /users", true, "/name", "type"),
            (error.Operation.ToString(), error.IsInRequest, error.Violations[0].JsonPointer, error.Violations[0].Rule)
        );
        Assert.Contains("the value is 42", error.Message);
    }

    [Fact]
    public async Task A_fixed_reply_is_checked_at_set_up_and_a_computed_one_when_it_is_sent()
    {
        var broken = Ada;
        broken["name"] = 42;
        Assert.Throws<ContractViolationException>(() => Shop.Users.Get(1).Reply(broken));
        Assert.Empty(Shop.Stubs());

        Shop.Users.Get(1).Reply(_ => broken);
        Assert.False((await Assert.ThrowsAsync<ContractViolationException>(() => ShopHttp.GetAsync("users/1"))).IsInRequest);
    }

    [Theory]
    [InlineData("users/0", true, false, false)]
    [InlineData("users/2", false, true, false)]
    [InlineData("users/1", false, false, true)]
    public async Task Each_check_has_its_own_switch(string url, bool requests, bool replies, bool security)
    {
        Assert.Null(await FailureAsync(new MockOptions { CheckRequests = !requests, CheckReplies = !replies }));
        Assert.IsType<ContractViolationException>(
            await FailureAsync(
                new MockOptions
                {
                    CheckRequests = requests,
                    CheckReplies = replies,
                    CheckSecurity = security,
                }
            )
        );

        async Task<Exception?> FailureAsync(MockOptions options)
        {
            using var shop = new ShopMock(options);
            using var http = shop.CreateClient();
            shop.Users.Get(Any.Value).Reply(request => Ada with { Id = request.Path.Id == 2 ? -1 : 1 });
            return await Record.ExceptionAsync(() => http.GetAsync(url));
        }
    }

    [Fact]
    public async Task Failures_pass_retry_policies_and_Verify_reports_them_after_they_were_swallowed()
    {
        Exception[] swallowed =
        [
            await Record.ExceptionAsync(() => ShopHttp.GetAsync("users/1")),
            await Record.ExceptionAsync(() => ShopHttp.GetAsync("users/0")),
        ];

        Shop.Dispose();
        var report = Assert.Throws<MockVerificationException>(Shop.Verify);

        Assert.All(swallowed, error => Assert.IsNotAssignableFrom<HttpRequestException>(error));
        Assert.All(swallowed, error => Assert.Contains(error.Message, report.Message));
    }

    [Fact]
    public async Task Two_mocks_of_one_document_share_nothing()
    {
        using var other = new ShopMock();
        using var http = other.CreateClient();
        Shop.Users.Get(1).Reply(Ada);
        Shop.Scenario("s").State = "moved";

        Assert.Equal(Miss, await http.StatusAsync("users/1"));
        Assert.Equal(MockScenario.Started, other.Scenario("s").State);
        Shop.Verify();
    }

    [Fact]
    public void The_engine_has_no_static_field_that_can_be_assigned()
    {
        var assignable =
            from type in typeof(HttpMock).Assembly.GetTypes()
            where !type.Name.StartsWith('<')
            from field in type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            where !field.IsInitOnly && !field.IsLiteral && !field.IsDefined(typeof(ThreadStaticAttribute))
            select $"{type}.{field.Name}";

        Assert.Empty(assignable);
    }

    [Fact]
    public void Making_a_mock_does_not_read_its_document()
    {
        // Reading would throw, since this class carries no contract.
        using var mock = new MockWithNoContract();

        Assert.Throws<ArgumentException>(mock.Operations);
    }

    private sealed class MockWithNoContract() : HttpMock(typeof(MockWithNoContract), null, null);
}
