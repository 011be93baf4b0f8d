using System.Text;
using SpecMock.Integration.ShopModels;
using SpecMock.Integration.StudioModels;

namespace SpecMock.Integration;

public class BodyTests
{
    [Fact]
    public async Task A_body_is_matched_by_a_model_a_predicate_or_a_subset()
    {
        using var api = new ShopMock();
        api.Users.Post().WithBody(new() { Name = "a" }).Reply403(new() { Title = "model" });
        api.Users.Post().WithBody(user => user.Name == "b").Reply403(new() { Title = "predicate" });
        api.Users.Post().WithBody(new { name = Any.Matching("^c"), role = Role.Admin }).Reply403(new() { Title = "subset" });

        Assert.Contains("model", await api.Send("POST users", Json("""{"name":"a","tags":[]}""")).Text());
        Assert.Contains("predicate", await api.Send("POST users", Json("""{"name":"b"}""")).Text());
        Assert.Contains("subset", await api.Send("POST users", Json("""{"name":"cd","role":"admin"}""")).Text());
        await api.Send("POST users", Json("""{"name":"cd"}""")).Miss();
    }

    [Fact]
    public async Task A_callback_is_sync_or_async_and_may_choose_its_status()
    {
        using var api = new ShopMock();
        api.Users.Get(1).Reply(request => new() { Id = request.Path.Id, Name = "sync" });
        api.Users.Get(2)
            .Reply(async request =>
            {
                await Task.Yield();
                return new() { Id = request.Path.Id, Name = "async" };
            });
        api.Users.Get(Any.Where<int>(id => id > 2))
            .Reply(request => request.Path.Id == 3 ? request.Reply(User.Example) : request.Reply404(new() { Title = "none" }));
        api.Users.Delete(1).Reply(async request => await Task.FromResult(request.Reply()));

        Assert.Equal("""{"id":1,"name":"sync"}""", await api.Send("GET users/1").Text());
        Assert.Equal("""{"id":2,"name":"async"}""", await api.Send("GET users/2").Text());
        Assert.Equal(
            (200, 404, 204),
            (await api.Send("GET users/3").Status(), await api.Send("GET users/4").Status(), await api.Send("DELETE users/1").Status())
        );
    }

    [Fact]
    public async Task A_number_is_a_body_or_a_status_by_its_argument_name()
    {
        using var api = new StudioMock();
        api.Count.Get().Reply(body: 404).Then.Reply(status: 404);

        Assert.Equal("404", await api.Send("GET count").Text());
        Assert.Equal(404, await api.Send("GET count").Status());
    }

    [Fact]
    public async Task A_nested_form_is_typed_in_both_directions()
    {
        const string Fields = "title=A%20%26%20B&live=true&moods=calm&moods=warm&cover[w]=3&takes[0][percent]=5&takes[1][percent]=6";
        using var api = new StudioMock();
        var stub = api.Tracks.Post().Reply(request => request.Body);

        Assert.Equal(Fields, await api.Send("POST tracks", Form(Fields.Replace("%20", "+"))).Text());
        await api.Send("POST tracks", Form("title=7&moods[]=calm"));

        Assert.Equal(
            new TrackForm
            {
                Title = "A & B",
                Live = true,
                Moods = ["calm", "warm"],
                Cover = new() { W = 3 },
                Takes = [new() { Percent = 5 }, new() { Percent = 6 }],
            },
            stub.Calls[0].Body
        );
        Assert.Equal(new TrackForm { Title = "7", Moods = ["calm"] }, stub.Calls[1].Body);
        Assert.Equal(["/takes/0/percent maximum"], await api.Send("POST tracks", Form("title=a&takes[0][percent]=101")).Violations());
    }

    [Fact]
    public async Task Multipart_with_files_is_typed_in_both_directions()
    {
        using var api = new StudioMock();
        var stub = api.Uploads.Post().WithBody(upload => upload.Audio.FileName == "é.wav").Reply(request => request.Body);
        var parts = new MultipartFormDataContent
        {
            {
                new ByteArrayContent([0, 13, 10, 255]) { Headers = { ContentType = new("audio/wav") } },
                "audio",
                "é.wav"
            },
            { new StringContent("120"), "bpm" },
            { Json("""{"w":3}"""), "cover" },
            { new ByteArrayContent([1]), "stems", "one.wav" },
        };

        // The reply is multipart too, so it can be sent straight back.
        await api.Send("POST uploads", (await api.Send("POST uploads", parts)).Content);

        var body = stub.Calls[0].Body;
        Assert.Equal([0, 13, 10, 255], body.Audio.Bytes);
        Assert.Equal(
            ("audio/wav", 120, 3, "one.wav"),
            (body.Audio.ContentType, body.Bpm, body.Cover.W, Assert.Single(body.Stems).FileName)
        );
        Assert.Equal(body, stub.Calls[1].Body);
        Assert.Equal(["syntax"], await api.Send("POST uploads", Body("no parts", "multipart/form-data; boundary=x")).Violations());
    }

