namespace SpecMock.Analyzers.Tests;

public class OwnTypeTests
{
    private const string Classes = """
        ---
        record Person(int Id, string Name, string? Email = null);
        record Typo(int Id, string? Nmae);
        record Wider(string Name, DateTime Joined) { public string Nam => Name; }
        record Basket(List<Line> Lines);
        record Line(int Quantty);
        """;

    [Theory]
    [InlineData("api.Users.Get(1).ReplyLike(new { «103:nmae» = text });")]
    [InlineData("api.Users.Get(1).ReplyLike(new { id = «104:0», name = «102:number» });")]
    [InlineData("api.Orders.Get(1).ReplyLike(new { lines = new[] { new { «103:quantty» = 1 } } });")]
    [InlineData("api.Users.Get(1).ReplyLike(new Typo(1, «103:null»));")]
    [InlineData("api.Users.Get(1).ReplyLike(404, new { «103:name» = text });")]
    [InlineData("api.Users.Get(1).ReplyLike(«101:418», new { });")]
    [InlineData("api.Users.Get().ReplyLike(«102:new { id = 1 }»);")]
    [InlineData("api.Users.Delete(1).ReplyLike(«102:new { id = 1 }»);")]
    [InlineData("_ = User.FromObject(new { id = 1, «103:nmae» = text });")]
    [InlineData("api.Users.Get(1).Reply(User.FromObject(new { id = «104:0», name = text, «103:emial» = text }));")]
    [InlineData("api.Users.Get(1).Reply(«102:User.FromObject(new { name = text })»);")]
    [InlineData("_ = User.Example.«103:ToObject<Typo>»(); _ = Order.Example.«103:ToObject<Basket>»();")]
    [InlineData("api.Users.Post().WithBody(«103:(Typo user) => user.Nmae == text»).ReplyExample();")]
    public Task What_is_given_is_checked(string code) => Snippet.CheckAsync(code + Classes);

    [Theory]
    [InlineData("api.Users.Get(1).ReplyLike(new { }); api.Users.Get().ReplyLike(new[] { new { name = text } });")]
    [InlineData("api.Users.Get(1).ReplyLike(new Person(1, text)); api.Users.Get(2).ReplyLike(new { role = (string?)null });")]
    [InlineData("api.Users.Get(1).ReplyLike(new { Nick = 1 }, new JsonSerializerOptions());")]
    [InlineData("""api.Users.Get(1).Waive("additionalProperties", "/nmae").Waive("minimum").ReplyLike(new { id = 0, nmae = text });""")]
    [InlineData("api.Users.Get(1).OffSpec().ReplyLike(418, new { nmae = text });")]
    [InlineData("api.Users.Get(1).Reply(User.FromObject(new { id = 1, name = text, role = (string?)null }));")]
    [InlineData("""api.Users.Get(1).Waive("minimum").Reply(User.FromObject(new Person(0, text)));""")]
    [InlineData("_ = User.Example.ToObject<Wider>(); _ = User.Example.ToObject<Typo>(new JsonSerializerOptions());")]
    [InlineData(
        "api.Users.Post().WithBody((Person user) => user.Id == 0).ReplyExample(); api.Users.Post().WithBody(_ => flag).ReplyExample();"
    )]
    [InlineData("""api.Users.Post().WithBody((Typo user) => flag).Waive("additionalProperties").ReplyExample();""")]
    public Task What_may_be_right_is_left_alone(string code) => Snippet.CheckAsync(code + Classes);
}
