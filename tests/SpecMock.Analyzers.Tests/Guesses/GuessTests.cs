using Microsoft.CodeAnalysis;

namespace SpecMock.Analyzers.Tests;

/// <summary>What a new user might write before reading the manual.</summary>
public class GuessTests
{
    private const string OwnTypes = " --- record UserDto(int Id, string Name); static class Times { public static int Once => 1; }";

    /// <summary>Each guess, what its message must name, and what its fix must write if that differs.</summary>
    [Theory]
    // Finding a route
    [InlineData("api.GetUser(42).Reply(User.Example);", "api.Users.Get(42)")]
    [InlineData("api.GetOrderById(42).ReplyExample();", "api.Orders.Get(42)")]
    [InlineData("api.ListUsersAsync().Reply([]);", "api.Users.Get()")]
    [InlineData("api.DeleteUser().Reply();", "api.Users.Delete(Any.Value)")]
    [InlineData("api.Users.CreateUser().ReplyExample();", "api.Users.Post()")]
    [InlineData("api.Users.GetById(1).ReplyExample();", "api.Users.Get(1)")]
    [InlineData("api.Users.GetAsync(1).ReplyExample();", "api.Users.Get(1)")]
    [InlineData("api.Users.Update(1).ReplyExample();", "api.Users.Put(1)")]
    [InlineData("api.Users[1].Get().ReplyExample();", "api.Users.Get(1)")]
    [InlineData("api.Users(1).Delete().Reply();", "api.Users.Delete(1)")]
    [InlineData("api.User.Get(1).ReplyExample();", "api.Users.Get(1)")]
    [InlineData("api.V1.Users.Get(1).ReplyExample();", "api.Users.Get(1)")]
    [InlineData("api.Users.Get.Reply([]);", "api.Users.Get()")]
    [InlineData("lab.Jobs.Get(42).Cancel.Post().Reply();", "lab.Jobs.Cancel.Post(42)")]
    [InlineData("api.Get(\"/users/1\").Reply(200, User.Example);", "api.OnGet(\"/users/1\")")]
    [InlineData("api.Users.Get(\"1\").ReplyExample();", "Get(1)")]
    [InlineData("api.Users.Get(limit: 10).Reply([]);", "Get().WithQuery(limit: 10)")]
    [InlineData("api.Users.Get(id => id > 1).ReplyExample();", "Get(Any.Where<int>(id => id > 1))")]
    [InlineData("api.Users.Get(\"*\").ReplyExample();", "Get(Any.Value)")]
    [InlineData("api.Users.ById(1).Get().ReplyExample();", "api.Users.Get(1)")]
    [InlineData("api.Users.Put(1, NewUser.Example).ReplyExample();", "Put(1).WithBody(NewUser.Example)")]
    [InlineData("var client = api.Client;", "CreateClient()")]
    [InlineData("number = api.Calls.Count;", "Calls()")]
    // Replying
    [InlineData("api.Users.Get(1).Reply500();", "Fail(500)")]
    [InlineData("api.Users.Get(1).Reply302();", "Waive(\"status\").Reply(302)")]
    [InlineData("lab.Ranges.Get().Reply429(Fault.Example);", "Reply(429, Fault.Example)")]
    [InlineData("api.Users.Get(1).Reply404();", "ReplyExample(404)")]
    [InlineData("api.Users.Get(1).Reply();", "ReplyExample()")]
    [InlineData("api.Users.Get(1).ReplyNotFound(Problem.Example);", "Reply404(Problem.Example)")]
    [InlineData("var dto = new UserDto(1, text); api.Users.Get(1).Reply(dto);", "Reply(200, dto)", "ReplyLike(dto)")]
    [InlineData("api.Users.Post().Reply(new { id = 1, name = text });", "Reply(201, ", "ReplyLike(new { id = 1, name = text })")]
    [InlineData("api.Users.Get(1).Reply404(new { title = text });", "Reply(404, ", "ReplyLike(404, new { title = text })")]
    [InlineData("api.OnGet(\"/users/1\").Reply(User.Example);", "Reply(200, User.Example)")]
    [InlineData("api.Users.Get(1).Reply(text);", "ReplyJson(200, text)")]
    [InlineData("api.Users.Get(1).ReplyJson(text);", "ReplyJson(200, text)")]
    [InlineData("api.Users.Get(1).Reply(User.Example, 200);", "Reply(200, User.Example)")]
    [InlineData("api.Users.Get().Reply(User.Example);", "Reply([User.Example])")]
    [InlineData("api.Users.Get(1).Returns(User.Example);", "Reply(User.Example)")]
    [InlineData("api.Users.Delete(1).RespondWith(HttpStatusCode.NoContent);", "Reply(HttpStatusCode.NoContent)")]
    [InlineData("api.Users.Get(1).Throws(new HttpRequestException());", "Throw(new HttpRequestException())")]
    [InlineData("api.Users.Get(1).Reply(new HttpRequestException());", "Throw(new HttpRequestException())")]
    [InlineData("api.Users.Get(1).Fail(429, TimeSpan.FromSeconds(5));", "retryAfter: TimeSpan.FromSeconds(5)")]
    [InlineData("api.Users.Get(1).Reply(() => User.Example);", "Reply(_ => User.Example)")]
    [InlineData("api.Users.Get(1).Reply(_ => new { id = 1, name = text });", "_ => MockReply.Of(200, new { id = 1, name = text })")]
    [InlineData("api.Users.Get(1).Ok(User.Example);", "Reply200(User.Example)")]
    [InlineData("api.Users.Delete(1).ReplyStatus(204);", "Reply(204)")]
    [InlineData("api.Users.Get(1).ReplyError(500);", "Fail(500)")]
    [InlineData("api.Users.Get(1).Fail();", "Fail(500)")]
    [InlineData("api.Users.Get(1).Fail(new IOException());", "Throw(new IOException())")]
    [InlineData("api.Users.Get(1).Throw<IOException>();", "Throw(new IOException())")]
    [InlineData("api.Users.Get(1).ReplyJson(User.Example);", "Reply(200, User.Example)")]
    [InlineData("api.Users.Get(1).ReplyJson(404, new { title = text });", "Reply(404, new { title = text })")]
    [InlineData("api.Users.Get(1).ReplyWithExample();", "ReplyExample()")]
    [InlineData("api.Users.Get().Reply(User.Example, User.Example);", "Reply([User.Example, User.Example])")]
    // The order of a chain
    [InlineData("api.Users.Get(1).Reply(503).OffSpec();", "before the reply", "Get(1).OffSpec().Reply(503);")]
    [InlineData("api.Users.Get().Reply([]).Once().WithQuery(limit: 1);", "before the reply", "WithQuery(limit: 1).Reply([]).Once();")]
    [InlineData("api.Users.Get(1).Once().ReplyExample();", "after the reply", "Get(1).ReplyExample().Once();")]
    [InlineData("api.Users.Get(1).Fail(503).Reply(User.Example);", "Then.Reply(User.Example)")]
    [InlineData("api.Users.Get(1).Fail(503).Then().ReplyExample();", "Then", "Fail(503).Then.ReplyExample();")]
    [InlineData("api.Users.Get(1).ReplyExample().WithDelay(TimeSpan.Zero);", "After(TimeSpan.Zero)")]
    [InlineData("api.Users.Get(1).ReplyExample().Delay(100);", "After(TimeSpan.FromMilliseconds(100))")]
    [InlineData("api.Users.Get(1).ReplyExample().Twice();", "Times(2)")]
    [InlineData("api.Users.Get(1).ReplyExample().Verify(2);", "Verify(Called.Exactly(2))")]
    [InlineData("api.Users.Get(1).ReplyExample().Verify(Times.Once);", "Verify(Called.Once)")]
    // Matching
    [InlineData("api.Users.Get().WithQuery(new { limit = 2 }).Reply([]);", "WithQuery(limit: 2)")]
    [InlineData("api.OnGet(\"/health\").OffSpec().WithQuery(new { page = 2 }).Reply(200);", "WithQuery(\"page\", 2)")]
    [InlineData("api.Users.Get().WithQuery(limt: 2).Reply([]);", "WithQuery(limit: 2)")]
    [InlineData("api.Users.Get().WithQuery(\"limit=2\").Reply([]);", "WithQuery(\"limit\", \"2\")")]
    [InlineData("api.Users.Get().WithQuery(\"limt\", 2).Reply([]);", "'limit'", "WithQuery(\"limit\", 2)")]
    [InlineData("api.Users.Get().WithHeader(xTenant: text).Reply([]);", "WithHeaders(xTenant: text)")]
    [InlineData("api.Users.Post().WithJsonBody(new { name = text }).ReplyExample();", "WithBody(new { name = text })")]
    [InlineData("api.Users.Post().WithBody(\"{}\").ReplyExample();", "WithBodyText", "WithBody(JsonNode.Parse(\"{}\")!)")]
    [InlineData("api.Users.Get().WithQuery(role: \"admin\").Reply([]);", "WithQuery(\"role\", \"admin\")")]
    [InlineData("api.Users.Get().WithBearerToken(text).Reply([]);", "WithHeader(\"Authorization\", \"Bearer \" + text)")]
    // Models
    [InlineData("api.Orders.Get(1).Reply(new Order { Id = 7 });", "Order.Example with", "Reply(Order.Example with { Id = 7 })")]
    [InlineData("api.Users.Get().Reply([new()]);", "User.Example", "Reply([User.Example])")]
    [InlineData("api.Orders.Get(1).Reply(Order.Example); --- class Order { }", "MockModelSuffix", "Reply(OrderModel.Example)")]
    [InlineData(
        "api.Users.Get(1).Reply(new User { Id = 1, Name = text }); --- class User { public int Id; public string? Name; }",
        "using UserModel = Tests.ShopModels.User;",
        "Reply(new UserModel { Id = 1, Name = text })"
    )]
    public async Task A_guess_gets_a_message_that_names_the_right_call_and_a_fix(string code, string named, string? written = null)
    {
        var project = Snippet.Project(code.Contains("---") ? code : code + OwnTypes);
        var found = await Snippet.AnalyzeAsync(project.CreateCompilation(), project.AnalyzerOptions);

        var advice = Assert.Single(found, diagnostic => diagnostic.Id is "SPM112" or "SPM113" or "SPM114");
        Assert.Contains(named, advice.GetMessage(null), StringComparison.Ordinal);
        var outcome = Assert.Single(await Editor.FixAsync(project, advice.Id));
        Assert.Contains(written ?? named, outcome.Source, StringComparison.Ordinal);
        Assert.Empty(outcome.Remaining);
    }

