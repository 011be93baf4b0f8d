using SpecMock.Integration.ShopModels;
using SpecMock.Integration.StudioModels;

namespace SpecMock.Integration.Docs;

/// <summary>The examples of the pages on routes, models and checks.</summary>
public class ManualExamples
{
    [Fact]
    public async Task Parameters()
    {
        using var api = new ShopMock();

        // begin-snippet: typed-parameters
        api.Users.Get(Any.Where<int>(id => id > 100)).ReplyExample();
        var list = api
            .Users.Get()
            .WithQuery(limit: 10, role: Role.Admin, tags: ["a", "b"])
            .WithHeaders(xTenant: Any.Matching("^eu-"))
            .WithCookies(theme: Any.Absent)
            .Reply([]);
        // end-snippet

        Assert.Equal(200, await api.Send("GET users/101").Status());
        await api.Send("GET users?limit=10&role=admin&tags=a&tags=b", null, "X-Tenant: eu-1");
        list.Verify(Called.Once);
    }

    [Fact]
    public async Task Bodies()
    {
        using var api = new ShopMock();

        // begin-snippet: typed-bodies
        api.Users.Post().WithBody(new NewUser { Name = "Ada" }).ReplyExample();
        api.Users.Post().WithBody(user => user.Name.StartsWith('L')).ReplyExample();
        api.Users.Post().WithBody(new { tags = Any.Containing("vip") }).ReplyExample();
        // end-snippet

        await api.Send("POST users", Json("""{"name":"Ada"}"""));
        await api.Send("POST users", Json("""{"name":"Lin"}"""));
        await api.Send("POST users", Json("""{"name":"Bo","tags":["new","vip"]}"""));
        Assert.Empty(api.PendingStubs());
    }

    [Fact]
    public async Task Replies()
    {
        using var api = new ShopMock();

        // begin-snippet: typed-replies
        api.Users.Get().Reply([User.Example], xTotalCount: 1); // 200, with a declared header
        api.Users.Delete(1).Reply(); // 204
        api.Users.Delete(2).Reply403(new() { Title = "Not yours" });
        api.Users.Get(Any.Value)
            .Reply(request =>
                request.Path.Id < 10
                    ? request.Reply(new User { Id = request.Path.Id, Name = "Ada" })
                    : request.Reply404(new() { Title = "No such user" })
            );
        // end-snippet

        Assert.Equal("1", (await api.Send("GET users")).Headers.GetValues("X-Total-Count").Single());
        Assert.Equal((204, 403), (await api.Send("DELETE users/1").Status(), await api.Send("DELETE users/2").Status()));
        Assert.Equal((200, 404), (await api.Send("GET users/9").Status(), await api.Send("GET users/10").Status()));
    }

    [Fact]
    public async Task Examples()
    {
        using var api = new ShopMock();

        // begin-snippet: typed-examples
        api.Users.Get(1).ReplyExample(); // the lowest success status
        api.Users.Get(2).ReplyExample("grace"); // a named example of the document
        api.Users.Get(3).ReplyExample(404);
        api.ReplyWithExamples(); // every request that no stub matches
        // end-snippet

        Assert.Contains("Grace", await api.Send("GET users/2").Text());
        Assert.Equal((404, 200), (await api.Send("GET users/3").Status(), await api.Send("GET orders/1").Status()));
    }

    [Fact]
    public void Models()
    {
        // begin-snippet: models
        var ada = new User
        {
            Id = 1,
            Name = "Ada",
            Role = Role.SupportAgent,
            ["nickname"] = "al",
        };
        var grace = User.Example with { Name = "Grace" };

        Assert.Equal("""{"id":1,"name":"Ada","role":"support-agent","nickname":"al"}""", ada.ToJson());
        Assert.Equal(ada, User.Parse(ada.ToJson()));
        Assert.False(ada.HasKey("email"));
        // end-snippet

        Assert.Equal("Grace", grace.Name);
    }

    [Fact]
    public void Unions()
    {
        // begin-snippet: unions
        Instrument instrument = new Drum { Family = "Drum", Inches = 14 };

        Assert.True(instrument.IsDrum);
        Assert.Equal(14, instrument.AsDrum.Inches);
        Assert.Null(instrument.AsHorn);
        // end-snippet
    }

    [Fact]
    public async Task Failures()
    {
        using var api = new ShopMock();

        // begin-snippet: fail-status
        api.Users.Get(1).Fail(503).Times(2).Then.Reply(User.Example);
        api.Users.Get(2).Fail(429, retryAfter: TimeSpan.FromSeconds(5));
        api.Users.Get(3).Fail(502, "<html>Bad gateway</html>");
        // end-snippet

        Assert.Equal(503, await api.Send("GET users/1").Status());
        Assert.Equal(TimeSpan.FromSeconds(5), (await api.Send("GET users/2")).Headers.RetryAfter.Delta);
        Assert.Equal("text/html", (await api.Send("GET users/3")).Content.Headers.ContentType.MediaType);
    }

    [Fact]
    public async Task Waivers()
    {
        using var api = new ShopMock();

        // begin-snippet: waive
        api.Waive("format"); // one rule, in the whole mock
        api.Waive(MockRule.Required, "/name"); // one rule, at one place
        api.Users.Post().Waive("mediaType").Reply(User.Example); // one rule, for one stub
        // end-snippet

        Assert.Equal(201, await api.Send("POST users", Form("""{"email":"none"}""")).Status());
    }

    [Fact]
    public async Task OffSpec()
    {
        // begin-snippet: off-spec
        using var api = new ShopMock(new MockOptions { CheckSecurity = true });
        api.Orders.Get(1).OffSpec().Reply(503).Then.Reply(Order.Example);
        // end-snippet

        Assert.Equal((503, 200), (await api.Send("GET orders/1").Status(), await api.Send("GET orders/1").Status()));
    }
}
