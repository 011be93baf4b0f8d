namespace SpecMock.Analyzers.Tests;

public class FixTests
{
    [Theory]
    [InlineData("api.Users.Delete(1).Reply(200);", "204", "api.Users.Delete(1).Reply(204);")]
    [InlineData("api.Users.Delete(1).Reply(HttpStatusCode.OK);", "204", "Reply(HttpStatusCode.NoContent);")]
    [InlineData("api.Users.Get(1).Reply(410);", "404", "api.Users.Get(1).ReplyExample(404);")]
    [InlineData("api.Users.Get(1).Reply(500, new { title = text });", "404", "Reply(404, new { title = text });")]
    [InlineData("lab.Ranges.Get().Reply4XX(500, Fault.Example);", "400", "Reply4XX(400, Fault.Example);")]
    public Task A_declared_status_is_used(string code, string status, string expected) =>
        FixesAsync(code, "SPM101", "Use the declared status " + status, expected);

    [Theory]
    [InlineData("api.Users.Get(1).Reply(200, new { id = 1 });", "SPM102", "new { id = 1, name = \"")]
    [InlineData("api.Orders.Get(1).Reply(200, new { });", "SPM102", ", lines = new object[] { new { sku = \"")]
    [InlineData("api.Users.Get().Reply(200, new[] { new\n{\n    name = text,\n} });", "SPM102", "    name = text,\n    id = 1,\n}")]
    [InlineData("lab.Accounts.Get(text).Reply(new() { Name = text });", "SPM102", ", Key = Guid.Parse(\"")]
    [InlineData("""api.Users.Get(1).Reply(200, new Dictionary<string, object> { ["id"] = 1 });""", "SPM102", """["id"] = 1, ["name"] = """)]
    [InlineData("api.Users.Get(1).Reply(404, new JsonObject());", "SPM102", """new JsonObject() { ["title"] = """)]
    [InlineData("""api.Users.Get(1).ReplyJson(200, "{\"name\": \"x\"}");""", "SPM105", """{\"id\": 1, \"name\": \"x\"}""")]
    [InlineData("""api.Users.Get(1).ReplyJson(404, @"{}");""", "SPM105", "@\"{\"\"title\"\": ")]
    [InlineData(
        "api.Users.Get(1).ReplyJson(200, \"\"\"\n  {\n    \"name\": \"x\"\n  }\n  \"\"\");",
        "SPM105",
        "  {\n    \"id\": 1,\n    \"name\""
    )]
    public Task Missing_members_are_added(string code, string id, string expected) => FixesAsync(code, id, "Add '", expected);

    [Theory]
    [InlineData("api.Users.Get(1).Reply(200, new { id = 1, Nmae = text });", "SPM103", "new { id = 1, Name = text }")]
    [InlineData("var emial = text; api.Users.Get(1).Reply(200, new { id = 1, name = text, emial });", "SPM103", "email = emial }")]
    [InlineData("lab.Strict.Get().Reply(200, new { unitName = text });", "SPM102", "new { unit_name = text }")]
    [InlineData("""api.Users.Get(1).Reply(new User { Id = 1, Name = text, ["emial"] = text });""", "SPM103", """["email"] = text""")]
    [InlineData("""api.Users.Get(1).ReplyJson(404, "{\"title\": \"x\", \"details\": \"y\"}");""", "SPM103", """\"detail\": \"y""")]
    [InlineData("""api.Users.Get(1).ReplyExample("Ada");""", "SPM104", """ReplyExample("ada")""")]
    public Task A_misspelt_name_is_corrected(string code, string id, string expected) => FixesAsync(code, id, "Change to", expected);

    [Theory]
    [InlineData("api.Users.Get(1).Reply(404);", "SPM102", "Reply404(Problem.Example);")]
    [InlineData("api.Users.Get(1).Reply(200, Order.Example).Once();", "SPM102", "Reply200(User.Example).Once();")]
    [InlineData("lab.Pets.Get().Reply(200, new { });", "SPM102", "Reply200(Pet.Example);")]
    [InlineData("api.Users.Get(1).Reply(200, new { id = 0 });", "SPM102", "Reply200(new User { Id = 1, Name = ")]
    [InlineData("api.Users.Delete(1).Reply(204, new { });", "SPM102", "Reply204();")]
    [InlineData(
        """api.Users.Get().Reply(200, new[] { new { nmae = text, role = "support-agent" } });""",
        "SPM103",
        "Reply200([new User { Name = text, Role = Role.SupportAgent, Id = 1 }]);"
    )]
    [InlineData("""lab.Ranges.Get().ReplyJson(429, "{\"code\": \"x\"}");""", "SPM105", "Reply4XX(429, new Fault { Code = ")]
    public Task A_wrong_loose_reply_becomes_the_typed_one(string code, string id, string expected) =>
        FixesAsync(code, id, "Use the typed reply", expected);

