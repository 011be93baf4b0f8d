namespace SpecMock.Analyzers.Tests;

public class BodyShapeTests
{
    [Theory]
    [InlineData("api.Users.Get(1).Reply(200, «102:new { id = 1 }»);")]
    [InlineData("""api.Users.Get(1).Reply(200, new { Id = «102:"1"», Name = "Ada" });""")]
    [InlineData("api.Users.Get(1).Reply(200, new { id = «102:text», name = «102:number», role = «102:flag» });")]
    [InlineData("api.Users.Get(1).Reply(200, new { id = 1, name = «102:(string?)null» });")]
    [InlineData("api.Users.Get(1).Reply(200, «102:Order.Example»); api.Users.Get(2).Reply(404, «102:new User { Id = 1, Name = text }»);")]
    [InlineData("api.Users.Get(1).Reply(200, «102:NewUser.Example»); lab.Notes.Get().Reply(200, «102:Order.Example»);")]
    [InlineData("api.Users.Get().Reply(200, «102:User.Example»); api.Users.Get(1).Reply(200, «102:new[] { User.Example }»);")]
    [InlineData(
        "api.Users.Get().Reply(200, «102:Orders()»); --- static List<Order> Orders() => Enumerable.Repeat(Order.Example, 2).ToList();"
    )]
    [InlineData("api.Users.Get(1).Reply(200, «102:text»); api.Users.Get(2).Reply(200, «102:null»);")]
    [InlineData("api.Users.Get(1).Reply(«102:200»); api.Users.Get(2).Reply(MockReply.Of(«102:404»));")]
    [InlineData(
        """
            api.Users.Delete(1).Reply(204, «102:new { }»);
            api.Users.Delete(2).ReplyText(204, «102:"gone"»);
            api.Users.Delete(3).ReplyBytes(204, «102:[1]»);
            """
    )]
    [InlineData("lab.Ranges.Get().Reply4XX(404, «102:new() { Code = 1 }»);")]
    [InlineData("lab.Accounts.Get(text).Reply(«102:new Account { Name = text }»);")]
    [InlineData("lab.Accounts.Get(text).Reply(«102:new Account { Id = null, Key = Guid.NewGuid(), Name = text }»);")]
    [InlineData("""lab.Accounts.Get(text).Reply(Account.Example with { «102:Password» = "x" });""")]
    [InlineData("lab.Strict.Get().Reply(200, new { «102:sise» = 1, «102:other» = number });")]
    [InlineData("api.Users.Get(1).Reply(request => MockReply.Of(200, «102:new { id = request.Path.Id }»));")]
    [InlineData("api.Users.Get(1).Reply(200, flag ? User.Example : «102:Order.Example»);")]
    [InlineData("""api.OnGet("/users/1").Reply(200, «102:new Dictionary<string, object> { ["id"] = 1 }»);""")]
    [InlineData("""api.Users.Get(1).Reply(200, new JsonObject { ["id"] = «102:true», ["name"] = text });""")]
    [InlineData("api.Users.Get(1).ReplyJson(200, «102:Order.Example».ToJson());")]
    [InlineData("api.Users.Get(1).Reply(200, «102:Order.Example», new JsonSerializerOptions());")]
    public Task A_body_of_the_wrong_shape_is_reported(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData("api.Users.Get(1).Reply(200, «102:new Dto(1)»); --- record Dto(int Id);")]
    [InlineData(
        """
            api.Users.Get(1).Reply(200, «102:Make()»);
            ---
            class Dto { public int Id { get; set; } public string Name = ""; }
            static Dto Make() => new();
            """
    )]
    [InlineData("api.Users.Get(1).Reply(200, new Dto(«102:text», text)); --- record Dto(string Id, string Name);")]
    [InlineData("api.Users.Get(1).Reply(200, «102:new Dto(1, text)»); --- record Dto(int Id, [property: JsonIgnore] string Name);")]
    [InlineData(
        """
            api.Users.Get(1).Reply(200, «102:new Dto { Id = 1 }»);
            ---
            class Dto { public int Id { get; set; } public string? Name { get; set; } }
            """
    )]
    [InlineData(
        """
            api.Users.Get(1).Reply(200, new Dto(1, text, «102:Kind.Admin»));
            ---
            enum Kind { Admin }
            record Dto(int Id, string Name, Kind Role);
            """
    )]
    [InlineData(
        """
            api.Users.Get(1).Reply(200, new Dto { Number = «104:0» });
            ---
            class Dto { [JsonPropertyName("id")] public int Number { get; init; } public string Name => "x"; }
            """
    )]
    [InlineData(
        """
            var dto = new Dto();
            dto.Id = 1;
            api.Users.Get(1).Reply(200, «102:dto»);
            ---
            class Dto { public int Id { get; set; } }
            class More : Dto;
            """
    )]
    public Task A_users_own_class_is_judged_as_it_will_be_written(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData(
        """
            api.Users.Get(1)
                .Reply(200, new { Id = number, Name = text, email = (string?)null, role = Role.SupportAgent, tags = new[] { text } });
            """
    )]
    [InlineData(
        """
            api.Users.Get(1).Reply(200, User.Example);
            api.Users.Get().Reply(200, Array.Empty<Order>());
            api.Users.Get(2).Reply(200, (object)text.Length.GetType());
            """
    )]
    [InlineData("lab.Notes.Get().Reply(200, Fault.Example); lab.Report.Get().Reply(200, new Note { Code = 1 });")]
    [InlineData("api.Users.Get(1).Reply(200, new { identifier = 1 }, new JsonSerializerOptions());")]
    [InlineData("api.Users.Get(1).Reply(new User { Id = 1, Name = text, Role = null, Email = null, Tags = null });")]
    [InlineData(
        """
            lab.Accounts.Head(text).Reply(200);
            lab.Accounts.Get(text).Reply(new Account { Id = 1, Key = Guid.NewGuid(), Name = text, Password = null });
            """
    )]
    [InlineData(
        """api.Users.Delete(1).ReplyText(204, ""); api.Users.Delete(2).ReplyText(204, text); api.Users.Delete(3).ReplyBytes(204, []);"""
    )]
    [InlineData("lab.Pets.Get().Reply(new Cat { Lives = 9 });")]
    [InlineData("lab.Pets.Get().Reply(200, new { kind = text, bark = text }); lab.Anything.Get().Reply(200, new { whatever = 1 });")]
    [InlineData(
        """
            api.Users.Get(1).Reply(200, Make());
            ---
            record Dto(int Id);
            record Named(string Name) : Dto(1);
            static Dto Make() => new Named("x");
            """
    )]
    [InlineData("Dto dto = new Named(text); api.Users.Get(1).Reply(200, dto); --- record Dto(int Id); record Named(string Name) : Dto(1);")]
    [InlineData(
        """
            api.Users.Get(1).Reply(200, new Dto(1, text, null));
            ---
            record Dto(int Id, string Name, [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Role);
            """
    )]
    [InlineData(
        """
            api.Users.Get(1).Reply(200, new Dto(1, text, Kind.admin));
            ---
            [JsonConverter(typeof(JsonStringEnumConverter))] enum Kind { admin }
            record Dto(int Id, string Name, Kind Role);
            """
    )]
    [InlineData(
        """
            api.Users.Get(1).Reply(200, new Dto());
            ---
            class Dto { [JsonExtensionData] public Dictionary<string, object> Rest { get; } = []; }
            """
    )]
    [InlineData(
        """
            api.Users.Get(1).Reply(200, new Dto { Id = 0 });
            ---
            class Dto { int id; public int Id { get => id + 1; set => id = value; } [JsonInclude] public string Name = "x"; }
            """
    )]
    [InlineData("""api.OnGet("/users/1").Reply(200, new { }).Use(async (_, next) => (await next()).WithJson(_ => User.Example));""")]
    [InlineData("""api.Use(async (_, next) => (await next()).WithJson(_ => User.Example)); api.OnGet("/users/1").Reply(200, new { });""")]
    [InlineData("api.Users.Get(1).Reply(MockReply.Of(200, new { }).WithJson(_ => User.Example));")]
    public Task A_body_that_may_be_right_is_not(string code) => Snippet.CheckAsync(code);

