namespace SpecMock.Integration.Awkward;

/// <summary>What the top comments of the documents in specs/awkward say about paths, parameters and responses.</summary>
public class OperationTests
{
    [Fact]
    public async Task Paths_whose_names_collide_are_separate_routes()
    {
        using var api = new OperationIdMissingMock();
        api.LostItems.Get().Reply(["hat"]);

        await api.Send("GET lost/items").Miss();
        await api.Send("GET lost_items").Miss();
        Stub[] others =
        [
            api.Get().Reply(),
            api.LostItems.Delete().Reply(),
            api.LostItems.Get(1).Reply(),
            api.Archive.Get().Reply(),
            api.Lost.Items.Get().Reply(new() { Count = 1 }),
            api.LostUnderscoreItems.Get().Reply(new() { Label = "hat" }),
        ];
        foreach (
            var request in new[] { "GET /", "DELETE lost-items", "GET lost-items/1", "GET archive", "GET lost/items", "GET lost_items" }
        )
        {
            await api.Send(request);
        }

        Assert.All(others, stub => stub.Verify(Called.Once));
        Assert.Equal("""["hat"]""", await api.Send("GET lost-items").Text());
    }

    [Fact]
    public async Task One_name_in_several_places_is_several_parameters()
    {
        using var api = new ParameterSameNameInSeveralPlacesMock();
        var stub = api.Lockers.Get(7).WithQuery(tag: "blue").WithHeaders(tag: true).WithCookies(tag: 2.5m).Reply(new() { Free = true });

        await api.Send("GET lockers/7?tag=blue", null, "tag: true", "Cookie: tag=2.5");

        var call = stub.Calls[0];
        Assert.Equal((7, "blue", true, 2.5m), (call.Path.Tag, call.Query.Tag, call.Headers.Tag, call.Cookies.Tag));
        Assert.Equal(["required"], await api.Send("GET lockers/7").Violations());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Literal_segments_come_before_templates_in_any_order_of_set_up(bool reversed)
    {
        using var api = new PathLiteralAfterTemplateMock();
        Action[] setUp =
        [
            () => api.Rowers.Get(Any.Value).Reply(request => new() { Seat = request.Path.Handle.Length }),
            () => api.Rowers.Me.Get().Reply(new() { Paid = true }),
            () => api.Rowers.Outings.Get("me", Any.Value).Reply(),
            () => api.Rowers.Outings.Latest.Get("me").Reply(8),
        ];
        (reversed ? Enumerable.Reverse(setUp) : setUp).ToList().ForEach(step => step());

        Assert.Equal("""{"paid":true}""", await api.Send("GET rowers/me").Text());
        Assert.Equal("""{"seat":3}""", await api.Send("GET rowers/mel").Text());
        Assert.Equal("8", await api.Send("GET rowers/me/outings/latest").Text());
        Assert.Equal(204, await api.Send("GET rowers/me/outings/8").Status());
    }

    [Fact]
    public async Task Parameters_share_a_segment()
    {
        using var api = new PathTwoParametersInOneSegmentMock();
        api.Charts.Get("north", PathTwoParametersInOneSegmentModels.ChartsGetBySheetAndExtExt.Svg).Reply("chart"u8.ToArray());
        api.Tiles.Get(zoom: 4, col: 10, row: -3).Reply("tile"u8.ToArray());

        Assert.Equal("chart", await api.Send("GET charts/north.svg").Text());
        Assert.Equal("tile", await api.Send("GET tiles/z4/10,-3.png").Text());
        Assert.Null((await api.Send("GET charts/northXsvg").Miss()).Request.Operation);
        Assert.Null((await api.Send("GET tiles/4/10,-3.png").Miss()).Request.Operation);
    }

    [Fact]
    public async Task An_exact_status_beats_its_range_which_beats_default()
    {
        using var api = new ResponseRangesAndDefaultMock();
        api.Crossings.Post()
            .Reply2XX(201, new() { Deck = "B" })
            .Then.Reply202(new() { Place = 2 })
            .Then.Reply409()
            .Then.Reply4XX(422, new() { Reason = "full" })
            .Then.ReplyDefault(503, new() { Minutes = 5 });
        api.Queue.Get().Reply(new() { Place = 1 });

        foreach (
            var (status, body) in new[]
            {
                (201, """{"deck":"B"}"""),
                (202, """{"place":2}"""),
                (409, ""),
                (422, """{"reason":"full"}"""),
                (503, """{"minutes":5}"""),
            }
        )
        {
            var response = api.Send("POST crossings");
            Assert.Equal((status, body), (await response.Status(), await response.Text()));
        }

        Assert.Equal(200, await api.Send("GET queue").Status());
        Assert.Equal(["required"], Violations(() => api.Crossings.Post().Reply2XX(AtRunTime(202), new() { Deck = "B" })));
        Assert.Throws<ArgumentOutOfRangeException>(() => api.Crossings.Post().Reply4XX(AtRunTime(500), new() { Reason = "full" }));
    }

    [Fact]
    public async Task Servers_have_variables_and_a_path_can_have_its_own()
    {
        using var api = new ServerVariablesAndBasePathMock();
        api.Silos.Get().Reply(["a"]);
        api.Weights.Get().Reply([1.5m]);

        Assert.Equal("https://north.grain.test:8443/depot/v2/", api.CreateClient().BaseAddress.ToString());
        Assert.Equal("""["a"]""", await api.Send("GET https://north.grain.test:8443/depot/v2/silos").Text());
        Assert.Equal("""["a"]""", await api.Send("GET https://south.grain.test:8443/depot/v3/silos").Text());
        Assert.Equal("""["a"]""", await api.Send("GET http://localhost/sandbox/silos").Text());
        Assert.Equal("[1.5]", await api.Send("GET https://scales.grain.test/live/weights").Text());
        await api.Send("GET https://north.grain.test:8443/depot/v4/silos").Miss();
        await api.Send("GET weights").Miss();
    }

    [Fact]
    public async Task Swagger_form_data_becomes_a_body()
    {
        using var api = new Swagger2FormdataFileMock();
        var upload = api.Takes.Post().Reply(request => request.Body.Audio.Bytes);
        var rate = api.Ratings.Post().Reply(new() { Average = 4 });

        var response = await api.Send(
            "POST /studio/v1/takes",
            new MultipartFormDataContent { { new ByteArrayContent([0, 255]), "audio", "a.wav" }, { new StringContent("Dawn"), "title" } }
        );
        await api.Send("POST /studio/v1/ratings", Form("stars=4&moods=calm,warm"));

        Assert.Equal("audio/wav", response.Content.Headers.ContentType.MediaType);
        Assert.Equal([0, 255], await response.Content.ReadAsByteArrayAsync());
        Assert.Equal("Dawn", upload.Calls[0].Body.Title);
        Assert.Equal(2, rate.Calls[0].Body.Moods.Count);
        Assert.Equal(
            ["required"],
            await api.Send("POST takes", new MultipartFormDataContent { { new StringContent("Dawn"), "title" } }).Violations()
        );
        Assert.Equal(["/stars maximum"], await api.Send("POST ratings", Form("stars=9")).Violations());
    }
}
