using Microsoft.CodeAnalysis;

namespace SpecMock.Analyzers.Tests;

public class ProfileTests
{
    private const string Desk = "tests/SpecMock.Analyzers.Tests/Support/desk.yaml";

    private static readonly Lazy<MetadataReference> Mocks = new(() =>
        Snippet.Compile(
            new TestProject()
                .WithFile("loose.yaml", File.ReadAllText(Repository.PathOf(Desk)), "MockName=Loose", "MockProfile=AspNetCore")
                .WithFile("exact.yaml", File.ReadAllText(Repository.PathOf(Desk)), "MockName=Exact", "MockProfile=Standard")
                .WithFileFromDisk(Repository.PathOf("specs/habits/enum-flags.yaml"), "MockName=Rotas")
                .WithFileFromDisk(Repository.PathOf("specs/habits/json-seq.yaml"), "MockName=Sequences")
                .WithFileFromDisk(Repository.PathOf("specs/habits/wire-forms.yaml"), "MockName=Wire")
                .WithFileFromDisk(Repository.PathOf("specs/habits/skip-url-encoding.yaml"), "MockName=Scopes")
        )
    );

    [Theory]
    [InlineData("desk.Ping.Get().Reply(«101:404», new { any = 1 });")]
    [InlineData("desk.Ping.Get().Reply(200, «102:new { any = 1 }»);")]
    [InlineData("desk.Cases.Get(1).Reply(«102:404»);")]
    [InlineData("""desk.Cases.Get(1).ReplyJson(404, "{}", «106:"application/problem+json"»);""")]
    [InlineData("desk.Cases.Get(1).Reply(200, new { clerk = «102:(object?)null» });")]
    [InlineData("""desk.OnGet(«107:"/api/cases/1"»).Reply(200, new { });""")]
    [InlineData("""desk.OnGet(«107:"/API/cases/:id/"»).Reply(200, new { });""")]
    [InlineData("""desk.OnGet(«107:"/api/cases/*"»).Reply(200, new { });""")]
    [InlineData("""desk.Cases.Post().WithQuery("State", «104:"open"»).Reply();""")]
    [InlineData("""desk.Cases.Post().WithQuery("Page", «104:""»).Reply();""")]
    [InlineData("""desk.Cases.Post().WithQuery("Since", «104:"2024-01-31"»).Reply();""")]
    [InlineData("""desk.Cases.Post().WithBody(new { size = «102:"5"», state = «104:"open"» }).Reply();""")]
    [InlineData("""desk.Cases.Post().WithBody(new { size = «102:text» }).Reply();""")]
    [InlineData("""desk.Cases.Post().WithBody(new JsonObject { [«102:"Size"»] = 5 }).Reply();""")]
    public async Task What_the_profile_takes_is_flagged_only_without_it_and_then_names_it(string code)
    {
        await Snippet.CheckAsync("var desk = new LooseMock();" + Snippet.Unmarked(code), Mocks.Value);
        var found = await Snippet.CheckAsync("var desk = new ExactMock();" + code, Mocks.Value);

        Assert.All(found, diagnostic =>
            Assert.Contains("set MockProfile=\"AspNetCore\"", diagnostic.GetMessage(null), StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("desk.Cases.Get(1).Reply(200, new { «102:szie» = 1 });")]
    [InlineData("""desk.Cases.Get(1).Reply(200, new JsonObject { [«102:"Size"»] = 5 });""")]
    [InlineData("""desk.Cases.Get(1).Reply(200, new { size = «102:"5"» });""")]
    [InlineData("desk.Cases.Get(1).Reply(«101:500»);")]
    [InlineData("""desk.Cases.Post().WithQuery("Page", «104:"10"»).Reply();""")]
    [InlineData("""desk.Motto.Get().Reply(200, "Hi").Then.ReplyText(200, "Hi").Then.Reply("Hi").Then.Reply(200, «102:5»);""")]
    public async Task What_no_profile_takes_is_flagged_under_each_and_names_none(string code)
    {
        await Snippet.CheckAsync("var desk = new LooseMock();" + code, Mocks.Value);
        var found = await Snippet.CheckAsync("var desk = new ExactMock();" + code, Mocks.Value);

        Assert.All(found, diagnostic => Assert.DoesNotContain("MockProfile", diagnostic.GetMessage(null), StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("""new LooseMock().OnGet("/api/cases/:id").Reply(«101:500»);""")]
    [InlineData(
        """
            new RotasMock().Rotas.Post()
                .Reply(new() { Days = Tests.RotasModels.Days.Mon | Tests.RotasModels.Days.Tue })
                .Then.Reply(new() { Rights = Tests.RotasModels.Rights.Read | Tests.RotasModels.Rights.Write })
                .Then.Reply(new() { Rights = Tests.RotasModels.Rights.Share })
                .Then.Reply(200, new { days = 3, rights = "Read, Write" })
                .Then.Reply(new() { Days = «104:(Tests.RotasModels.Days)8» })
                .Then.Reply(new() { Rights = «104:(Tests.RotasModels.Rights)8» });
            """
    )]
    [InlineData(
        """new WireMock().Suffixed.Get().Reply(new() { N = 1 }).Then.Reply(200, new { n = 1 }).Then.Reply(200, new { n = «102:text» });"""
    )]
    [InlineData(
        """
            new SequencesMock().Seq.Post()
                .Reply([new Tests.SequencesModels.SeqPostResponseItem { N = 1 }])
                .Then.Reply("\u001e{\"n\": 1}\n")
                .Then.Reply(200, new[] { new { n = 1 } })
                .Then.ReplyText(200, "\u001e{\"n\": 1}\n")
                .Then.ReplyText(200, «105:"\u001e{}\n"»);
            """
    )]
    [InlineData(
        """
            new ScopesMock().OnGet("/groups/1/providers/Sample.Notes/notes/a").Reply(«101:500»);
            new ScopesMock().OnGet("/groups/:group/providers/Sample.Notes/notes/:note").Reply(«101:500»);
            new ScopesMock().OnGet(«107:"/groups/:group/providers/Sample.Notes/notes/a/b"»).Reply(200);
            """
    )]
    public Task Flags_suffixes_sequences_and_spanning_values_are_read_as_the_engine_reads_them(string code) =>
        Snippet.CheckAsync(code, Mocks.Value);
}
