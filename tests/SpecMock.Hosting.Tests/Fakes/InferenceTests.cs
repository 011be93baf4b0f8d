namespace SpecMock.Hosting.Tests.Fakes;

public sealed class InferenceTests : UntidyService
{
    [Fact]
    public void The_fake_shows_what_it_inferred()
    {
        Fake.AddJson("""{"/notes/1/comments": [{}, {}], "/notes": [{"title": "A"}]}""");

        Assert.Equal(
            """
            /colours: no id member, answered once it has items
              list    GET /colours; items in colours; paged by per_page, page
            /Lines: id in sid
              create  POST /Lines.json
              list    GET /Lines.json; paged by PageSize, Page
              read    GET /Lines/{Sid}.json
              update  POST /Lines/{Sid}.json
            /notes: id in id, 1 item
              create  POST /notes/
              list    GET /notes/; items in results; paged by limit, offset; filtered by state, tag, ids
              read    GET /notes/{id}/
              replace PUT /notes/{id}/
              update  PATCH /notes/{id}/
              delete  DELETE /notes/{id}/
            /notes/{id}/comments: id in id, under /notes, 2 items
              create  POST /notes/{id}/comments
              list    GET /notes/{id}/comments; items in data; paged by limit, after, before
              read    GET /notes/{note}/comments/{comment}
              delete  DELETE /notes/{note}/comments/{comment}
            /zones: id in code
              read    GET /zones/{zone}
            /zones/{zone}/shapes: id in metadata.name, under /zones
              read    GET /zones/{zone}/shapes/{name}
              replace PUT /zones/{zone}/shapes/{name}; creates a missing item
            """,
            Fake.ToString()
        );
    }

    [Fact]
    public async Task An_id_can_be_corrected_and_a_resource_left_out()
    {
        var fake = Api.ReplyWithState(new() { IdMembers = { ["/zones"] = "name" }, Exclude = ["/notes"] });
        Api.ReplyWithExamples();
        fake.AddJson("""{"/zones": [{"name": "north", "code": "N"}]}""");

        Assert.Equal("N", (string)(await Get("zones/north").Json())["code"]);
        Assert.Equal(200, await Get("notes/5/").Status());
        Assert.Equal(5, (int)(await Post("notes/5/comments", "{}").Json())["data"]["noteId"]);
    }

    [Fact]
    public void A_correction_of_something_that_is_not_there_says_what_is()
    {
        Assert.Equal(
            "An item of /zones has no text or number 'key' to be its id. Its members are name, code.",
            Assert.Throws<ArgumentException>(() => Api.ReplyWithState(new() { IdMembers = { ["/zones"] = "key" } })).Message
        );
        Assert.StartsWith(
            "The fake has no resource at '/comments'. Name a collection, such as /notes/{id}/comments,",
            Assert.Throws<ArgumentException>(() => Api.ReplyWithState(new() { Exclude = ["/comments"] })).Message
        );
        Assert.Throws<InvalidOperationException>(() => new HttpMock().ReplyWithState());
    }

    [Theory]
    [InlineData("[]", "must be an object with a list for each collection")]
    [InlineData("{\n]", "not valid JSON (line 2, column 1")]
    [InlineData("""{"/notes": [1]}""", "'/notes' is no list of objects")]
    [InlineData("""{"/note": []}""", "no resource at '/note'")]
    [InlineData("""{"/notes": [{}, {"state": "lost"}]}""", "The item '2' of /notes breaks the document: /state must be one of")]
    [InlineData("""{"/notes": [{"id": 4}, {"id": 4}]}""", "/notes has an item '4' already")]
    [InlineData("""{"/notes": [{}], "/notes/2/comments": [{}]}""", "/notes has no item '2'")]
    [InlineData("""{"/notes/{id}/comments": [{}]}""", "does not show its {id}")]
    public void Items_in_JSON_are_added_all_or_none(string json, string reason)
    {
        Assert.Contains(reason, Assert.Throws<ArgumentException>(() => Fake.AddJson(json)).Message);
        Assert.Empty(Fake.Items<JsonObject>("/notes"));
    }

    [Fact]
    public async Task An_operation_that_is_no_part_of_a_resource_is_a_miss_until_examples_answer()
    {
        await Assert.ThrowsAsync<UnmatchedRequestException>(() => Client.CallAsync("POST", "notes/1/archive"));
        Api.ClearCalls();
        Api.ReplyWithExamples();

        Assert.Equal(202, await Client.CallAsync("POST", "notes/1/archive").Status());
        Assert.Equal(404, await Get("notes/1/").Status());
    }
}
