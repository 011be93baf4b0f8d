namespace SpecMock.Hosting.Tests;

public sealed class AdminMappingTests : AdminServer
{
    [Theory]
    [InlineData("mappings")]
    [InlineData("mappings/new")]
    public async Task A_mapping_is_created_read_changed_and_deleted(string route)
    {
        var path = "mappings/" + (await Admin("POST", route, Saying("one")).Json())["id"];
        Assert.Equal("one", (string)(await Admin("GET", path).Json())["response"]["body"]);
        await Admin("PUT", path, Saying("two"));
        Assert.Equal("two", await Client.GetStringAsync("/a"));
        await Admin("DELETE", path);
        Assert.Equal((404, 404), (await Client.GetAsync("/a").Status(), await Admin("PUT", path, Saying("three")).Status()));
    }

    [Fact]
    public async Task An_edit_keeps_its_place_and_a_bad_one_changes_nothing()
    {
        await Admin("POST", "mappings", Saying("old", $"\"id\": \"{Id}\","));
        await Admin("POST", "mappings", Saying("new"));
        await Admin("PUT", "mappings/" + Id, Saying("edited"));
        var refusal = await Admin("PUT", "mappings/" + Id, """{"response": {"transformers": ["mine"]}}""").Json();

        Assert.StartsWith("request body(1,32): error: 'transformers'", (string)refusal["errors"][0]["detail"]);
        var page = await Admin("GET", "mappings?limit=1&offset=1").Json();
        Assert.Equal(("edited", 3), ((string)Assert.Single(page["mappings"].AsArray())["response"]["body"], (int)page["meta"]["total"]));
    }

    [Theory]
    [InlineData("{}", "new", 200)]
    [InlineData("""{"duplicatePolicy": "IGNORE"}""", "old", 200)]
    [InlineData("""{"deleteAllNotInImport": true}""", "new", 404)]
    public async Task An_import_follows_its_options(string options, string answer, int statusOfOther)
    {
        await Admin("POST", "mappings", Saying("old", $"\"id\": \"{Id}\","));
        await Admin(
            "POST",
            "mappings/import",
            $$"""{"importOptions": {{options}}, "mappings": [{{Saying("new", $"\"id\": \"{Id}\",")}}]}"""
        );
        Assert.Equal((answer, statusOfOther), (await Client.GetStringAsync("/a"), await Client.GetAsync("/file").Status()));
    }

    [Fact]
    public async Task A_reset_goes_back_to_what_is_saved_and_leaves_stubs_written_in_code()
    {
        Mock.OnGet("/code").Reply(204);
        await Admin("POST", "mappings", Saying("saved", "\"name\": \"../../x\","));
        await Admin("POST", "mappings/save");
        await Admin("POST", "mappings", Saying("unsaved"));
        await Admin("DELETE", "mappings");
        await Client.GetAsync("/file");
        await Admin("POST", "reset");

        Assert.Empty(Mock.Calls());
        Assert.Equal(
            ("saved", "from file", 204),
            (await Client.GetStringAsync("/a"), await Client.GetStringAsync("/file"), await Client.GetAsync("/code").Status())
        );
        Assert.Equal(2, Folder.Files.Count(file => file.StartsWith("mappings/", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task A_persistent_mapping_is_changed_and_deleted_in_its_file_beside_the_others()
    {
        Folder.With("mappings/two.json", $$"""{"mappings": [{{Saying("stays")}}, {{Saying("old", $"\"id\": \"{Id}\",")}}]}""");
        await Admin("POST", "mappings/reset");

        await Admin("PUT", "mappings/" + Id, Saying("edited", "\"persistent\": true,"));
        Assert.Matches("(?s)stays.*edited", File.ReadAllText(Folder.PathOf("mappings/two.json")));
        await Admin("DELETE", "mappings/" + Id);
        await Admin("POST", "mappings/reset");
        Assert.Equal("stays", await Client.GetStringAsync("/a"));
    }

    [Fact]
    public async Task A_file_can_be_replaced_but_only_inside_its_folder()
    {
        await Admin("PUT", "files/a.txt", "replaced");
        Assert.Equal("replaced", await Client.GetStringAsync("/file"));
        Assert.Equal(400, await Admin("PUT", "files/..%2Fmappings%2Fx.json", "{}").Status());
        Assert.Equal(400, await Admin("GET", "files/..%5Cmappings%5Cfile.json").Status());
        Assert.Equal("""["a.txt"]""", await Admin("GET", "files").Text());
    }

    [Fact]
    public async Task Scenarios_move_and_can_be_set_and_reset()
    {
        await Admin(
            "POST",
            "mappings",
            Saying("first", """ "scenarioName": "s 1", "requiredScenarioState": "Started", "newScenarioState": "next", """)
        );
        await Admin("POST", "mappings", Saying("second", """ "scenarioName": "s 1", "requiredScenarioState": "next", """));

        Assert.Equal(("first", "second"), (await Client.GetStringAsync("/a"), await Client.GetStringAsync("/a")));
        await Admin("POST", "scenarios/reset");
        Assert.Equal("Started", (string)(await Admin("GET", "scenarios").Json())["scenarios"][0]["state"]);
        Assert.Equal(422, await Admin("PUT", "scenarios/s 1/state", """{"state": "unknown"}""").Status());
        await Admin("PUT", "scenarios/s 1/state", """{"state": "next"}""");
        Assert.Equal("second", await Client.GetStringAsync("/a"));
    }

    [Fact]
    public async Task The_global_delay_holds_every_reply_that_has_no_delay_of_its_own()
    {
        await Admin("POST", "mappings", """{"request": {"url": "/own"}, "response": {"fixedDelayMilliseconds": 0}}""");
        await Admin("POST", "settings", """{"fixedDelay": 3600000}""");
        var held = Client.GetAsync("/file");
        await Mock.WaitForCallAsync(call => call.Reply is not null, TimeSpan.FromMinutes(1));

        Assert.Equal(200, await Client.GetAsync("/own").Status());
        Assert.False(held.IsCompleted);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task What_was_recorded_or_proxied_answers_once_the_service_is_gone(bool isSnapshot)
    {
        using var real = new HttpMock();
        real.OnGet("/r").ReplyText(200, "1").Then.ReplyText(200, "2");
        await using (var service = await real.ServeAsync())
        {
            await (
                isSnapshot
                    ? Admin("POST", "mappings", $$"""{"response": {"proxyBaseUrl": "{{service.Url}}"} }""")
                    : Admin("POST", "recordings/start", $$"""{"targetBaseUrl": "{{service.Url}}"}""")
            );
            await Client.GetAsync("/r");
            await Client.GetAsync("/r");
        }

        Assert.Equal(2, (await Admin("POST", isSnapshot ? "recordings/snapshot" : "recordings/stop").Json())["mappings"].AsArray().Count);
        Assert.Equal(("1", "2"), (await Client.GetStringAsync("/r"), await Client.GetStringAsync("/r")));
        Assert.Equal(2, Folder.Files.Count(file => file.StartsWith("mappings/get-r-", StringComparison.Ordinal)));
    }
}
