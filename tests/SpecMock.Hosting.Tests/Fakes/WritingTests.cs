namespace SpecMock.Hosting.Tests.Fakes;

public sealed class WritingTests : UntidyService
{
    private const string Form = "application/x-www-form-urlencoded";
    private const string FullNote =
        """{"title": "A", "state": "done", "due": "May", "tags": ["x", "y"], "place": {"city": "Oslo", "street": "B"}}""";

    [Fact]
    public async Task A_new_item_has_what_was_written_its_defaults_and_what_only_the_service_sets()
    {
        var created = await Post("notes/", """{"id": 77, "title": "A", "password": "p", "author": "eve"}""");

        Assert.Equal(HttpStatusCode.Created, created.StatusCode);
        Assert.Equal("https://untidy.test/api/notes/1/", created.Header("Location"));
        AssertJson(
            """
            {"id": 1, "title": "A", "state": "open", "author": "ada",
             "created_at": "2030-01-02T03:04:05Z", "updated_at": "2030-01-02T03:04:05Z"}
            """,
            await Get(created.Header("Location")).Json()
        );
    }

    [Fact]
    public async Task A_replacement_drops_what_it_leaves_out_and_keeps_what_the_service_set()
    {
        await Post("notes/", FullNote);
        Clock.Advance(TimeSpan.FromHours(1));

        AssertJson(
            """
            {"id": 1, "title": "B", "state": "open", "author": "ada",
             "created_at": "2030-01-02T03:04:05Z", "updated_at": "2030-01-02T04:04:05Z"}
            """,
            await Client.CallAsync("PUT", "notes/1/", """{"title": "B"}""").Json()
        );
    }

    [Theory]
    [InlineData("json", """{"title": "B", "id": 9}""", """{"id": 1, "title": "B", "due": "May"}""")]
    [InlineData("json", """{"due": null, "title": null, "state": null}""", """{"due": null, "title": "A", "state": "absent"}""")]
    [InlineData("merge-patch+json", """{"due": null, "tags": ["z"]}""", """{"due": "absent", "tags": ["z"]}""")]
    [InlineData("merge-patch+json", """{"place": {"street": null, "city": "Rome"}}""", """{"place": {"city": "Rome"}}""")]
    [InlineData("json-patch+json", """[{"op": "add", "path": "/tags/1", "value": "z"}]""", """{"tags": ["x", "z", "y"]}""")]
    [InlineData("json-patch+json", """[{"op": "move", "from": "/tags/0", "path": "/tags/-"}]""", """{"tags": ["y", "x"]}""")]
    [InlineData("json-patch+json", """[{"op": "copy", "from": "/place/city", "path": "/title"}]""", """{"title": "Oslo"}""")]
    [InlineData("json-patch+json", """[{"op": "replace", "path": "/id", "value": 5}]""", """{"id": 1}""")]
    [InlineData(
        "json-patch+json",
        """[{"op": "test", "path": "/title", "value": "A"}, {"op": "remove", "path": "/due"}]""",
        """{"due": "absent"}"""
    )]
    public async Task An_update_changes_only_what_it_names(string type, string patch, string expected)
    {
        await Post("notes/", FullNote);

        Assert.Equal(200, await Send("PATCH", "notes/1/", patch, "application/" + type).Status());

        var note = (await Get("notes/1/").Json()).AsObject();
        Assert.All(JsonNode.Parse(expected).AsObject(), member =>
            AssertJson(member.Value?.ToJsonString() ?? "null", note.TryGetPropertyValue(member.Key, out var value) ? value : "absent")
        );
    }

    [Theory]
    [InlineData("""{"op": "test", "path": "/state", "value": "open"}""", 409, "test of '/state' failed")]
    [InlineData("""{"op": "remove", "path": "/tags/2"}""", 422, "'/tags/2', which the item does not have")]
    [InlineData("""{"op": "replace", "path": "/colour", "value": 1}""", 422, "'/colour', which the item does not have")]
    [InlineData("""{"op": "add", "path": "/title/x", "value": 1}""", 422, "'/title/x', which the item does not have")]
    [InlineData("""{"op": "add", "path": "/state", "value": "lost"}""", 422, "at '/state' must be one of")]
    [InlineData("""{"op": "add", "path": "title"}""", 422, "must be a JSON pointer")]
    [InlineData("""{"op": "swap", "path": "/title"}""", 422, "'op' must be")]
    public async Task A_JSON_Patch_that_fails_changes_nothing(string step, int status, string reason)
    {
        var before = await Post("notes/", FullNote).Text();

        var refused = Send("PATCH", "notes/1/", $$"""[{"op": "remove", "path": "/due"}, {{step}}]""", "application/json-patch+json");

        Assert.Equal(status, await refused.Status());
        Assert.Contains(reason, (string)(await refused.Json())["detail"]);
        Assert.Equal(before, await Get("notes/1/").Text());
    }

    [Fact]
    public async Task A_form_is_read_back_under_the_items_names_with_an_id_that_fits_its_path()
    {
        var id = (string)(await Send("POST", "Lines.json", "FriendlyName=Sales&MaxSize=5", Form).Json())["lineId"];
        Assert.Equal(204, await Send("POST", $"Lines/{id}.json", "MaxSize=6", Form).Status());

        Assert.Matches("^LN[0-9a-f]{9}1$", id);
        AssertJson(
            $$"""{"sid": "{{id}}", "friendly_name": "Sales", "max_size": 6, "created": 1893553445}""",
            await Get($"Lines/{id}.json").Json()
        );
    }

