using System.Net;
using System.Text.Json;
using SpecMock.Integration.ShopModels;

namespace SpecMock.Integration.OwnTypes;

public sealed class ReplyLikeTests : IDisposable
{
    private readonly ShopMock api = new();

    public void Dispose() => api.Dispose();

    [Fact]
    public async Task The_members_are_laid_over_the_example()
    {
        // begin-snippet: reply-like
        api.Users.Get(7).ReplyLike(new { name = "Lin" });
        api.Users.Get(8).ReplyLike(new UserDto(8, "Grace", Email: null));
        api.Users.Get(9).ReplyLike(404, new { title = "No such user" });
        api.Users.Get().ReplyLike(new[] { new { id = 1 }, new { id = 2 } });
        // end-snippet

        Assert.Equal("""{"id":1,"name":"Lin","role":"admin"}""", await api.Send("GET users/7").Text());
        Assert.Equal("""{"id":8,"name":"Grace","role":"admin","email":null}""", await api.Send("GET users/8").Text());
        var problem = await api.Send("GET users/9");
        Assert.Equal(
            (HttpStatusCode.NotFound, "application/problem+json"),
            (problem.StatusCode, problem.Content.Headers.ContentType!.MediaType)
        );
        Assert.Equal("No such user", Problem.Parse(await problem.Content.ReadAsStringAsync()).Title);
        var users = JsonSerializer.Deserialize<User[]>(await api.Send("GET users").Text())!;
        Assert.Equal([1, 2], users.Select(user => user.Id));
        Assert.Equal(users[0], users[1] with { Id = 1 });
    }

    [Fact]
    public async Task Options_name_the_members_and_required_headers_come_from_the_example()
    {
        using var events = new OwnTypesMock();
        var snakeCase = new JsonSerializerOptions { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };
        events.Events.Get().ReplyLike(HttpStatusCode.OK, new { EventId = 5 }, snakeCase);

        var response = await events.Send("GET events");

        Assert.Equal(5, OwnTypesModels.Event.Parse(await response.Content.ReadAsStringAsync()).EventId);
        Assert.Equal("v1", response.Headers.NonValidated["ETag"].ToString());
    }

    [Fact]
    public async Task The_items_of_a_sequence_are_laid_over_its_example_item()
    {
        using var events = new OwnTypesMock();
        events.Feed.Get().ReplyLike(new[] { new { toObject = "a" }, new { toObject = "b" } });

        var lines = (await events.Send("GET feed").Text()).Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(["a", "b"], lines.Select(line => OwnTypesModels.Link.Parse(line).ToObject));
        Assert.Throws<ArgumentException>(() => events.Feed.Get().ReplyLike(new { toObject = "a" }));
    }

    [Fact]
    public void A_misspelt_member_is_refused_with_the_name_that_was_meant()
    {
        var lines = AtRunTime<object>(new { lines = new[] { new { quantty = 1 }, new { quantty = 2 } } });

        var error = Assert.Throws<ContractViolationException>(() => api.Orders.Get(1).ReplyLike(lines));

        var text = Assert.Single(error.Violations).ToString();
        Assert.StartsWith("body at /lines/0/quantty: is not a declared property; did you mean 'quantity'?", text, StringComparison.Ordinal);
        Assert.EndsWith(""".Waive("additionalProperties", "/lines/*/quantty")""", text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_result_is_checked_as_any_reply_is()
    {
        Assert.Equal(["/id minimum"], Violations(() => api.Users.Get(1).ReplyLike(AtRunTime<object>(new { id = 0 }))));
        Assert.Equal(["/name type"], Violations(() => api.Users.Get(1).ReplyLike(AtRunTime<object>(new { name = (string?)null }))));
        Assert.Equal(["status"], Violations(() => api.Users.Get(1).ReplyLike(AtRunTime(500), new { title = "Down" })));
        Assert.Equal(["body"], Violations(() => api.Users.Delete(1).ReplyLike(AtRunTime(204), new { id = 1 })));
        Assert.Throws<ArgumentException>(() => api.Users.Get(1).ReplyLike(AtRunTime<object>("""{"id":1}""")));
    }

    [Fact]
    public async Task A_waiver_or_a_model_lets_an_undeclared_member_through()
    {
        var extra = new { nickname = "al" };
        api.Users.Get(1).Waive("additionalProperties", "/nickname").ReplyLike(extra);
        api.Users.Get(2).OffSpec().ReplyLike(extra);
        var user = User.Example;
        user["nickname"] = "al";
        api.Users.Get().ReplyLike(new[] { user });

        foreach (var path in new[] { "users/1", "users/2", "users" })
        {
            Assert.Matches("\"nickname\":\"al\"}]?$", await api.Send("GET " + path).Text());
        }
    }
}
