using SpecMock.Released.ShopModels;
using SpecMock.Released.StudioModels;

namespace SpecMock.Released;

/// <summary>
/// Runs mocks that version 0.1.0 (commit ea3f5fb) generated from shop.yaml and studio.yaml, as a user's compiled library would.
/// The .g.cs files in this folder are never regenerated or edited: if they stop compiling or a test fails, fix the engine.
/// </summary>
public class ReleasedMockTests
{
    [Fact]
    public async Task Routes_match_and_read_their_parameters()
    {
        using var api = new ShopMock();
        api.Users.Get(Any.Value).Reply(request => new() { Id = request.Path.Id, Name = "Ada" });
        api.Users.Get(9).Reply404(new() { Title = "None" });
        var list = api.Users.Get().WithQuery(role: Role.SupportAgent).WithHeaders(xTenant: "acme").Reply([], xTotalCount: 0);

        Assert.Equal("""{"id":7,"name":"Ada"}""", await api.Send("GET users/7").Text());
        Assert.Equal(404, await api.Send("GET users/9").Status());
        var response = await api.Send("GET users?role=support-agent&tags=a&tags=b", null, "X-Tenant: acme");
        Assert.Equal(["0"], response.Headers.GetValues("X-Total-Count"));
        Assert.Equal(["a", "b"], list.Calls[0].Query.Tags);
        await api.Send("GET users?role=admin", null, "X-Tenant: acme").Miss();
    }

    [Fact]
    public async Task Bodies_are_matched_by_a_model_or_a_predicate()
    {
        using var api = new ShopMock();
        api.Users.Post().WithBody(new() { Name = "Ada" }).Reply409(new() { Title = "Taken" });
        api.Users.Post().WithBody(user => user.Role == Role.Admin).Reply403(new() { Title = "Refused" });

        Assert.Equal(409, await api.Send("POST users", Json("""{"name":"Ada"}""")).Status());
        Assert.Equal(403, await api.Send("POST users", Json("""{"name":"Lin","role":"admin"}""")).Status());
    }

    [Fact]
    public void Models_and_enums_keep_their_wire_form()
    {
        var user = User.Parse("""{"id":1,"name":"Ada"}""") with { Role = Role.SupportAgent, Email = null };
        var credits = new Credits { AdditionalProperties = new Dictionary<string, long> { ["takes"] = 3 } };

        Assert.Equal(User.Parse("""{"id":1,"name":"Ada","role":"support-agent","email":null}"""), user);
        Assert.Equal("""{"takes":3}""", credits.ToJson());
        Assert.Equal(3, credits.AdditionalProperties["takes"]);
    }

    [Fact]
    public async Task Unions_convert_from_and_to_their_branches()
    {
        using var api = new StudioMock();
        api.Instruments.Query().WithBody(wanted => wanted.IsHorn).Reply(new Drum { Family = "Drum", Inches = 14 });

        var reply = Instrument.Parse(await api.Send("QUERY instruments", Json("""{"family":"Horn"}""")).Text());

        Assert.False(reply.IsHorn);
        Assert.Equal(14, reply.AsDrum.Inches);
    }

    [Fact]
    public async Task Forms_and_multipart_are_typed()
    {
        const string Fields = "title=Dawn&live=true&cover[w]=3";
        using var api = new StudioMock();
        var tracks = api.Tracks.Post().Reply(request => request.Body);
        var uploads = api.Uploads.Post().Reply(request => request.Body);
        var audio = new ByteArrayContent([1, 2]) { Headers = { ContentType = new("audio/wav") } };

        Assert.Equal(Fields, await api.Send("POST tracks", Form(Fields)).Text());
        await api.Send("POST uploads", new MultipartFormDataContent { { audio, "audio", "dawn.wav" } });

        Assert.Equal(3, tracks.Calls[0].Body.Cover.W);
        Assert.Equal("dawn.wav", uploads.Calls[0].Body.Audio.FileName);
    }

    [Fact]
    public async Task Streams_send_lines_and_events()
    {
        using var api = new StudioMock();
        MixingGetResponseEventsItem[] events = [new() { Event = MixingGetResponseEventsItemEvent.Done, Data = "mixed" }];
        api.Mixing.Get().Reply([new() { Percent = 50 }]).Then.Reply200Events(events.ToAsyncEnumerable());

        Assert.Equal("{\"percent\":50}\n", await api.Send("GET mixing").Text());
        Assert.Equal("event: done\ndata: mixed\n\n", await api.Send("GET mixing").Text());
    }

    [Fact]
    public async Task Examples_come_from_the_stored_contract()
    {
        using var api = new ShopMock();
        api.ReplyWithExamples();
        api.Users.Get(2).ReplyExample("grace");

        Assert.Equal("Grace", User.Parse(await api.Send("GET users/2").Text()).Name);
        Assert.Equal(200, await api.Send("GET orders/1").Status());
        Assert.Matches("^[A-Z]{3}-[0-9]{4}$", Order.Example.Lines[0].Sku);
    }

    [Fact]
    public async Task Requests_and_replies_are_checked_against_the_stored_contract()
    {
        using var api = new ShopMock();
        api.ReplyWithExamples();

        Assert.Equal(["/email format"], await api.Send("POST users", Json("""{"name":"Ada","email":"nobody"}""")).Violations());
        Assert.Equal(["maximum"], await api.Send("GET users?limit=101").Violations());
        Assert.Equal(["status"], Violations(() => api.Users.Get(1).Reply(AtRunTime(500))));
        Assert.Equal(["/id minimum"], Violations(() => api.Users.Get(1).Reply(new User { Id = AtRunTime(0), Name = "Ada" })));
    }
}