    [Fact]
    public async Task A_missing_item_gives_404_with_the_declared_body_or_else_a_problem()
    {
        await Post("notes/", FullNote);
        Assert.Equal(204, await Client.CallAsync("DELETE", "notes/1/").Status());

        AssertJson("""{"error": {"code": 404, "message": "/notes has no item '1'."}}""", await Get("notes/1/").Json());
        AssertJson(
            """{"title": "Not Found", "status": 404, "detail": "/notes has no item '1'."}""",
            await Client.CallAsync("DELETE", "notes/1/").Json()
        );
        Assert.Equal(404, await Client.CallAsync("PUT", "notes/1/", FullNote).Status());
        Assert.Equal(2, (int)(await Post("notes/", FullNote).Json())["id"]);
    }

    [Fact]
    public async Task Children_belong_to_their_parent_and_go_with_it()
    {
        const string Comment = """{"comment": {"text": "Hi"}}""";
        Assert.Equal(404, await Post("notes/1/comments", Comment).Status());
        await Post("notes/", FullNote);
        await Post("notes/", FullNote);

        var created = await Post("notes/2/comments", Comment).Json();

        var id = (string)created["data"]["id"];
        AssertJson($$"""{"ok": true, "data": {"id": "{{id}}", "noteId": 2, "text": "Hi"} }""", created);
        Assert.Equal(200, await Get($"notes/2/comments/{id.ToUpperInvariant()}").Status());
        Assert.Equal(404, await Get($"notes/1/comments/{id}").Status());
        await Client.CallAsync("DELETE", "notes/2/");
        Assert.Equal(404, await Get("notes/2/comments").Status());
        Assert.Empty(Fake.Items<JsonObject>("/notes/{id}/comments"));
    }

    [Fact]
    public async Task A_PUT_that_declares_201_creates_the_branch_that_was_written()
    {
        Assert.Equal(201, await Client.CallAsync("PUT", "zones/north/shapes/a%20b", """{"kind": "square", "side": 2}""").Status());
        AssertJson(
            """{"kind": "square", "metadata": {"name": "a b", "zone": "north"}, "side": 2}""",
            await Get("zones/north/shapes/a%20b").Json()
        );

        Assert.Equal(200, await Client.CallAsync("PUT", "zones/north/shapes/a%20b", """{"kind": "circle", "radius": 1}""").Status());
        AssertJson(
            """{"kind": "circle", "metadata": {"name": "a b", "zone": "north"}, "radius": 1}""",
            await Get("zones/north/shapes/a%20b").Json()
        );
    }

    [Fact]
    public async Task A_parent_that_no_request_can_create_is_taken_to_exist_until_a_test_adds_one()
    {
        const string Square = """{"kind": "square"}""";
        Assert.Equal(201, await Client.CallAsync("PUT", "zones/north/shapes/a", Square).Status());

        Fake.Items<JsonObject>("/zones").Add(new() { ["code"] = "south" });

        Assert.Equal(404, await Client.CallAsync("PUT", "zones/north/shapes/b", Square).Status());
        Assert.Equal(201, await Client.CallAsync("PUT", "zones/south/shapes/b", Square).Status());
    }

    [Fact]
    public async Task A_body_whose_members_would_be_lost_is_refused() =>
        Assert.Equal(415, await Send("PUT", "zones/north/shapes/a", "<shape><kind>square</kind></shape>", "application/xml").Status());

    [Fact]
    public async Task A_value_that_a_waiver_lets_in_is_read_back()
    {
        const string Title = "Longer than the twenty letters allowed";
        Api.Waive(MockRule.MaxLength, "/title");

        Assert.Equal(Title, (string)(await Post("notes/", $$"""{"title": "{{Title}}"}""").Json())["title"]);
    }

    [Fact]
    public async Task Concurrent_creators_get_distinct_ids_and_concurrent_patches_lose_nothing()
    {
        const int Callers = 64;
        const int Each = 5;
        await Post("notes/", """{"title": "Shared", "tags": []}""");
        using var start = new Barrier(Callers);
        var callers = Enumerable
            .Range(0, Callers)
            .Select(caller => Task.Factory.StartNew(() => WorkAsync(caller), TaskCreationOptions.LongRunning).Unwrap());

        var made = (await Task.WhenAll(callers)).SelectMany(notes => notes).ToList();

        var notes = Fake.Items<JsonObject>("/notes");
        Assert.Equal(Enumerable.Range(2, Callers * Each), made.Select(note => note.Id).Order());
        Assert.All(made, note => Assert.Equal(note.Title, (string)notes[note.Id]["title"]));
        Assert.Equal(made.Select(note => note.Title).Order(), notes[1]["tags"].AsArray().Select(tag => (string)tag).Order());

        async Task<List<(int Id, string Title)>> WorkAsync(int caller)
        {
            start.SignalAndWait();
            var own = new List<(int, string)>();
            foreach (var title in Enumerable.Range(0, Each).Select(turn => $"{caller}-{turn}"))
            {
                own.Add(((int)(await Post("notes/", $$"""{"title": "{{title}}"}""").Json())["id"], title));
                await Send(
                    "PATCH",
                    "notes/1/",
                    $$"""[{"op": "add", "path": "/tags/-", "value": "{{title}}"}]""",
                    "application/json-patch+json"
                );
            }

            return own;
        }
    }
}