    [Theory]
    [InlineData("api.Users.Delete(1)\n    .Reply()\n    .Then.Reply(503);", "SPM101", ".Then.OffSpec().Reply(503);")]
    [InlineData(
        "var user = new User { Id = 0, Name = text }; api.Users.Get(1).Reply(_ => user);",
        "SPM104",
        "Get(1).OffSpec().Reply(_ => user)"
    )]
    [InlineData("api.Users.Get().WithQuery(limit: 0).Reply([]);", "SPM104", "WithQuery(limit: 0).OffSpec().Reply")]
    [InlineData("""api.OnGet("/health").Reply(200);""", "SPM107", """OnGet("/health").OffSpec().Reply""")]
    [InlineData("api.Users.Get(1).ReplyText(200, text);", "SPM106", "OffSpec().ReplyText")]
    public Task OffSpec_is_added(string code, string id, string expected) => FixesAsync(code, id, "Add OffSpec()", expected);

    [Theory]
    [InlineData("Send it as the status", "Reply(status: 404)")]
    [InlineData("Send it as the body", "Reply(body: 404)")]
    public Task An_ambiguous_number_is_named(string title, string expected) =>
        FixesAsync("lab.Count.Get().Reply(404);", "SPM111", title, expected);

    [Theory]
    [InlineData("lab.Ranges.Get().Reply4XX(500, Fault.Example);", "SPM101", "Add OffSpec()")]
    [InlineData("api.Users.Get(1).Reply(500, new { title = text });", "SPM101", "Use the declared status 200")]
    [InlineData("api.Users.Get(1).Reply(200, new { id = 1, name = text, shoeSize = 9 });", "SPM103", "Use the typed reply")]
    [InlineData(
        "api.Users.Get(1).Reply(200, new Dto(1, text, \"x\")); --- record Dto(int Id, string Name, string Emial);",
        "SPM103",
        "Change to"
    )]
    public async Task A_fix_that_would_not_help_or_would_lose_data_is_not_offered(string code, string id, string title) =>
        Assert.DoesNotContain(await Editor.FixAsync(Snippet.Project(code), id), outcome =>
            outcome.Title.StartsWith(title, StringComparison.Ordinal)
        );

    [Theory]
    [InlineData("api.Users.Get(1).Reply(404, new { title = text });", "Reply404(new Problem { Title = text });")]
    [InlineData("api.Users.Delete(1).Reply(HttpStatusCode.NoContent);", "Reply204();")]
    [InlineData(
        """"api.Orders.Get(1).ReplyJson(200, """{"id": 1, "total": 2.5, "placed": "2020-01-01T00:00:00Z", "lines": []}""");"""",
        """Reply200(new Order { Id = 1, Total = 2.5m, Placed = DateTimeOffset.Parse("2020-01-01T00:00:00Z"), Lines = [] });"""
    )]
    public async Task A_right_loose_reply_can_be_refactored(string code, string expected)
    {
        var outcome = Assert.Single(await Editor.RefactorAsync(Snippet.Project(code), "Reply"));

        Assert.Contains(expected, outcome.Source, StringComparison.Ordinal);
        Assert.Empty(outcome.Remaining);
    }

    [Theory]
    [InlineData("api.Users.Get(1).OffSpec().Reply(200, new { id = 1 });")]
    [InlineData("api.Users.Get(1).Reply(200, (object)number.GetType());")]
    [InlineData("api.Users.Get(1).Reply(404, Fault(\"x\")); --- static object Fault(string text) => new { title = text };")]
    [InlineData("api.Users.Get(1).Reply(User.Example);")]
    public async Task The_refactoring_never_changes_what_is_sent(string code) =>
        Assert.Empty(await Editor.RefactorAsync(Snippet.Project(code), "Reply"));

    private static async Task FixesAsync(string code, string id, string title, string expected)
    {
        var outcomes = await Editor.FixAsync(Snippet.Project(code), id);

        var chosen = Assert.Single(outcomes, outcome => outcome.Title.StartsWith(title, StringComparison.Ordinal));
        Assert.True(chosen.Source.Contains(expected, StringComparison.Ordinal), chosen.Source);
        Assert.Empty(chosen.Remaining);
        Assert.DoesNotContain(outcomes.SelectMany(outcome => outcome.Remaining), other =>
            other.Id.StartsWith("CS", StringComparison.Ordinal)
        );
    }
}