    [Theory]
    [InlineData("api.Setup(1).Reply(200);", "api.Orders.Get(id)")]
    [InlineData("api.When(\"/users/1\").Reply(200);", "OnGet")]
    [InlineData("api.Users.Get(1).Reply(404).WithBody(Problem.Example);", "Reply(status, body)")]
    [InlineData("api.Users.Get(text).ReplyExample();", "int")]
    [InlineData("api.Users.Get().WithQuery(10).Reply([]);", "limit, role, tags")]
    [InlineData("api.Users.Get(1).Reply404(\"No such user\");", "Problem")]
    [InlineData("api.Users.Get(1).Reply(Order.Example);", "User")]
    [InlineData("api.Users.Get(1).ReplyExample().WithStatusCode(404);", "Reply(status, body)")]
    [InlineData("api.Users.Post().WithBody(new { lines = new[] { new Order { Id = 1 } } }).Hang();", "anonymous")]
    public async Task A_guess_with_no_certain_cure_gets_only_a_message(string code, string named)
    {
        var project = Snippet.Project(code);
        var found = await Snippet.AnalyzeAsync(project.CreateCompilation(), project.AnalyzerOptions);

        Assert.Contains(named, Assert.Single(found, diagnostic => diagnostic.Id == "SPM113").GetMessage(null), StringComparison.Ordinal);
        Assert.Empty(await Editor.FixAsync(project, "SPM113"));
    }

