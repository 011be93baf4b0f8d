using SpecMock.Integration.EnumFlagsModels;
using SpecMock.Integration.NullInBothOneofBranchesModels;

namespace SpecMock.Integration.Habits;

public sealed class ValueTests
{
    [Theory]
    [InlineData("limits?size=100&tag=a&kind=z&tone=cold", null)]
    [InlineData("limits?size=500", "maximum")]
    [InlineData("limits?tag=", "allowEmptyValue")]
    [InlineData("limits?shade=light", "enum")]
    [InlineData("pages?page=1&size=5", null)]
    [InlineData("pages?page=1&size=5&open=true", null)]
    [InlineData("pages?page=x", "/page type")]
    [InlineData("pages?size=5&open=maybe", "/open type")]
    [InlineData("search?ids=1|2", null)]
    [InlineData("search?ids=1|x", "/ids/1 type")]
    public async Task A_query_is_judged_as_its_service_would(string url, string? violation)
    {
        using var api = new WireFormsMock();
        api.ReplyWithExamples();

        Assert.Equal(violation, await api.Send("GET " + url).ViolationIfAny());
    }

    [Fact]
    public async Task One_and_zero_are_booleans()
    {
        using var api = new VendorHabitsMock();
        var stub = api.Notes.Get().ReplyExample();

        await api.Send("GET notes?all=1");
        await api.Send("GET notes?all=0");

        Assert.Equal([true, false], stub.Calls.Select(call => call.Query.All));
        Assert.Equal(["type"], await api.Send("GET notes?all=2").Violations());
    }

    [Theory]
    [InlineData("[]", null)]
    [InlineData("""[{"op":"remove","path":"/a"}]""", null)]
    [InlineData("""[{"op":"drop","path":"/a"}]""", "/0/op enum")]
    public async Task A_json_patch_is_a_list_though_its_schema_says_object(string patch, string? violation)
    {
        using var api = new VendorHabitsMock();
        api.ReplyWithExamples();

        Assert.Equal(violation, await api.Send("PATCH notes", Body(patch, "application/json-patch+json")).ViolationIfAny());
    }

    [Fact]
    public async Task Flags_combine_in_requests_and_replies()
    {
        using var api = new EnumFlagsMock();
        var stub = api.Rotas.Post().Reply(AtRunTime(new Rota { Days = Days.Mon | Days.Tue, Rights = Rights.Read | Rights.Share }));

        var reply = await api.Send("POST rotas", Json("""{"days":3,"rights":"Read, Write"}""")).Text();

        Assert.Equal("""{"days":3,"rights":"Read, Share"}""", reply);
        Assert.Equal((Days.Mon | Days.Tue, Rights.Read | Rights.Write), (stub.Calls[0].Body.Days, stub.Calls[0].Body.Rights));
        Assert.Equal(
            ["/days enum", "/rights enum"],
            await api.Send("POST rotas", Json("""{"days":8,"rights":"Read, Own"}""")).Violations()
        );
    }

    [Fact]
    public async Task Null_is_valid_where_two_branches_admit_it()
    {
        using var api = new NullInBothOneofBranchesMock();
        api.Lamps.Post().Reply(_ => new Lamp { Tone = null });

        Assert.Equal("""{"tone":null}""", await api.Send("POST lamps", Json("""{"tone":null}""")).Text());
    }

    [Theory]
    [InlineData("08:15:00", null)]
    [InlineData("08:15:00Z", null)]
    [InlineData("25:15:00", "/opens format")]
    public async Task A_time_may_lack_its_offset(string time, string? violation)
    {
        using var api = new TimeWithoutOffsetMock();
        api.ReplyWithExamples();

        Assert.Equal(violation, await api.Send("POST slots", Json($$"""{"opens":"{{time}}"}""")).ViolationIfAny());
    }

    [Theory]
    [InlineData("byNswag", "format")]
    [InlineData("bySwashbuckle", "format")]
    [InlineData("byAspNet", "pattern")]
    public async Task A_time_span_has_the_spelling_of_dotnet_under_each_generator(string member, string rule)
    {
        using var api = new TimespanFormatsMock();
        api.Leases.Post().Reply(200, new { });

        Assert.Null(await api.Send("POST leases", Json($$"""{"{{member}}":"1.01:30:00"}""")).ViolationIfAny());
        Assert.Equal($"/{member} {rule}", await api.Send("POST leases", Json($$"""{"{{member}}":"PT1H"}""")).ViolationIfAny());
    }

    [Theory]
    [InlineData("piped/1|2", "ids", "[1,2]")]
    [InlineData("spaced/1%202", "ids", "[1,2]")]
    [InlineData("grid?rows=1,2|3", "rows", "[[1,2],[3]]")]
    [InlineData("grid?cells=1%202&cells=3", "cells", "[[1,2],[3]]")]
    [InlineData("grid?cells=1%202", "cells", "[[1,2]]")]
    public async Task The_lists_of_Swagger_are_decoded_at_every_level(string url, string name, string expected)
    {
        using var api = new SwaggerListsMock();
        object read = null;
        api.Piped.Get(Any.Value).Reply(request => Note(request.Path.Ids));
        api.Spaced.Get(Any.Value).Reply(request => Note(request.Path.Ids));
        api.Grid.Get().Reply(request => Note(name == "rows" ? request.Query.Rows : request.Query.Cells));

        await api.Send("GET " + url);

        Assert.Equal(expected, System.Text.Json.JsonSerializer.Serialize(read));

        MockReply Note(object value)
        {
            read = value;
            return MockReply.Of(204);
        }
    }

    [Fact]
    public async Task A_security_scheme_may_be_named_by_its_uri()
    {
        using var api = new WireFormsMock(new MockOptions { CheckSecurity = true });
        api.ReplyWithExamples();

        Assert.Equal(["security"], await api.Send("GET locked").Violations());
        Assert.Equal(204, await api.Send("GET locked", null, "X-Key: k").Status());
    }

    [Fact]
    public async Task A_refusal_or_miss_that_a_profile_would_lift_says_so()
    {
        const string Hint = "A service with the profile AspNetCore takes this";
        using var api = new CratesMock();
        api.Crates.Get().WithQuery(page: 2).Reply();

        Assert.Contains(Hint, (await Assert.ThrowsAsync<ContractViolationException>(() => api.Send("GET api/Crates?term=a"))).Message);
        Assert.Contains(Hint, (await api.Send("GET api/Crates?Term=a&page=2").Miss()).Message);
        Assert.DoesNotContain(Hint, (await Assert.ThrowsAsync<ContractViolationException>(() => api.Send("GET api/Crates"))).Message);
        Assert.DoesNotContain(Hint, (await api.Send("GET api/Crates?Term=a&Page=3").Miss()).Message);
    }
}
