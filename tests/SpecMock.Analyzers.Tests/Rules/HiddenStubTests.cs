namespace SpecMock.Analyzers.Tests;

public class HiddenStubTests
{
    [Theory]
    [InlineData("«109:api.Users.Delete(1)».Reply(); «109:api.Users.Delete(2)».Reply(); api.Users.Delete(Any.Value).Reply();")]
    [InlineData(
        """
            «109:api.Users.Delete(number)».Reply();
            var user = User.Example with { Id = 2 };
            using var client = api.CreateClient();
            api.Users.Delete(number).ReplyExample(404);
            """
    )]
    [InlineData(
        """
            var first = «109:api.Users.Get()».WithQuery(limit: 1, role: Role.Admin).When(_ => flag).Reply([]);
            api.Users.Get().WithQuery(limit: Any.Value).Reply([]);
            first.Verify(Called.Once);
            """
    )]
    [InlineData(
        """
            «109:api.Users.Post()».WithBody(user => user.Name == "x").ReplyExample();
            api.Users.Post().WithBody(user => user.Name == "x").ReplyExample(409);
            """
    )]
    [InlineData("«109:api.Users.Delete(1)».Reply().Once().Then.Reply(); api.Users.Delete(1).Reply().Once().Then.Reply();")]
    [InlineData("«109:api.Users.Delete(1)».Reply().Once(); api.Users.Delete(1).Reply().WithPriority(1);")]
    [InlineData("""«109:api.OnDelete("/users/1")».Reply(204); api.OnDelete("users/:id").Reply(204);""")]
    [InlineData("""«109:api.Users.Delete(1)».Reply(); api.OnAny("*").Reply(500);""")]
    [InlineData(
        """
            «109:api.Users.Get(1)».Reply(Ada);
            api.Users.Get(1).Reply(Named(text));
            ---
            static User Ada => Named("Ada");
            static User Named(string name) => new() { Id = 1, Name = name };
            """
    )]
    [InlineData("var own = new ShopMock(); var route = «109:own.Users.Delete(1)»; route.Reply(); route.ReplyExample(404);")]
    [InlineData("«109:lab.Report.Get()».Reply(Fault.Example); lab.Report.Get().Reply(Fault.Example);")]
    public Task A_stub_that_can_never_answer_is_reported(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData(
        "api.Users.Delete(Any.Value).Reply(); api.Users.Delete(1).Reply(); api.Users.Delete(2).Reply(); api.Users.Get(2).ReplyExample();"
    )]
    [InlineData("api.Users.Delete(1).Reply().Once(); api.Users.Delete(1).Reply(); api.Users.Delete(1).Reply().Then.Reply().Times(2);")]
    [InlineData(
        "api.Users.Delete(1).Reply().WithPriority(1); api.Users.Delete(1).Reply(); api.Users.Delete(1).Reply().WithPriority(number);"
    )]
    [InlineData("api.Users.Delete(1).OnCall(2).Reply(); api.Users.Delete(1).Reply(); api.Users.Delete(1).OnCall(3).Reply();")]
    [InlineData(
        """
            var s = api.Scenario("s");
            api.Users.Delete(1).Reply();
            api.Users.Delete(1).InState(s, "a").Reply();
            api.Users.Delete(1).InState(s, "b").Reply();
            """
    )]
    [InlineData(
        """
            api.Users.Delete(1).Reply();
            await http.DeleteAsync(text);
            api.Users.Delete(1).Reply();
            Act();
            api.Users.Delete(1).Reply();
            void Act() { }
            """
    )]
    [InlineData(
        "api.Users.Delete(1).Reply(); new List<string> { text }.ForEach(url => http.DeleteAsync(url).Wait()); api.Users.Delete(1).Reply();"
    )]
    [InlineData(
        """
            api.Users.Get(1).Reply(User.Example);
            api.Users.Get(1).Reply(Fetch(http));
            ---
            static User Fetch(HttpClient http) => User.Parse(http.GetStringAsync("users/1").Result);
            """
    )]
    [InlineData("var route = api.Users.Delete(1); api = new(); route.Reply(); api.Users.Delete(1).Reply();")]
    [InlineData("api.Users.Delete(1).Reply(); using var scope = api.BeginScope(); api.Users.Delete(1).Reply();")]
    [InlineData("api.Users.Delete(1).Reply(); api.Reset(); api.Users.Delete(1).Reply(); if (flag) { api.Users.Delete(1).Reply(); }")]
    [InlineData("api.Users.Delete(1).Reply(); var later = api.Users.Delete(1).Reply(); later.Remove();")]
    [InlineData("api.Users.Delete(1).Reply(); var later = api.Users.Delete(1).Reply(); later.Once();")]
    [InlineData("api.Users.Delete(1).Reply(); api.Users.Delete(1).Reply(); api.Stubs()[1].Remove();")]
    [InlineData("api.Users.Delete(number).Reply(); number++; api.Users.Delete(number).Reply(); api.Users.Delete(number++).Reply();")]
    [InlineData("api.Users.Delete(1).When(_ => flag).Reply(); api.Users.Delete(1).When(_ => !flag).Reply();")]
    [InlineData("api.Users.Get().WithQuery(limit: Any.Absent).Reply([]); api.Users.Get().WithQuery(limit: Any.Value).Reply([]);")]
    [InlineData("api.Users.Delete(Any.Value).OffSpec().Reply(400); api.Users.Delete(Any.Value).Reply();")]
    [InlineData("api.Users.Delete(1).Reply().Expect(Called.Never); api.Users.Delete(1).Reply();")]
    [InlineData("lab.Report.Get().Reply200Text(text); lab.Report.Get().Reply(Fault.Example); lab.Report.Get().ReplyText(200, text);")]
    [InlineData("var other = new ShopMock(); api.Users.Delete(1).Reply(); other.Users.Delete(1).Reply(); api.Fallback().Reply(500);")]
    [InlineData("""api.OnDelete($"/users/{number}").Reply(204); api.OnDelete($"/users/{number + 1}").Reply(204);""")]
    public Task One_that_still_can_is_not(string code) => Snippet.CheckAsync(code);
}
