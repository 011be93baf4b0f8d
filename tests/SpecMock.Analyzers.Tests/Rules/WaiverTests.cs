namespace SpecMock.Analyzers.Tests;

public class WaiverTests
{
    private const string Fixtures = """
        public class Fixture
        {
            public Tests.ShopMock Api { get; } = new();
            public static void Prepare(Tests.ShopMock mock) { BODY }
        }
        """;

    [Theory]
    [InlineData("""api.Users.Get(1).Waive("minimum").Reply(new User { Id = 0, Name = «104:""» });""")]
    [InlineData("""api.Users.Get(1).Waive(MockRule.Required, "/name").Reply(200, «102:new { }»).Then.Reply(200, new { id = 1 });""")]
    [InlineData(
        """api.Users.Get().Waive("minimum", "/1/id").Reply([new() { Id = «104:0», Name = text }, new() { Id = 0, Name = text }]);"""
    )]
    [InlineData("""api.Users.Get(1).Reply(«101:302»).Then.Waive("status").Reply(302, new { any = 1 }).Then.Reply(«101:1000»);""")]
    [InlineData("""var stub = api.Users.Delete(1).Reply(); stub.Then.Waive("status").Reply(302); stub.Then.Reply(301);""")]
    [InlineData("""api.OnGet("/users/1").Reply(302).Then.Waive("status").Reply(301);""")]
    [InlineData("""api.Users.Get().WithQuery(limit: 0).Waive("minimum", "limit").Reply([], xTotalCount: «106:-1»);""")]
    [InlineData("""api.Users.Get(1).Waive("mediaType").ReplyJson(404, "«105:{}»", "application/json");""")]
    [InlineData("""api.Users.Get(1).Waive("additionalProperties", "/a").Reply(404, new { title = text, a = 1, «103:b» = 2 });""")]
    [InlineData("""api.Users.Get(1).Waive("required").Waive("additionalProperties").Reply(404, Order.Example);""")]
    [InlineData("""api.OnGet("/users/1/2").Waive("segment", "id").Hang(); api.OnGet(«107:"/orders/1/2"»).Waive("segment", "x").Hang();""")]
    [InlineData("""api.Waive("segment"); api.OnGet("/orders").Hang(); api.OnGet(«107:"/Orders/1"»).Hang();""")]
    [InlineData("""api.Waive("minimum"); api.Users.Get(0).Reply(new User { Id = 0, Name = «104:""» });""")]
    public Task A_waiver_lifts_its_rule_at_its_place_and_nothing_else(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData("api.Users.Get(1).Waive(text).Reply(302).Then.Reply(200, new { a = 1 });")]
    [InlineData("""api.Users.Get(1).Waive("minimum", text).Reply(new User { Id = 0, Name = «104:""» });""")]
    [InlineData("""api.Users.Get(1).Waive(text, "/id").Reply(new User { Id = 0, Name = «104:""» });""")]
    [InlineData("""api.Users.Get(0).Reply(«101:302»); --- void Relax(HttpMock mock) => mock?.Waive("minimum");""")]
    [InlineData(
        """var own = new ShopMock(); Relax(own); own.Users.Get(1).Reply(302); --- void Relax(ShopMock it) => it.Waive("status");"""
    )]
    [InlineData("""own.Users.Get(1).Reply(302); --- readonly ShopMock own = new(); Test() => own.Waive("status");""")]
    [InlineData("""new Lax().Users.Get(1).Reply(302); --- class Lax : ShopMock { public Lax() => Waive("status"); }""")]
    [InlineData("""var own = new ShopMock(); own.Users.Get(1).Reply(_ => MockReply.Of(302)); own.Waive("status");""")]
    [InlineData("""var own = new ShopMock(); var same = own; same.Waive("status"); own.Users.Get(1).Reply(302);""")]
    [InlineData("Action<string, string?> waive = api.Waive; api.Users.Get(1).Reply(302);")]
    public Task Nothing_is_said_where_a_waiver_might_apply(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData("""lab.Waive("status"); api.Users.Get(1).Reply(«101:302»);""")]
    [InlineData("""api.Users.Get(1).Waive("status").Reply(302); api.Users.Get(2).Reply(«101:302»);""")]
    [InlineData("""var own = new ShopMock(); api.Waive(text); own.Users.Get(1).Reply(«101:302»);""")]
    [InlineData("""var own = new ShopMock(); own.Waive(text); api.Users.Get(1).Reply(«101:302»);""")]
    [InlineData("""api.Waive(text); own.Users.Get(1).Reply(«101:302»); --- readonly ShopMock own = new();""")]
    [InlineData("""var own = new ShopMock(); own.Users.Get(1).Reply(«101:302»); own.Waive("status"); own.Users.Get(2).Reply(302);""")]
    public Task A_waiver_that_cannot_apply_silences_nothing(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData("new Fixture().Api.Users.Get(1).Reply(302);")]
    [InlineData("var own = new ShopMock(); Fixture.Prepare(own); own.Users.Get(1).Reply(302);")]
    [InlineData("api.Users.Get(1).Reply(302); --- Task Start(Fixture it) => Run(it.Api, null!, null!, true, 1, \"\");")]
    [InlineData("api.Users.Get(1).Reply(«101:302»);")]
    [InlineData("Fixture.Prepare(api); new ShopMock().Users.Get(1).Reply(«101:302»); lab.Old.«110:Get»().Reply(«101:302»);")]
    public async Task A_mock_that_another_assembly_handles_may_have_any_waiver(string code)
    {
        await Snippet.CheckAsync(code, Snippet.Library(Fixtures.Replace("BODY", ""), isReferenceAssembly: true));
        await Snippet.CheckAsync(code, Snippet.Library(Fixtures.Replace("BODY", "mock.Waive(\"status\");"), isReferenceAssembly: false));
    }

