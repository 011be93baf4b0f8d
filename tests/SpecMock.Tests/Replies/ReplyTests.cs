namespace SpecMock.Tests.Replies;

public sealed class ReplyTests : MockTest
{
    [Fact]
    public void Json_text_and_bytes_are_not_taken_for_a_value()
    {
        Assert.Contains("ReplyJson", Assert.Throws<ArgumentException>(() => Mock.OnGet("/a").Reply(200, """{"a":1}""")).Message);
        Assert.Contains("ReplyBytes", Assert.Throws<ArgumentException>(() => Mock.OnGet("/a").Reply(200, new byte[] { 1 })).Message);
        Assert.Equal("\"[draft]\"", MockReply.Of(200, "[draft]").Body.Text);
    }

    [Fact]
    public async Task A_typed_reply_takes_a_reason_repeated_headers_and_cookies()
    {
        Shop.Users.Get(1)
            .Reply(Ada)
            .WithReasonPhrase("Fine")
            .WithHeader("Link", "a")
            .WithHeader("Link", "b")
            .WithHeader("Content-Language", "en")
            .WithCookie(new Cookie("a", "1"))
            .WithCookie(new Cookie("b", "2", "/v1") { Secure = true, HttpOnly = true });

        using var response = await ShopHttp.GetAsync("users/1");

        Assert.Equal("Fine", response.ReasonPhrase);
        Assert.Equal(["a", "b"], response.Headers.GetValues("Link"));
        Assert.Equal(["en"], response.Content.Headers.ContentLanguage);
        Assert.Equal(["a=1; Path=/", "b=2; Path=/v1; Secure; HttpOnly"], response.Headers.GetValues("Set-Cookie"));
        Assert.Equal("https://shop.example.com/v1/users/1", response.RequestMessage!.RequestUri!.AbsoluteUri);
    }

    [Theory]
    [InlineData("value", "application/json", """{"firstName":"é"}""")]
    [InlineData("literal", "application/json", "{ }")]
    [InlineData("text", "text/plain; charset=utf-8", "é")]
    [InlineData("latin", "text/html; charset=iso-8859-1", "é")]
    [InlineData("bytes", "application/octet-stream", "A")]
    [InlineData("file", "text/html", "<h1>Hello</h1>\n")]
    [InlineData("stream", "text/csv", "B")]
    public async Task Each_kind_of_body_has_its_media_type_and_is_fresh_on_every_call(string kind, string mediaType, string text)
    {
        Mock.OnGet("/value").Reply(HttpStatusCode.OK, new { FirstName = "é" });
        Mock.OnGet("/literal").ReplyJson(200, "{ }");
        Mock.OnGet("/text").ReplyText(200, "é");
        Mock.OnGet("/latin").ReplyText(200, "é", "text/html; charset=iso-8859-1");
        Mock.OnGet("/bytes").ReplyBytes(200, [65]);
        Mock.OnGet("/file").ReplyFile(200, "Fixtures/page.html");
        Mock.OnGet("/stream").Reply(MockReply.Stream(200, () => new MemoryStream([66]), "text/csv"));

        for (var i = 0; i < 2; i++)
        {
            using var response = await Http.GetAsync(kind);
            Assert.Equal((mediaType, text), (response.Header("Content-Type"), await response.Content.ReadAsStringAsync()));
        }
    }

    [Fact]
    public async Task A_fixture_is_found_in_the_fixtures_folder_and_a_missing_one_lists_where_it_was_sought()
    {
        using var shop = new ShopMock(new MockOptions { FixturesFolder = "Fixtures" });
        using var http = shop.CreateClient();
        var missing = Path.ChangeExtension("nobody", "json");
        shop.Users.Get(1).ReplyFile(200, "ada.json");

        Assert.Equal(Ada, await http.GetFromJsonAsync<User>("users/1"));
        Assert.Contains(
            Path.Combine("SpecMock.Tests", "Fixtures", missing),
            Assert.Throws<FileNotFoundException>(() => shop.Users.Get(2).ReplyFile(200, missing)).Message
        );
    }

    [Fact]
    public async Task A_reply_to_HEAD_has_the_length_but_not_the_body()
    {
        Mock.OnAny("/a").ReplyText(200, "four");

        using var response = await Http.CallAsync("HEAD a");

        Assert.Equal((4, ""), (response.Content.Headers.ContentLength, await response.Content.ReadAsStringAsync()));
    }

    [Fact]
    public async Task An_asynchronous_callback_reads_every_part_of_the_request()
    {
        Mock.OnPost("/users/:id")
            .Reply(async request =>
            {
                await Task.Yield();
                return MockReply.Text(
                    200,
                    $"{request.Path["id"]} {request.Query["q"]} {request.Cookies["c"]} {request.Headers["x-h"]} {request.Body.Form["f"]}"
                );
            })
            .WithHeader("X-Late", "yes");

        using var response = await Http.CallAsync(
            "POST users/1?q=2",
            new FormUrlEncodedContent([new("f", "5 6")]),
            "Cookie: c=3",
            "X-H: 4"
        );

        Assert.Equal(("1 2 3 4 5 6", "yes"), (await response.Content.ReadAsStringAsync(), response.Header("X-Late")));
    }

