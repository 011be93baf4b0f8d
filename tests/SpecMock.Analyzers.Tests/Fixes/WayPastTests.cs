namespace SpecMock.Analyzers.Tests;

public class WayPastTests
{
    /// <summary>The waiver goes where the <c>^</c> is.</summary>
    [Theory]
    [InlineData("api.Users.Get(1)^.Reply(302);", """.Waive("status")""")]
    [InlineData("api.Users.Get(1)^.Reply(404);", """.Waive("body")""")]
    [InlineData("api.Users.Delete(1)^.Reply(204, new { });", """.Waive("body")""")]
    [InlineData("api.Users.Get(1)^.Reply(200, new { });", """.Waive("required", "/id").Waive("required", "/name")""")]
    [InlineData("api.Users.Get(1)^.Reply(200, new { id = text, name = text });", """.Waive("type", "/id")""")]
    [InlineData("api.Users.Get(1)^.Reply(404, new { title = text, detial = text });", """.Waive("additionalProperties", "/detial")""")]
    [InlineData("lab.Strict.Get()^.Reply(200, new { other = text });", """.Waive("additionalProperties", "/other")""")]
    [InlineData("api.Users.Get()^.Reply([new User { Id = 0, Name = text }]);", """.Waive("minimum", "/*/id")""")]
    [InlineData("api.Users.Get()^.Reply(200, Enumerable.Repeat(new { id = 1 }, number));", """.Waive("required", "/*/name")""")]
    [InlineData("lab.Count.Get()^.Reply(body: 1001);", """.Waive("maximum", "")""")]
    [InlineData("lab.Pets.Get()^.Reply(200, new { kind = \"Eel\" });", """.Waive("discriminator", "/kind")""")]
    [InlineData("lab.Accounts.Get(text)^.Reply(Account.Example with { Password = \"x\" });", """.Waive("writeOnly", "/password")""")]
    [InlineData("api.Users.Get(1)^.ReplyJson(200, \"{\");", """.Waive("syntax")""")]
    [InlineData("api.Users.Get(1)^.ReplyJson(200, User.Example.ToJson(), \"text/json\");", """.Waive("mediaType")""")]
    [InlineData("lab.Report.Get()^.ReplyText(200, \"too long\");", """.Waive("maxLength", "")""")]
    [InlineData("lab.Feed.Get()^.Reply([new Fault { Code = 0 }]);", """.Waive("minimum", "/*/code")""")]
    [InlineData("api.Users.Get()^.Reply([], xTotalCount: -1);", """.Waive("minimum", "X-Total-Count")""")]
    [InlineData("api.Users.Get()^.Reply([]).WithHeader(\"X-Total-Count\", \"x\");", """.Waive("type", "X-Total-Count")""")]
    [InlineData("api.Users.Get(0)^.Hang();", """.Waive("minimum", "id")""")]
    [InlineData("api.Users.Get().WithQuery(\"role\", \"root\")^.Hang();", """.Waive("enum", "role")""")]
    [InlineData("api.Users.Post().WithBody(new { name = \"\" })^.Hang();", """.Waive("minLength", "/name")""")]
    [InlineData("api.Users.Get(1)^.Reply(Bad()); --- User Bad() => new() { Id = 0, Name = \"x\" };", """.Waive("minimum", "/id")""")]
    [InlineData("api.OnGet(\"/Users/:id\")^.Hang();", """.Waive("case")""")]
    public async Task A_message_ends_with_the_waiver_that_lifts_it_and_a_fix_pastes_that(string code, string waiver)
    {
        var project = Snippet.Project(code.Replace("^", ""));
        var found = Assert.Single(await Snippet.AnalyzeAsync(project.CreateCompilation(), project.AnalyzerOptions));
        Assert.EndsWith(": " + waiver, found.GetMessage(null), StringComparison.Ordinal);

        var outcomes = await Editor.FixAsync(project, found.Id);

        var pasted = outcomes[outcomes.FindIndex(outcome => outcome.Title == "Add OffSpec()") - 1];
        Assert.Equal(Snippet.Project(code.Replace("^", waiver)).Sources[0], pasted.Source);
        Assert.Empty(pasted.Remaining);
    }

    [Theory]
    [InlineData("api.Users.Get(1).Reply(503).Once();", "Get(1).Fail(503).Once();")]
    [InlineData("api.Users.Get(1).ReplyExample(429);", "Get(1).Fail(429);")]
    [InlineData("api.Users.Get(1).Reply(HttpStatusCode.Gone, new { text });", "Fail(HttpStatusCode.Gone, new { text });")]
    [InlineData("api.Users.Get(1).ReplyJson(json: text, status: 500);", "Fail(500, text);")]
    [InlineData("api.Users.Get(1).ReplyText(502, text, \"text/html\");", "Fail(502, text).WithHeader(\"Content-Type\", \"text/html\");")]
    [InlineData(
        "api.Users.Get(1).Reply(500, number, new JsonSerializerOptions());",
        "SerializeToNode(number, new JsonSerializerOptions()));"
    )]
    [InlineData("api.Users.Get(1).Reply(_ => MockReply.Of(503, text));", "_ => MockReply.Fail(503, text));")]
    public async Task Fail_is_the_first_fix_for_an_undeclared_failure(string code, string expected)
    {
        var first = (await Editor.FixAsync(Snippet.Project(code), "SPM101"))[0];

        Assert.Contains(expected, first.Source, StringComparison.Ordinal);
        Assert.Empty(first.Remaining);
    }

    [Theory]
    [InlineData("api.Users.Get(1).Reply(302);")]
    [InlineData("api.Users.Get(1).Reply(flag ? 200 : 503, User.Example);")]
    [InlineData("api.Users.Get(1).ReplyFile(503, text);")]
    public async Task Fail_is_not_offered_where_it_would_send_something_else(string code) =>
        Assert.DoesNotContain(await Editor.FixAsync(Snippet.Project(code), "SPM101"), outcome => outcome.Title == "Send it with Fail");

    [Fact]
    public async Task A_misspelt_rule_is_corrected()
    {
        var outcome = Assert.Single(await Editor.FixAsync(Snippet.Project("api.Waive(\"minlength\");"), "SPM112"));

        Assert.Contains("api.Waive(\"minLength\");", outcome.Source, StringComparison.Ordinal);
        Assert.Empty(outcome.Remaining);
    }
}