    [Theory]
    [InlineData("api.Users.Get(1).Reply(200, new { id = 1, name = text, «103:emial» = text, «103:number» });")]
    [InlineData(
        """
            api.Orders.Get(1)
                .Reply(200, new { id = 1, total = 1, lines = new[] { new { sku = text, quantity = 1, «103:colour» = "red" } } });
            """
    )]
    [InlineData("""api.Users.Get(1).Reply(new User { Id = 1, Name = text, [«103:"emial"»] = text, ["x-trace"] = 1 });""")]
    [InlineData("api.Users.Get(1).Reply(200, new Dto(1, text, «103:3»)); --- record Dto(int Id, string Name, int Age);")]
    [InlineData("api.Users.Post().WithBody(new { «103:nmae» = Any.Value, legacy = Any.Absent }).ReplyExample();")]
    [InlineData("lab.Labels.Get().Reply(200, new { mian = text });")]
    public Task A_member_is_reported_only_if_the_schema_has_no_place_for_it(string code) => Snippet.CheckAsync(code);

    [Fact]
    public async Task A_class_from_another_assembly_is_judged_too()
    {
        var project = Snippet.Project(
            "api.Users.Get(1).Reply(200, new Dto { Id = 0 }); api.Users.Get(2).Reply(200, new Dto { Name = \"\" });"
        );
        project.References.Add(
            Snippet.Compile(
                new TestProject().WithSource(
                    "public class Dto { public int Id { get; set; } public string Name { get => \"x\"; set { } } }"
                )
            )
        );

        var found = Assert.Single(await Snippet.AnalyzeAsync(project.CreateCompilation(), project.AnalyzerOptions));

        Assert.Contains("/id: must be at least 1", found.GetMessage(null), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("api.Users.Get(1).Reply(200, «102:new { }»);", "body: must have the properties 'id', 'name' (required, shop.yaml:")]
    [InlineData(
        "api.Users.Get(1).Reply(200, new { id = «102:text», name = text });",
        "body at /id: must be an integer; the value is of type string (type, shop.yaml:"
    )]
    [InlineData("api.Users.Get(1).Reply(200, «102:Order.Example»);", "body: must be the schema User, but is the model Order")]
    [InlineData(
        "api.Users.Get(1).Reply(200, new { id = 1, name = text, «103:emial» = text });",
        "body at /emial: is not a declared property; did you mean 'email'?"
    )]
    public async Task The_message_says_what_the_document_expects(string code, string expected) =>
        Assert.Contains(expected, (await Snippet.CheckAsync(code))[0].GetMessage(null), StringComparison.Ordinal);
}
