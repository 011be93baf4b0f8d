namespace SpecMock.Analyzers.Tests;

public class HeaderTests
{
    [Theory]
    [InlineData(
        """
            api.Users.Get(1).«106:ReplyText»(200, text);
            api.Users.Get(2).ReplyJson(404, text, «106:"application/json"»);
            api.Users.Get(3).«106:ReplyFile»(200, "a.csv");
            """
    )]
    [InlineData("""lab.Picture.Get().ReplyBytes(200, [1], «106:"image/gif"»);""")]
    [InlineData("""lab.Picture.Get().«106:Reply»(200, new { });""")]
    [InlineData("""api.Users.Get(1).Reply(User.Example).WithHeader("content-type", «106:"text/html"»);""")]
    [InlineData(
        """
            api.Users.Get().Reply([], xTotalCount: «106:-1»).Once();
            api.Users.Get().Reply(request => request.Reply200([], xTotalCount: «106:-2»));
            """
    )]
    [InlineData("""api.Users.Get().Reply([]).Once().WithHeader("x-total-count", «106:"many"»);""")]
    [InlineData(
        """var stub = api.Users.Get().Reply(_ => MockReply.Of(200, Array.Empty<User>())); stub.WithHeader("X-Total-Count", «106:"-1"»);"""
    )]
    [InlineData("""api.Users.Get().Reply(MockReply.Json(200, "[]").WithHeader("X-Total-Count", «106:"-1"»));""")]
    public Task A_wrong_media_type_or_header_is_reported(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData(
        """
            api.Users.Get(1).Reply(404, new { title = text });
            api.Users.Get(2).ReplyBytes(200, [1]);
            api.Users.Get(3).ReplyJson(200, text, "Application/JSON; charset=utf-8");
            """
    )]
    [InlineData("""api.Users.Get(1).ReplyText(200, "x", text); lab.Picture.Get().ReplyBytes(200, [1]).Then.ReplyFile(200, "a.png");""")]
    [InlineData("""api.Users.Get().Reply([], xTotalCount: null).WithHeader("X-Total-Count", "3").WithHeader("X-Other", "-1");""")]
    [InlineData("""api.Users.Get().Reply([]).Then.Reply403(Problem.Example).WithHeader("X-Total-Count", "-1");""")]
    [InlineData("""api.OnGet("/users/1").ReplyText(200, text).WithHeader("Content-Type", "application/json");""")]
    public Task One_that_may_be_right_is_not(string code) => Snippet.CheckAsync(code);
}
