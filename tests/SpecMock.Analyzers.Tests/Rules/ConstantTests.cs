namespace SpecMock.Analyzers.Tests;

public class ConstantTests
{
    [Theory]
    [InlineData("""api.Users.Get(1).Reply(new() { Id = «104:0», Name = «104:""», Email = «104:"nobody"», Role = «104:(Role)7» });""")]
    [InlineData("""api.Users.Get(1).Reply(User.Example with { Tags = «104:["a", "b", "c", "d", "e", text]» });""")]
    [InlineData("""api.Users.Get().Reply([User.Example, new() { Id = «104:-1», Name = text }]);""")]
    [InlineData("""api.Users.Get().Reply([.. new List<User>(), User.Example with { Id = «104:0» }]);""")]
    [InlineData("""api.Orders.Get(1).Reply(new() { Id = 1, Total = «104:-0.5m», Lines = [new() { Sku = «104:"abc"», Quantity = 1 }] });""")]
    [InlineData("""api.Users.Get(1).Reply(200, new { id = 1, name = text, role = «104:"root"» });""")]
    [InlineData("const int None = 0; var empty = \"\"; api.Users.Get(1).Reply(new User { Id = «104:None», Name = «104:empty» });")]
    [InlineData("var user = new User { Id = «104:0», Name = text }; api.Users.Get(user.Id).Reply(user); Console.Write(user);")]
    [InlineData("var user = new User { Id = «104:0», Name = \"\" }; api.Users.Get(1).Reply(user with { Name = text });")]
    [InlineData("api.Users.Get(1).Reply(request => new() { Id = «104:0», Name = text });")]
    [InlineData(
        "api.Users.Get(1).Reply(async request => { await Task.Yield(); var user = User.Example with { Id = «104:0» }; return user; });"
    )]
    [InlineData(
        "api.Users.Get(1).Reply(request => flag ? request.Reply(User.Example with { Id = «104:0» }) : request.Reply404(Problem.Example));"
    )]
    [InlineData("List<User> all = [(User.Example), new() { Id = «104:0», Name = text }]; api.Users.Get().Reply(all);")]
    [InlineData(
        """
            api.Users.Get(1).Reply(«104:Ada»);
            ---
            static User Ada => Named("Ada");
            static User Named(string name) => new() { Id = 0, Name = name };
            """
    )]
    [InlineData("api.Users.Get(1).Reply(200, «104:Shared»); --- static readonly object Shared = new { id = 0, name = \"Ada\" };")]
    [InlineData("lab.Pets.Get().Reply(new Cat { Lives = «104:10» });")]
    [InlineData(
        """
            lab.Count.Get().Reply(«104:1001»);
            lab.Report.Get().Reply200Text(«104:"too long"»);
            lab.Feed.Get().Reply([new Fault { Code = «104:0» }]);
            """
    )]
    [InlineData("""lab.Labels.Get().Reply(new() { AdditionalProperties = new Dictionary<string, string> { ["a"] = «104:"long"» } });""")]
    [InlineData(
        """
            api.Users.Get(1).ReplyExample(«104:"adda"»);
            api.Users.Get(2).ReplyExample("grace");
            lab.Report.Get().ReplyText(200, «104:"too long"»);
            """
    )]
    public Task A_constant_that_breaks_a_reply_is_reported(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData("var user = new User { Id = 0, Name = text }; user.Id = 1; api.Users.Get(1).Reply(user);")]
    [InlineData(
        """
            var user = new User { Id = 0, Name = text };
            Mend(user);
            api.Users.Get(1).Reply(user);
            ---
            static void Mend(User user) => user.Id = 1;
            """
    )]
    [InlineData("var user = new User { Id = 0, Name = text }; var same = user; same.Id++; api.Users.Get(1).Reply(user);")]
    [InlineData("var user = new User { Id = 0, Name = text }; api.Users.Get(1).Reply(_ => user); user.Id = 1;")]
    [InlineData("var user = new User { Id = 0, Name = text }; Mend(); api.Users.Get(1).Reply(user); void Mend() => user.Id = 1;")]
    [InlineData("var user = new User { Id = 0, Name = text }; User[] all = [user]; user.Id = 1; api.Users.Get().Reply(all);")]
    [InlineData(
        """
            var user = new User { Id = 0, Name = text };
            for (var i = 0; i < 2; i++) { if (i > 0) { api.Users.Get(1).Reply(user); } user.Id = 1; }
            """
    )]
    [InlineData("var user = new User { Id = 0, Name = text }; api.Users.Get(1).Reply(user with { Id = 1 });")]
    [InlineData(
        """
            var order = Order.Example with { Lines = [new() { Sku = "", Quantity = 1 }] };
            order.Lines[0].Sku = text;
            api.Orders.Get(1).Reply(order);
            """
    )]
    [InlineData("api.Users.Get(1).Reply(Shared); --- static readonly User Shared = new() { Id = 0, Name = \"\" };")]
    [InlineData(
        """
            api.Users.Get(1).Reply(Shared);
            api.Users.Get(2).Reply(Same());
            ---
            static User Shared { get; } = new() { Id = 0, Name = "" };
            static User Same() => Shared;
            """
    )]
    [InlineData(
        """
            var user = Blank();
            user.Id = 1;
            api.Users.Get(1).Reply(user);
            api.Users.Get(2).Reply(Blank() with { Id = 2 });
            ---
            static User Blank() => new() { Id = 0, Name = "x" };
            """
    )]
    [InlineData("api.Users.Get(1).Reply(Loop()); --- static User Loop() => Loop() with { Id = 1 };")]
    [InlineData("Console.Write(new User { Id = 0, Name = \"\" });")]
    public Task A_model_that_may_have_changed_or_is_not_sent_is_not(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData("api.Users.Get(«104:0»).ReplyExample(); api.Users.Get().WithQuery(role: Role.Admin, limit: «104:101»).ReplyExample();")]
    [InlineData(
        """
            lab.Accounts.Get(«104:"sixsix"»).WithQuery(ids: [1, «104:0»])
                .WithHeaders(xLevel: «104:4»).WithCookies(mode: «104:"x"»).ReplyExample();
            """
    )]
    [InlineData("lab.Accounts.Get(text).WithQuery(ids: «104:new long[] { 1, 2, 3 }»).ReplyExample();")]
    [InlineData("""api.Users.Post().WithBody(new NewUser { Name = «104:""» }).ReplyExample();""")]
    [InlineData("""api.Users.Post().WithBody(new { role = «104:"root"», name = «102:5» }).ReplyExample();""")]
    [InlineData("""api.Users.Post().WithExactBody(«102:new { role = "admin" }»).ReplyExample();""")]
    [InlineData(
        """api.OnGet("/users").WithQuery("limit", «104:0»).Reply(200, Array.Empty<User>()); api.OnDelete(«104:"/users/abc"»).Reply(204);"""
    )]
    [InlineData("var route = api.Users.Get(«104:0»); route.ReplyExample();")]
    public Task A_matcher_that_no_valid_request_meets_is_reported(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData("api.Users.Get(0).OffSpec().Reply(400); var route = api.Users.Delete(0); route.OffSpec().Reply(400);")]
    [InlineData("api.Users.Get(0).ReplyExample().Then.OffSpec().Reply(400);")]
    [InlineData("--- static object Route(ShopMock api) => api.Users.Get(0);")]
    [InlineData("new ShopMock(new MockOptions { CheckRequests = false }).Users.Get(0).ReplyExample();")]
    [InlineData(
        """
            api.Users.Get().WithQuery(limit: Any.Not(0), role: null, tags: []).ReplyExample();
            api.Users.Get(Any.Where<int>(id => id < 0)).ReplyExample();
            """
    )]
    [InlineData("api.Users.Post().WithBody(new { role = (string?)null, tags = Any.Containing(1) }).ReplyExample();")]
    [InlineData(
        """
            api.Users.Get().WithQuery("limit", "10").WithQuery("tags", "a").WithQuery(«114:"other"», 0)
                .WithHeader("X-Tenant", 5).ReplyExample();
            """
    )]
    public Task A_matcher_that_may_be_meant_is_not(string code) => Snippet.CheckAsync(code);
}
