namespace SpecMock.Analyzers.Tests;

public class RouteTests
{
    [Theory]
    [InlineData(
        """api.OnGet(«107:"/user/1"»).Reply(200);""",
        "GET /user/1 matches no operation in shop.yaml; did you mean GET /users/{id}?"
    )]
    [InlineData("""api.OnPatch(«107:"/users/:id"»).Reply(200);""", "; that path has ")]
    [InlineData("""api.OnGet(«107:"/v1/users"»).Reply(200);""", "so leave out /v1")]
    [InlineData("""api.OnAny(«107:"/baskets/*"»).Reply(200);""", "The route /baskets/* matches no operation")]
    [InlineData("""api.OnGet(«107:$"https://shop.example.com/v1/users/{number}/friends"»).Reply(200);""", "matches no operation")]
    public async Task A_string_route_that_matches_no_operation_is_reported(string code, string expected) =>
        Assert.Contains(expected, (await Snippet.CheckAsync(code))[0].GetMessage(null), StringComparison.Ordinal);

    [Theory]
    [InlineData("""api.OnGet("/health").OffSpec().Reply(200); new HttpMock().OnGet("/health").Reply(200);""")]
    [InlineData(
        """
            api.OnGet("*").Hang();
            api.OnGet("*/health").Hang();
            api.OnGet("/us*").Hang();
            api.OnGet("/users/:id?").Hang();
            api.OnGet("/{kind}/1").Hang();
            """
    )]
    [InlineData(
        """
            api.OnGet(text).Hang();
            api.OnGet($"/{text}").Hang();
            api.OnPost("https://login.example.com/token").Hang();
            api.OnGet("users?limit=1#top").Hang();
            """
    )]
    [InlineData("""new ShopMock("https://shop.example.com/v1/beta").OnGet("https://shop.example.com/v1/beta/users").Hang();""")]
    public Task One_that_may_match_is_not(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData("""«108:api.Users.Get(1)»; «108:api.OnGet("/users").WithQuery("limit", 1)»; var unused = «108:api.Users.Post()»;""")]
    [InlineData("var route = api.Users.Get(); «108:route.WithQuery(limit: 1)»; route.ReplyExample();")]
    [InlineData("--- static void Arrange(ShopMock api) => «108:api.Users.Get(1).OffSpec()»;")]
    [InlineData(
        """
            _ = api.Users.Get(1);
            Action throws = () => api.Users.Get(null!);
            Console.Write(api.Users.Get(2));
            var route = api.Users.Get();
            Console.Write(route);
            """
    )]
    public Task A_route_is_reported_only_if_it_is_dropped(string code) => Snippet.CheckAsync(code);

    [Fact]
    public async Task A_typed_call_whose_operation_is_gone_is_explained_beside_the_compilers_error()
    {
        var project = Snippet.Project("lab.Count.Get(42).Reply(1); api.Users.Delete(text).Reply();");

        var found = await Snippet.AnalyzeAsync(project.CreateCompilation(), project.AnalyzerOptions);

        Assert.Equal(
            "The document has no operation here with 1 path parameter; Get stands for GET /count",
            Assert.Single(found, diagnostic => diagnostic.Id == "SPM107").GetMessage(null)
        );
    }

    [Fact]
    public Task A_deprecated_operation_is_noted() =>
        Snippet.CheckAsync("""lab.Old.«110:Get»().Reply().Once(); lab.OnGet(«110:"/old"»).Reply(204); lab.Count.Get().Reply(1);""");

    [Theory]
    [InlineData("lab.Count.Get().Reply(«111:404»); lab.Anything.Get().OffSpec().Reply(«111:503»);")]
    [InlineData("var gone = HttpStatusCode.Gone; gone++; lab.Count.Get().Reply(«111:(int)gone»);")]
    [InlineData("--- static void Fail(LabMock lab, int statusCode) => lab.Count.Get().Reply(«111:statusCode»);")]
    [InlineData(
        """
            lab.Count.Get().Reply(body: 404).Then.Reply(status: 404).Then.Reply(HttpStatusCode.NotFound)
                .Then.Reply200(404).Then.Reply(42).Then.Reply(number).Then.Reply(404L);
            """
    )]
    public Task A_number_is_reported_only_if_it_could_be_meant_as_a_status(string code) => Snippet.CheckAsync(code);
}
