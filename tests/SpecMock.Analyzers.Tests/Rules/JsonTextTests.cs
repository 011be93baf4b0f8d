namespace SpecMock.Analyzers.Tests;

public class JsonTextTests
{
    private const string Wrong = """
        {
          "name": "Zoë",
          "id": «105:0»
        }
        """;

    [Theory]
    [InlineData("""api.Users.Get(1).ReplyJson(200, "{\"name\":\"\u00e9\x41\U0001F600\",\n\"id\":«105:\"1\"»}");""")]
    [InlineData("api.Users.Get(1).ReplyJson(200, @\"{\"\"name\"\": «105:\"\"\"\"», \"\"id\"\": 1}\");")]
    [InlineData(""""api.Users.Get(1).ReplyJson(200, """{"id": 1, "name": "é", "tags": ["a", «105:2»], «103:"emial"»: "x"}""");"""")]
    [InlineData("api.Users.Get().ReplyJson(200, \"\"\"\r\n    [\r\n\r\n      «105:{ \"id\": 1 }»\r\n    ]\r\n    \"\"\");")]
    [InlineData(""""api.Users.Get(1).ReplyJson(200, """{"id": 1 «105:"»name": "x"}""");"""")]
    [InlineData(""""api.Users.Get(1).ReplyJson(200, """{"id": 1, "name": "x«105:"»  """); api.Users.Get(2).ReplyJson(200, "«105:»");"""")]
    [InlineData(""""var json = """{"title": «105:4»}"""; api.Users.Get(1).Reply(_ => MockReply.Json(404, json));"""")]
    [InlineData(""""api.Users.Get(1).ReplyJson(404, Json); --- const string Json = """{"title": «105:4»}""";"""")]
    [InlineData("""api.Users.Get(1).ReplyJson(404, «105:"{" + "}"»); api.Users.Get(2).ReplyText(200, "«105:[]»", "application/json");""")]
    [InlineData(""""api.Users.Get(1).Reply(User.Parse("""{"id": «105:0», "name": "x", "extra": 1}"""));"""")]
    [InlineData(""""lab.Feed.Get().ReplyText(200, «105:"""{"code": 0}"""»);"""")]
    public Task A_fault_is_pointed_at_inside_the_literal(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData(""""api.Users.Get(1).ReplyJson(404, """{"title": "Gone"}"""); api.Users.Get(2).ReplyJson(200, text);"""")]
    [InlineData(""""api.Users.Get(1).ReplyJson(200, $$"""{"id": {{number}}}""");"""")]
    [InlineData("""api.Users.Get(1).Reply(MockReply.Json(200, "zipped").WithHeader("Content-Encoding", "gzip"));""")]
    public Task Text_that_may_be_right_is_left_alone(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData("""api.Users.Get(1).ReplyFile(200, "data/user.json");""")]
    [InlineData("""api.OnGet("/users/1").ReplyFile(200, "./other/../data/user.json");""")]
    [InlineData("""new ShopMock(new MockOptions { FixturesFolder = "data" }).Users.Get(1).ReplyFile(200, "user.json");""")]
    public Task A_fault_is_pointed_at_inside_the_fixture(string code) => Snippet.CheckAsync(code, ("data/user.json", Wrong));

    [Fact]
    public Task A_malformed_fixture_is_reported() =>
        Snippet.CheckAsync("""api.Users.Get(1).ReplyFile(200, "user.json");""", ("user.json", "{\n  \"id\": «105:x»\n}"));

    [Theory]
    [InlineData("""api.Users.Get(1).ReplyFile(200, "user.json");""")]
    [InlineData("""new ShopMock(new MockOptions { FixturesFolder = text }).Users.Get(1).ReplyFile(200, "data/user.json");""")]
    [InlineData("""api.Users.Get(1).Reply(MockReply.File(200, "data/user.json"));""")]
    public Task A_fixture_that_may_be_another_file_is_left_alone(string code) =>
        Snippet.CheckAsync(code, ("data/user.json", Snippet.Unmarked(Wrong)));
}
