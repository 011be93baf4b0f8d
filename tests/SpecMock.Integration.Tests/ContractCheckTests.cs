using SpecMock.Integration.ShopModels;

namespace SpecMock.Integration;

public class ContractCheckTests
{
    [Theory]
    [InlineData(null, null, "body")]
    [InlineData("{\"name\":\"a\"}", "text/plain", "mediaType")]
    [InlineData("{\"name\":", "application/json", "syntax")]
    [InlineData("{\"name\":\"a\",\"email\":\"nobody\"}", "application/json; charset=utf-8", "/email format")]
    public async Task A_wrong_request_body_is_refused_and_uses_no_stub_up(string? body, string? type, string violation)
    {
        using var api = new ShopMock();
        var stub = api.Users.Post().ReplyExample().Once();

        Assert.Equal([violation], await api.Send("POST users", body is null ? null : Body(body, type)).Violations());
        Assert.IsType<ContractViolationException>(Assert.Throws<MockVerificationException>(api.Verify).InnerException);
        stub.Verify(Called.Never);
    }

    [Fact]
    public async Task A_violation_names_operation_pointer_rule_value_and_line()
    {
        using var api = new ShopMock();

        var error = await Assert.ThrowsAsync<ContractViolationException>(() =>
            api.Send("POST users", Json("""{"name":"a","tags":["x",7]}"""))
        );

        Assert.Matches(
            @"POST /users in shop\.yaml:\n  body at /tags/1: must be a string; the value is 7 \(type, shop\.yaml:\d+\)",
            error.Message
        );
        Assert.True(error.IsInRequest);
    }

    [Fact]
    public async Task A_body_where_none_is_declared_is_refused_but_empty_content_is_not()
    {
        using var api = new ShopMock();
        api.Users.Delete(1).Reply();

        Assert.Equal(["body"], await api.Send("DELETE users/1", Json("{}")).Violations());
        Assert.Equal(204, await api.Send("DELETE users/1", Json("")).Status());
    }

    [Fact]
    public void A_wrong_fixed_reply_is_refused_when_it_is_set_up()
    {
        using var api = new ShopMock();

        Assert.Equal(["status"], Violations(() => api.Users.Get(1).Reply(AtRunTime(500))));
        Assert.Equal(["status"], Violations(() => api.Users.Get(1).ReplyExample(AtRunTime(500))));
        Assert.Equal(["body"], Violations(() => api.Users.Get(1).Reply(AtRunTime(200))));
        Assert.Equal(["body"], Violations(() => api.Users.Delete(1).Reply(AtRunTime(204), new { })));
        Assert.Equal(["/id type"], Violations(() => api.Users.Get(1).Reply(200, AtRunTime<object>(new { id = "1", name = "a" }))));
        Assert.Equal(["mediaType"], Violations(() => api.Users.Get(1).ReplyText(AtRunTime(200), "Ada")));
        Assert.Equal(["syntax"], Violations(() => api.Users.Get(1).ReplyJson(200, AtRunTime("{"))));
        Assert.Empty(api.Stubs());
        Assert.Equal(["minimum"], Violations(() => api.Users.Get().Reply([]).WithHeader("x-total-count", AtRunTime("-1"))));
    }

    [Fact]
    public async Task A_computed_reply_a_string_route_and_a_required_header_are_checked_at_the_request()
    {
        using var shop = new ShopMock();
        using var studio = new StudioMock();
        shop.Users.Get(1).Reply(request => new User { Id = -request.Path.Id, Name = "a" });
        shop.OnGet("/orders/:id").Reply(AtRunTime(418));
        studio.Tracks.Get("a").Reply(AtRunTime(StudioModels.Track.Example));
        studio.Tracks.Get("b").Reply(StudioModels.Track.Example).WithHeader("X-Plays", "3");

        Assert.Equal(["/id minimum"], await shop.Send("GET users/1").Violations());
        Assert.Equal(["status"], await shop.Send("GET orders/1").Violations());
        Assert.Equal(["required"], await studio.Send("GET tracks/a").Violations());
        Assert.Equal(200, await studio.Send("GET tracks/b").Status());
    }

    [Fact]
    public async Task A_loose_reply_takes_the_declared_media_type()
    {
        using var api = new ShopMock();
        api.Users.Get(1).Reply(404, new { Title = "none" });

        var response = await api.Send("GET users/1");

        Assert.Equal(
            ("application/problem+json", """{"title":"none"}"""),
            (response.Content.Headers.ContentType.MediaType, await response.Content.ReadAsStringAsync())
        );
    }

    [Fact]
    public async Task OffSpec_covers_the_request_the_reply_and_the_sequence()
    {
        using var api = new ShopMock();
        api.Users.Post().OffSpec().Reply(503).Then.ReplyText(500, "down");

        Assert.Equal((503, 500), (await api.Send("POST users").Status(), await api.Send("POST users").Status()));
        api.Verify();
    }

    [Fact]
    public async Task Each_check_can_be_turned_off()
    {
        using var anyRequest = new ShopMock(new MockOptions { CheckRequests = false });
        using var anyReply = new ShopMock(new MockOptions { CheckReplies = false });
        anyRequest.Users.Post().ReplyExample();
        anyReply.Users.Get(1).Reply(AtRunTime(500));

        Assert.Equal(201, await anyRequest.Send("POST users").Status());
        Assert.Equal(500, await anyReply.Send("GET users/1").Status());
        Assert.Equal(["status"], Violations(() => anyRequest.Users.Get(1).Reply(AtRunTime(500))));
        Assert.Equal(["body"], await anyReply.Send("POST users").Violations());
    }

    [Fact]
    public async Task Security_is_checked_on_request_and_any_alternative_will_do()
    {
        using var api = new ShopMock(new MockOptions { CheckSecurity = true });
        api.ReplyWithExamples();

        Assert.Equal(["security"], await api.Send("GET users").Violations());
        Assert.Equal(["security"], await api.Send("GET users", null, "Authorization: Basic eDp5").Violations());
        Assert.Equal(200, await api.Send("GET users", null, "Authorization: bearer t").Status());
        Assert.Equal(200, await api.Send("GET users", null, "X-Shop-Pass: t").Status());
    }

    [Fact]
    public async Task Examples_answer_by_name_by_status_or_wherever_no_stub_does()
    {
        using var api = new ShopMock();
        api.ReplyWithExamples();
        api.Users.Get(2).ReplyExample("grace");
        api.Users.Get(3).ReplyExample(404);

        Assert.Contains("Ada", await api.Send("GET users/1").Text());
        Assert.Contains("Grace", await api.Send("GET users/2").Text());
        Assert.Equal(404, await api.Send("GET users/3").Status());
        Assert.Equal(Order.Example, Order.Parse(await api.Send("GET orders/1").Text()));
        Assert.Contains("'ada', 'grace'", Assert.Throws<ArgumentException>(() => api.Users.Get(4).ReplyExample(AtRunTime("lin"))).Message);
        await api.Send("GET nowhere").Miss();
    }
}