    [Theory]
    [InlineData("reply")]
    [InlineData("async")]
    [InlineData("predicate")]
    [InlineData("matcher?n=1")]
    [InlineData("guard")]
    [InlineData("middleware")]
    [InlineData("stream")]
    public async Task An_exception_in_a_callback_surfaces_as_itself(string url)
    {
        var error = new DivideByZeroException();
        Mock.OnGet("/reply").Reply(MockReply (_) => throw error);
        Mock.OnGet("/async").Reply(_ => Task.FromException<MockReply>(error));
        Mock.OnGet("/predicate").When(bool (_) => throw error).Reply(204);
        Mock.OnGet("/matcher").WithQuery("n", Any.Where<int>(_ => throw error)).Reply(204);
        Mock.OnGet("/guard").Require(_ => throw error).Reply(204);
        Mock.OnGet("/middleware").Reply(204).Use((_, _) => throw error);
        Mock.OnGet("/stream").Reply(MockReply.Stream(200, () => throw error));

        Assert.Same(error, await Assert.ThrowsAsync<DivideByZeroException>(() => Http.GetAsync(url)));
        Assert.Same(error, Assert.Throws<DivideByZeroException>(() => Http.Send(Requests.Create(url))));
    }

    [Fact]
    public async Task Middleware_nests_with_the_mocks_outside_the_stubs_and_the_first_outermost()
    {
        var trace = new List<string>();
        Shop.Use(Tracing("a"));
        Shop.Use(Tracing("b"));
        Shop.Users.Get(1).Reply(Ada).Use(Tracing("c")).Use(Tracing("d"));

        await ShopHttp.GetAsync("users/1");

        Assert.Equal("a b c d /d /c /b /a", string.Join(' ', trace));

        MockMiddleware Tracing(string name) =>
            async (_, next) =>
            {
                trace.Add(name);
                var reply = await next();
                trace.Add("/" + name);
                return reply;
            };
    }

    [Fact]
    public async Task A_body_wrapper_leaves_alone_what_is_not_json()
    {
        Mock.Use(async (_, next) => (await next()).WithJson(body => new { data = body }));
        Mock.OnGet("/json").Reply(200, 1);
        Mock.OnGet("/text").ReplyText(200, "plain");
        Mock.OnGet("/empty").Reply(200);
        Mock.OnGet("/lines").Reply(MockReply.JsonLines([1]));

        Assert.Equal(
            ["""{"data":1}""", "plain", "", "1\n"],
            await Task.WhenAll(Array.ConvertAll(["json", "text", "empty", "lines"], Http.GetStringAsync))
        );
    }

    [Fact]
    public async Task A_preset_is_not_changed_by_the_stubs_that_use_it()
    {
        var preset = MockReply.Of(404, new { title = "Gone" });
        Shop.Users.Get(1).Reply(preset).WithHeader("X-Extra", "1");
        Mock.OnGet("/a").Reply(preset);

        using var typed = await ShopHttp.GetAsync("users/1");
        using var plain = await Http.GetAsync("a");

        Assert.Equal(("application/problem+json", "1"), (typed.Header("Content-Type"), typed.Header("X-Extra")));
        Assert.Equal(("application/json", null), (plain.Header("Content-Type"), plain.Header("X-Extra")));
    }

    [Fact]
    public void Bad_arguments_fail_the_set_up_and_not_a_later_request()
    {
        var route = Mock.OnGet("/a");
        Action[] mistakes =
        [
            () => route.Reply(42),
            () => route.Reply(200, new MemoryStream()),
            () => route.Reply(200, () => 1),
            () => route.Reply(200).WithHeader("X", "a\r\nY: b"),
            () => route.Reply(_ => MockReply.Of(200)).WithHeader("bad name", "a"),
            () => route.Reply(200).Times(0),
            () => route.Reply(200).After(TimeSpan.FromSeconds(2), TimeSpan.FromSeconds(1)),
            () => route.Reply(200).MovesTo(Shop.Scenario("foreign"), "x"),
            () => route.Fail((NetworkFault)99),
            () => route.When((Func<MockRequest, bool>)null!),
            () => route.Require(null!),
            () => route.WithPart("a", null!),
            () => route.OnCall(0),
            () => MockReply.Stream(200, null!),
            () => MockReply.JsonLines((IEnumerable<int>)null!),
            () => Mock.Require(null!),
            () => Mock.CreateClient(null!),
            () => Called.AtMost(-1),
        ];

        Assert.All(mistakes, mistake => Assert.ThrowsAny<ArgumentException>(mistake));
    }
}