    [Fact]
    public async Task JSON_text_given_as_a_value_is_sent_to_ReplyJson()
    {
        var project = Snippet.Project(""""api.Users.Get(1).Reply(HttpStatusCode.NotFound, """{"title": "None"}""");"""");

        var outcome = Assert.Single(await Editor.FixAsync(project, "SPM102"));

        Assert.Contains("ReplyJson((int)HttpStatusCode.NotFound, ", outcome.Source, StringComparison.Ordinal);
        Assert.Empty(outcome.Remaining);
    }

    [Fact]
    public async Task No_waiver_is_offered_for_a_member_that_the_compiler_requires()
    {
        var project = Snippet.Project("api.Users.Get(1).Reply(new User { Name = text });");

        var found = await Snippet.AnalyzeAsync(project.CreateCompilation(), project.AnalyzerOptions);

        var own = Assert.Single(found, diagnostic => diagnostic.Id.StartsWith("SPM", StringComparison.Ordinal));
        Assert.DoesNotContain("Waive", own.GetMessage(null), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_model_that_two_usings_make_ambiguous_gets_an_alias()
    {
        var project = Snippet.Project("var order = Order.Example; api.Orders.Get(1).Reply(order);");
        project.Sources[0] = "using App;\n" + project.Sources[0] + "\nnamespace App { class Order { } }";

        var outcome = Assert.Single(await Editor.FixAsync(project, "SPM113"));

        Assert.StartsWith("using OrderModel = Tests.ShopModels.Order;", outcome.Source, StringComparison.Ordinal);
        Assert.Empty(outcome.Remaining);
    }

    [Theory]
    [InlineData("api.Users.Get(1).Reply(missing);")]
    [InlineData("api.Users.Get(missing).ReplyExample();")]
    [InlineData("api.StartServerAsync();")]
    [InlineData("text.Reply500(); http.GetUser(1).Reply();")]
    [InlineData("api.Users.Get(1).Reply(request => request.Missing);")]
    public async Task An_error_that_the_compiler_explains_well_gets_no_advice(string code)
    {
        var project = Snippet.Project(code);

        var found = await Snippet.AnalyzeAsync(project.CreateCompilation(), project.AnalyzerOptions);

        Assert.NotEmpty(found);
        Assert.All(found, diagnostic => Assert.StartsWith("CS", diagnostic.Id, StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_query_parameter_that_the_operation_lacks_is_information()
    {
        var found = await Snippet.CheckAsync(
            """
            api.Orders.Get(1).WithQuery(«114:"limit"», 5).ReplyExample();
            api.Orders.Get(2).WithQuery("limit", Any.Absent).ReplyExample();
            api.Orders.Get(3).WithQuery("limit", 5).OffSpec().ReplyExample();
            api.Users.Get().WithQuery("limit", 5).WithQuery("LIMIT", 5).Waive("case").Reply([]);
            lab.Jobs.Get(1).WithQuery("filter[state]", text).WithQuery("size", 1).WithQuery("token", text).Reply();
            """
        );

        Assert.Equal(DiagnosticSeverity.Info, found[0].Severity);
    }
}
