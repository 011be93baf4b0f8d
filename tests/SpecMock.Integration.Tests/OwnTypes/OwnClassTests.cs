using System.Text.Json;
using System.Text.Json.Serialization;
using SpecMock.Integration.OwnTypesModels;
using SpecMock.Integration.ShopModels;

namespace SpecMock.Integration.OwnTypes;

public sealed record UserDto(int Id, string Name, string? Email);

public sealed class OwnClassTests : IDisposable
{
    private readonly ShopMock api = new();

    public void Dispose() => api.Dispose();

    [Fact]
    public void A_model_converts_to_and_from_a_class()
    {
        // begin-snippet: from-object
        var dto = new UserDto(1, "Ada", "ada@example.com");

        User user = User.FromObject(dto);

        Assert.Equal("Ada", user.Name);
        Assert.Equal(dto, user.ToObject<UserDto>());
        // end-snippet
    }

    [Fact]
    public void FromObject_adds_no_example_and_leaves_out_a_null_that_cannot_be()
    {
        var user = User.FromObject(
            new
            {
                Name = "Ada",
                Email = (string?)null,
                Role = (string?)null,
            }
        );

        Assert.Equal("""{"name":"Ada","email":null}""", user.ToJson());
        Assert.Equal(["required"], Violations(() => api.Users.Get(1).Reply(AtRunTime(user))));
    }

    [Fact]
    public void A_misspelt_member_is_refused_in_both_directions()
    {
        var from = Assert.Throws<ArgumentException>(() => User.FromObject(AtRunTime<object>(new Misspelt("Ada"))));
        var to = Assert.Throws<InvalidOperationException>(() => As<Misspelt>(User.Example));
        var text = Assert.Throws<ArgumentException>(() => User.FromObject(AtRunTime<object>("{}")));

        Assert.Contains("/nmae is not a declared property; did you mean 'name'?", from.Message, StringComparison.Ordinal);
        Assert.Contains("/nmae is not a declared property; did you mean 'name'?", to.Message, StringComparison.Ordinal);
        Assert.Contains("use User.Parse", text.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_predicate_takes_the_body_as_a_class()
    {
        // begin-snippet: with-own-body
        api.Users.Post().WithBody((UserDto user) => user.Name == "Lin").ReplyExample();
        // end-snippet

        Assert.Equal(201, await api.Send("POST users", Json("""{"name":"Lin"}""")).Status());
        await api.Send("POST users", Json("""{"name":"Ada"}""")).Miss();
    }

    [Fact]
    public async Task A_body_that_the_class_cannot_hold_is_a_miss_that_says_so()
    {
        api.Users.Post().WithBody((WithEnum user) => user.Role == Rank.Admin).ReplyExample();
        var body = """{"name":"Lin","role":"admin"}""";

        var miss = await api.Send("POST users", Json(body)).Miss();
        var options = new JsonSerializerOptions(JsonSerializerDefaults.Web) { Converters = { new JsonStringEnumConverter() } };
        api.Users.Post().WithBody((WithEnum user) => user.Role == Rank.Admin, options).ReplyExample();

        Assert.Contains("cannot be read as WithEnum at $.role", miss.Message, StringComparison.Ordinal);
        Assert.Equal(201, await api.Send("POST users", Json(body)).Status());
    }

    [Fact]
    public void A_predicate_over_a_misspelt_member_is_refused_unless_that_is_waived()
    {
        Assert.Equal(["/nmae additionalProperties"], Violations(() => Route<Misspelt>().ReplyExample()));
        Assert.Equal(0, Route<Misspelt>().Waive("additionalProperties", "/nmae").ReplyExample().CallCount);

        ShopRoutes.UsersPostRoute Route<T>() => api.Users.Post().WithBody((T _) => true);
    }

    [Fact]
    public async Task A_form_is_read_as_a_class_too()
    {
        using var events = new OwnTypesMock();
        events.Events.Post().WithBody((EventDto sent) => sent.Id == 5).Reply();

        Assert.Equal(204, await events.Send("POST events", Form("event_id=5&object=event&version=2")).Status());
    }

    [Fact]
    public void A_property_may_have_the_name_of_a_conversion()
    {
        var link = Link.FromObject(new { fromObject = "a", toObject = "b" });

        Assert.Equal(("a", "b"), (link.FromObject, link.ToObject));
        Assert.Equal("b", link.ToObject<Dictionary<string, string>>()["toObject"]);
    }

    private static T As<T>(User user) => user.ToObject<T>();

    private enum Rank
    {
        Admin,
    }

    private sealed record Misspelt(string Nmae);

    private sealed record WithEnum(Rank Role);

    private sealed record EventDto([property: JsonPropertyName("event_id")] long Id);
}
