namespace SpecMock.Hosting.Tests.Fakes;

public sealed class ListingTests : UntidyService
{
    private const string Comments = "notes/1/comments";

    public ListingTests()
    {
        var notes = Fake.Items<JsonObject>("/notes");
        foreach (var number in Enumerable.Range(1, 7))
        {
            notes.Add(
                new()
                {
                    ["title"] = "A",
                    ["state"] = number % 2 == 0 ? "done" : "open",
                    ["tags"] = new JsonArray("all", $"t{number % 3}"),
                }
            );
            Fake.Items<JsonObject>(Comments).Add(new() { ["text"] = $"c{number}" });
            Fake.Items<JsonObject>("/Lines").Add([]);
        }
    }

    [Theory]
    [InlineData("", "1 2 3", 7, "?offset=3", null)]
    [InlineData("?offset=3", "4 5 6", 7, "?offset=6", "?offset=0")]
    [InlineData("?offset=6&limit=2", "7", 7, null, "?limit=2&offset=4")]
    [InlineData("?offset=99999999999", "", 7, null, "?offset=2147483644")]
    [InlineData("?offset=-1&limit=0", "1 2 3", 7, "?limit=0&offset=3", null)]
    [InlineData("?state=open", "1 3 5", 4, "?state=open&offset=3", null)]
    [InlineData("?state=all&limit=50", "1 2 3 4 5 6 7", 7, null, null)]
    [InlineData("?tag=t1&state=open", "1 7", 2, null, null)]
    [InlineData("?ids=6&ids=2", "2 6", 2, null, null)]
    public async Task A_page_by_offset_has_the_true_total_and_links_that_keep_the_filters(
        string query,
        string ids,
        int total,
        string? next,
        string? previous
    )
    {
        const string Url = "https://untidy.test/api/notes/";

        var page = await Get(Url + query).Json();

        Assert.Equal(ids, Joined(page["results"], "id"));
        Assert.Equal(total, (int)page["count"]);
        Assert.Equal(next is null ? null : Url + next, (string)page["next"]);
        Assert.Equal(previous is null ? null : Url + previous, (string)page["previous"]);
    }

    [Fact]
    public async Task A_changed_item_keeps_its_place()
    {
        await Client.CallAsync("PUT", "notes/2/", """{"title": "B"}""");

        Assert.Equal("A B A", Joined((await Get("notes/").Json())["results"], "title"));
    }

    [Fact]
    public async Task A_cursor_leads_through_every_item_even_as_they_are_deleted()
    {
        var pages = new List<string>();
        var cursor = "";
        do
        {
            var page = await Get($"{Comments}?limit=3&after={cursor}").Json();
            pages.Add($"{Joined(page["data"], "text")} {page["has_more"]}");
            cursor = (string)page["meta"]["next_cursor"];
            foreach (var id in page["data"].AsArray().Select(comment => (string)comment["id"]))
            {
                AssertJson($$"""{"id": "{{id}}", "deleted": true}""", await Client.CallAsync("DELETE", $"{Comments}/{id}").Json());
            }
        } while (cursor != "" && pages.Count < 9);

        Assert.Equal(["c1 c2 c3 true", "c4 c5 c6 true", "c7 false"], pages);
    }

    [Theory]
    [InlineData(5, "c4 c5 true")]
    [InlineData(2, "c1 c2 false")]
    public async Task A_cursor_leads_backwards_too(int index, string expected)
    {
        var cursor = Fake.Items<JsonObject>(Comments).ElementAt(index)["id"];

        var page = await Get($"{Comments}?limit=2&before={cursor}").Json();

        Assert.Equal(expected, $"{Joined(page["data"], "text")} {page["has_more"]}");
    }

    [Fact]
    public async Task An_unknown_cursor_is_refused() => Assert.Equal(400, await Get(Comments + "?after=nothing").Status());

    [Fact]
    public async Task A_bare_list_tells_of_its_pages_in_headers()
    {
        const string Url = "https://untidy.test/api/Lines.json?PageSize=3&Page=";

        var response = await Get(Url + 1);

        Assert.Equal("456", string.Concat((await Task.FromResult(response).Json()).AsArray().Select(line => ((string)line["sid"])[^1])));
        Assert.Equal("7", response.Header("X-Total-Count"));
        Assert.Equal("north", response.Header("X-Region"));
        Assert.Equal(
            $"""<{Url}2>; rel="next", <{Url}0>; rel="prev", <{Url}0>; rel="first", <{Url}2>; rel="last" """.Trim(),
            response.Header("Link")
        );
    }

    [Fact]
    public async Task A_list_with_no_other_operation_is_answered_once_it_is_filled_with_links_as_its_example_has_them()
    {
        await Assert.ThrowsAsync<UnmatchedRequestException>(() => Get("colours"));
        Api.ClearCalls();

        Fake.AddJson("""{"/colours": [{"name": "red"}, {"name": "blue"}]}""");

        AssertJson(
            """{"colours": [{"name": "red"}], "next_page_uri": "/api/colours?per_page=1&page=2"}""",
            await Get("colours?per_page=1").Json()
        );
        AssertJson("""{"colours": [{"name": "blue"}]}""", await Get("colours?per_page=1&page=2").Json());
    }

    private static string Joined(JsonNode items, string member) => string.Join(' ', items.AsArray().Select(item => item[member]));
}
