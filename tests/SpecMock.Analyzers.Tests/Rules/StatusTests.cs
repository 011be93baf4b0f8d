namespace SpecMock.Analyzers.Tests;

public class StatusTests
{
    [Theory]
    [InlineData("api.Users.Get(1).Reply(«101:418»);")]
    [InlineData("api.Users.Get(1).Reply(«101:HttpStatusCode.Gone», new { title = text });")]
    [InlineData("api.Users.Get(1).Reply(body: new { }, status: «101:(int)HttpStatusCode.Gone»);")]
    [InlineData(
        """
            api.Users.Get(1).ReplyJson(«101:500», "{}");
            api.Users.Get(2).ReplyText(«101:500», text);
            api.Users.Get(3).ReplyBytes(«101:500», []);
            """
    )]
    [InlineData(
        """
            api.Users.Get(1).ReplyFile(«101:500», "a.json");
            api.Users.Get(2).ReplyFile(«101:500», text);
            api.Users.Get(3).ReplyExample(«101:500»);
            """
    )]
    [InlineData("var status = 418; api.Users.Get(1).Reply(«101:status»);")]
    [InlineData(
        """
            api.Users.Get(1).Reply(«101:Teapot»);
            api.Users.Get(2).Reply(«101:Gone»);
            ---
            const int Teapot = 418;
            static readonly HttpStatusCode Gone = HttpStatusCode.Gone;
            """
    )]
    [InlineData("api.Users.Delete(1).Reply(flag ? 204 : «101:418»);")]
    [InlineData("api.Users.Get(1).Reply(MockReply.Of(«101:418»).WithReasonPhrase(text));")]
    [InlineData("api.Users.Delete(1).Reply(MockReply.Of(204).WithStatus(«101:418»));")]
    [InlineData("api.Users.Get(1).Reply(«101:Teapot»); --- static readonly MockReply Teapot = MockReply.Of(418);")]
    [InlineData("api.Users.Delete(1).Reply(request => flag ? request.Reply204() : MockReply.Of(«101:418»));")]
    [InlineData(
        """
            api.Users.Delete(1).Reply(async request =>
            {
                await Task.Yield();
                if (flag) { return MockReply.Of(«101:418»); }
                return request.Reply();
            });
            """
    )]
    [InlineData(
        "api.Users.Delete(1).Reply(request => Task.FromResult(number switch { 1 => MockReply.Of(«101:418»), _ => request.Reply() }));"
    )]
    [InlineData("api.Users.Delete(1).Reply().Then.Reply(«101:418»);")]
    [InlineData("lab.Ranges.Get().Reply4XX(«101:500», new() { Code = 1 }); lab.Defaults.Get().ReplyDefault(«101:42», new() { Code = 1 });")]
    [InlineData("""api.OnGet("/users/:id").Reply(«101:418»); api.On(HttpMethod.Delete, $"users/{number}").Reply(«101:418»);""")]
    [InlineData("""api.OnGet("https://shop.example.com/v1/users?limit=1").Reply(«101:418»); lab.OnGet("/accounts/me").Reply(«101:200»);""")]
    public Task An_undeclared_status_is_reported(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData("api.Users.Delete(1).Reply(204); api.Users.Delete(2).Reply(HttpStatusCode.NoContent); api.Users.Delete(3).Reply(number);")]
    [InlineData("var status = 418; status = 204; api.Users.Delete(1).Reply(status);")]
    [InlineData("var status = 418; int.TryParse(text, out status); api.Users.Delete(1).Reply(status);")]
    [InlineData("var status = 418; (status, _) = (204, 1); api.Users.Delete(1).Reply(status);")]
    [InlineData("api.Users.Delete(1).Reply(status); --- readonly int status = 418; Test() => status = 204;")]
    [InlineData("api.Users.Delete(1).Reply(MockReply.Of(418).WithStatus(204));")]
    [InlineData("lab.Ranges.Get().Reply(429, new { code = 1 }); lab.Defaults.Get().ReplyDefault(503, new() { Code = 1 });")]
    [InlineData("api.Users.Delete(1).Reply(request => { Func<MockReply> unused = () => MockReply.Of(418); return request.Reply(); });")]
    [InlineData("""lab.OnGet("/accounts/:name").Reply(202); api.OnGet("/users/*").Reply(418); api.OnAny("/orders/1").Reply(418);""")]
    [InlineData(
        """
            api.OnGet("https://other.example.com/v1/users").Reply(418);
            new HttpMock().OnGet("/users").Reply(418);
            api.Fallback().Reply(418);
            """
    )]
    [InlineData("api.Users.Get(1).Fail(default); api.Users.Get(2).Hang(); api.Users.Get(3).Reply(MockReply.PassThrough);")]
    public Task A_status_that_may_be_right_is_not(string code) => Snippet.CheckAsync(code);

    [Fact]
    public async Task The_message_names_the_operation_the_statuses_and_the_line()
    {
        var found = await Snippet.CheckAsync("api.Users.Get(1).Reply(«101:418»);");

        Assert.Matches(
            @"^The reply breaks the contract of GET /users/\{id\}: status: must be one of 200, 403, 404; "
                + @"the value is 418 \(status, shop.yaml:\d+\)\. For a failure that the document omits, use \.Fail\(418\)\. "
                + @"To allow any status: \.Waive\(""status""\)$",
            found[0].GetMessage(null)
        );
    }
}