    [Fact]
    public async Task Text_and_bytes_are_typed_in_both_directions()
    {
        using var api = new StudioMock();
        api.Lyrics.Put().WithBody("là").Reply(request => request.Body + "!");
        api.Cover.Put().WithBody([1, 2]).Reply([3]);

        Assert.Equal("là!", await api.Send("PUT lyrics", new StringContent("là", Encoding.Latin1)).Text());
        var thumbnail = await api.Send("PUT cover", new ByteArrayContent([1, 2]) { Headers = { ContentType = new("image/png") } });
        Assert.Equal("image/jpeg", thumbnail.Content.Headers.ContentType.MediaType);
        Assert.Equal([3], await thumbnail.Content.ReadAsByteArrayAsync());
        Assert.Equal(["maxLength"], await api.Send("PUT lyrics", new StringContent(new string('a', 21))).Violations());
        Assert.Equal(["mediaType"], await api.Send("PUT cover", new StringContent("a")).Violations());
    }

    [Theory]
    [InlineData("*/*", "application/json")]
    [InlineData("application/vnd.studio+json", "application/vnd.studio+json")]
    [InlineData("application/json;q=0.5, application/xml", "application/xml")]
    [InlineData("audio/*", "audio/wav")]
    [InlineData("text/html", "application/json")]
    public async Task Accept_chooses_among_the_media_types_of_a_status(string accept, string expected)
    {
        using var api = new StudioMock();
        api.Tracks.Get("a").Reply200Xml("<track/>", xPlays: 1);
        api.Tracks.Get("a").Reply200Wav([1], xPlays: 1);
        api.Tracks.Get("a").Reply(new() { Title = "a" }, xPlays: 1);
        api.Tracks.Get("b").ReplyExample();

        Assert.Equal(expected, (await api.Send("GET tracks/a", null, "Accept: " + accept)).Content.Headers.ContentType.MediaType);
        Assert.Equal(expected, (await api.Send("GET tracks/b", null, "Accept: " + accept)).Content.Headers.ContentType.MediaType);
    }

    [Fact]
    public async Task Response_headers_are_typed()
    {
        using var api = new StudioMock();
        api.Tracks.Get("a").Reply(new() { Title = "a" }, xPlays: 7, xMoods: ["calm", "warm"]);

        var headers = (await api.Send("GET tracks/a")).Headers;

        Assert.Equal(("7", "calm,warm"), (headers.GetValues("X-Plays").Single(), headers.GetValues("X-Moods").Single()));
    }

    [Fact]
    public async Task Sequences_are_typed_by_their_item_schema()
    {
        using var api = new StudioMock();
        api.Mixing.Get()
            .Reply([new() { Percent = 1 }, new() { Percent = 100 }])
            .Then.Reply200Events([new() { Event = MixingGetResponseEventsItemEvent.Done, Data = "a\nb" }])
            .Then.Reply([new() { Percent = AtRunTime(101) }]);

        Assert.Equal("{\"percent\":1}\n{\"percent\":100}\n", await api.Send("GET mixing").Text());
        Assert.Equal("event: done\ndata: a\ndata: b\n\n", await api.Send("GET mixing").Text());
        Assert.Equal(["/0/percent maximum"], await api.Send("GET mixing").Violations());
    }

    [Fact]
    public async Task The_query_method_of_openapi_3_2_is_a_route()
    {
        using var api = new StudioMock();
        api.Instruments.Query().WithBody(wanted => wanted.IsHorn).Reply(new Horn { Family = "Horn", Valves = 3 });

        Assert.Equal("""{"family":"Horn","valves":3}""", await api.Send("QUERY instruments", Json("""{"family":"Horn"}""")).Text());
        Assert.Equal(["required"], await api.Send("QUERY instruments", Json("""{"family":"Drum"}""")).Violations());
    }
}
