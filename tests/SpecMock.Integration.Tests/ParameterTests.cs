using SpecMock.Integration.ShopModels;
using SpecMock.Integration.StudioModels;

namespace SpecMock.Integration;

public class ParameterTests
{
    [Fact]
    public async Task Path_styles_are_decoded()
    {
        using var api = new StudioMock();
        var stub = api.Styles.Get([1, 2], ["a b", "c"], new Size { W = 3 }).Reply();

        await api.Send("GET styles/1,2/.a%20b.c/;w=3;h=4");

        Assert.Equal(4, stub.Calls[0].Path.Matrix.H);
        await api.Send("GET styles/2,1/.a%20b.c/;w=3").Miss();
        Assert.Equal(["required"], await api.Send("GET styles/1,2/a/;w=3").Violations());
    }

    [Fact]
    public async Task Query_header_and_cookie_styles_are_decoded()
    {
        var visit = Guid.NewGuid();
        using var api = new StudioMock();
        var stub = api.Search.Get().WithQuery(ids: [1, 2], depth: 3).WithHeaders(xFlags: ["a", "b"]).WithCookies(visit: visit).Reply();

        await api.Send(
            "GET search?ids=1,2&pipes=a%7Cb&size[w]=5&offset=10&count=2&near=%7B%22h%22:7%7D&depth=3",
            null,
            "X-Flags: a, b",
            $"Cookie: other=1; visit={visit.ToString().ToUpperInvariant()}"
        );

        var query = stub.Calls[0].Query;
        Assert.Equal(["a", "b"], query.Pipes);
        Assert.Equal(
            ("""{"w":5}""", """{"offset":10,"count":2}""", 7, 3),
            (query.Size.ToJson(), query.Page.ToJson(), query.Near.H, query.Depth.AsInteger)
        );
        Assert.Null(query.Since);
    }

    [Theory]
    [InlineData("GET users/42")]
    [InlineData("GET users/042")]
    [InlineData("GET users/%342")]
    public async Task Values_are_compared_as_their_type(string request)
    {
        using var api = new ShopMock();
        api.Users.Get(42).ReplyExample();

        Assert.Equal(200, await api.Send(request).Status());
    }

    [Fact]
    public async Task An_instant_matches_at_any_offset_and_an_encoded_comma_still_separates_numbers()
    {
        using var api = new StudioMock();
        api.Search.Get().WithQuery(since: new DateTimeOffset(2031, 5, 6, 7, 0, 0, TimeSpan.Zero), ids: [1, 2]).Reply();

        Assert.Equal(204, await api.Send("GET search?since=2031-05-06T09:00:00%2B02:00&ids=1%2C2").Status());
    }

    [Fact]
    public async Task Matchers_fit_typed_parameters()
    {
        using var api = new ShopMock();
        api.Users.Get()
            .WithQuery(limit: Any.Where<int>(limit => limit > 5), role: Any.Absent, tags: Any.Containing("b"))
            .WithHeaders(xTenant: Any.Matching("^eu-"))
            .Reply([]);

        Assert.Equal(200, await api.Send("GET users?limit=6&tags=a&tags=b", null, "x-tenant: eu-1").Status());
        Assert.Contains(
            "expected limit => limit > 5, actual 5",
            (await api.Send("GET users?limit=5&tags=b", null, "x-tenant: eu-1").Miss()).Message
        );
        await api.Send("GET users?limit=6&tags=b&role=admin", null, "x-tenant: eu-1").Miss();
        await api.Send("GET users?limit=6&tags=a", null, "x-tenant: eu-1").Miss();
        await api.Send("GET users?limit=6&tags=b", null, "x-tenant: us-1").Miss();
    }

    [Theory]
    [InlineData("GET users/0", "minimum")]
    [InlineData("GET users/x", "type")]
    [InlineData("GET users/4294967296", "format")]
    [InlineData("GET users?limit=101", "maximum")]
    [InlineData("GET users?limit=1&limit=2", "type")]
    [InlineData("GET users?role=Admin", "enum")]
    public async Task A_wrong_parameter_breaks_the_contract(string request, string rule)
    {
        using var api = new ShopMock();
        api.ReplyWithExamples();

        Assert.Equal([rule], await api.Send(request).Violations());
    }

    [Fact]
    public async Task An_enum_parameter_uses_its_wire_value()
    {
        using var api = new ShopMock();
        var stub = api.Users.Get().WithQuery(role: Role.SupportAgent).Reply([]);

        await api.Send("GET users?role=support-agent&undeclared=1");

        Assert.Equal(Role.SupportAgent, stub.Calls[0].Query.Role);
        Assert.Equal("1", stub.Calls[0].Raw.Query["undeclared"]);
    }
}