    [Fact]
    public Task An_assembly_that_shows_it_never_waives_silences_nothing() =>
        Snippet.CheckAsync(
            "new Fixture().Api.Users.Get(1).Reply(«101:302»);",
            Snippet.Library(Fixtures.Replace("BODY", "mock.Reset();"), isReferenceAssembly: false)
        );

    [Theory]
    [InlineData("""api.Users.Get(1).Waive("format").ReplyExample(); api.Users.Get(1).ReplyExample();""")]
    [InlineData("""api.Users.Get(1).Waive("format").ReplyExample(); api.Users.Get(1).Waive("format", "/a").ReplyExample();""")]
    [InlineData("""api.Users.Get(1).Waive("format").ReplyExample(); api.Users.Get(1).Waive(text).ReplyExample();""")]
    [InlineData("""api.Users.Get(1).OffSpec().ReplyExample(); api.Users.Get(1).Waive("format").ReplyExample();""")]
    [InlineData("""lab.Accounts.Get("a/b").ReplyExample(); lab.Accounts.Get(Any.Value).ReplyExample();""")]
    [InlineData("""«109:api.Users.Get(1)».Waive("format", "/a").ReplyExample(); api.Users.Get(1).Waive("format").ReplyExample();""")]
    [InlineData("""«109:api.Users.Get(1)».Waive("status").Reply(302); api.Users.Get(1).ReplyExample();""")]
    [InlineData("""«109:api.Users.Get(1)».ReplyExample(); api.Users.Get(1).Waive("format").ReplyExample();""")]
    public Task A_stub_is_hidden_only_by_one_that_waives_as_much(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData("""api.Waive(«112:"formt"»); api.Users.Get(1).OffSpec().Waive(«112:"nothing"»).Hang();""")]
    [InlineData("""api.Waive("status", «112:"/a"»); api.Waive("format", «112:"$.a"»); api.Waive("const", "/a");""")]
    [InlineData("api.Users.Get(1).Fail(«112:302»).Then.Fail(«112:HttpStatusCode.OK»).Then.Reply(_ => MockReply.Fail(«112:600»));")]
    [InlineData("api.Users.Get(1).Fail(429, «112:TimeSpan.Zero»);")]
    [InlineData("""Throws(() => api.Waive("formt")); --- static void Throws(Action act) { }""")]
    [InlineData("api.Users.Get(1).Fail(503, new { a = 1 }).Then.Fail(404).Then.Fail(number).Then.Reply(«101:503»);")]
    [InlineData("api.Users.Get(1).Reply(_ => flag ? MockReply.Fail(503).WithHeader(text, text) : MockReply.Of(«101:503»));")]
    public Task Only_the_arguments_of_Waive_and_Fail_are_judged(string code) => Snippet.CheckAsync(code);
}
