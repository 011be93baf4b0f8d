namespace SpecMock.Analyzers.Tests;

public class OffSpecTests
{
    [Theory]
    [InlineData("api.Users.Get(1).OffSpec().When(_ => flag).Reply(418).Then.Reply(500);")]
    [InlineData("var route = api.Users.Get(1).OffSpec(); route.Reply(418);")]
    [InlineData("var stub = api.Users.Delete(1).Reply(); stub.Then.OffSpec().Reply(418); stub.Then.Reply(500);")]
    [InlineData("var route = api.Users.Get(1); if (flag) { route = route.OffSpec(); } route.Reply(418);")]
    [InlineData("(flag ? api.Users.Get(1).OffSpec() : api.Users.Get(1)).Reply(418);")]
    [InlineData("""api.OnGet("/users/1").Reply(418).Then.OffSpec().Reply(500);""")]
    [InlineData(
        """
            Loose(api.Users.Get(1)).Reply(418);
            ---
            static T Loose<T>(T route) where T : Route<T, Tests.ShopRoutes.UsersGetByIdRequest> => route.OffSpec();
            """
    )]
    [InlineData(
        """
            ---
            static void Break(UrlRoute route) => route.Reply(418);
            static void Break(Tests.ShopRoutes.UsersGetRoute route) => route.Reply(418);
            """
    )]
    [InlineData("using var own = new ShopMock(new MockOptions { CheckReplies = false }); own.Users.Get(1).Reply(418);")]
    [InlineData(
        """
            var options = new MockOptions { CheckReplies = flag };
            var own = new ShopMock(options with { MaxCalls = 1 });
            var users = own.Users;
            users.Get(1).Reply(418);
            """
    )]
    [InlineData("own.Users.Get(1).Reply(418); --- readonly ShopMock own = new(new MockOptions { CheckReplies = false });")]
    [InlineData(
        """
            api.Users.Get(1).Reply(418);
            ---
            Task Start() => Run(new ShopMock(new MockOptions { CheckReplies = false }), null!, null!, true, 1, "");
            """
    )]
    [InlineData("new Lenient().Users.Get(1).Reply(418); --- class Lenient() : ShopMock(new MockOptions { CheckReplies = false });")]
    public Task A_stub_that_may_be_off_spec_is_left_alone(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData("var route = api.Users.Get(1); route.OffSpec().Reply(500).Once(); route.Reply(«101:418»);")]
    [InlineData("api.Users.Get(1).Reply(«101:418»).Then.OffSpec().Reply(500);")]
    [InlineData("var stub = api.Users.Delete(1).Reply(); stub.Then.Reply(«101:418»);")]
    [InlineData(
        """
            Signed(api.Users.Get()).Reply(«101:418»);
            ---
            static Tests.ShopRoutes.UsersGetRoute Signed(Tests.ShopRoutes.UsersGetRoute route) => route.WithHeader("Authorization", "x");
            """
    )]
    [InlineData("using var own = new ShopMock(new MockOptions { CheckRequests = false }); own.Users.Get(1).Reply(«101:418»);")]
    [InlineData("using var own = new ShopMock(new MockOptions { CheckReplies = false }); own.Verify(); api.Users.Get(1).Reply(«101:418»);")]
    [InlineData(
        """
            own.Users.Get(1).Reply(«101:418»);
            ---
            ShopMock own = null!;
            void SetUp() => own = new();
            static readonly MockOptions Other = new() { CheckReplies = false };
            """
    )]
    public Task A_stub_that_is_certainly_checked_is_judged(string code) => Snippet.CheckAsync(code);
}
