using System.Text.RegularExpressions;
using static SpecMock.Tests.Support.Requests;

namespace SpecMock.Tests.Docs;

public sealed class MatchingExamples : Examples
{
    [Fact]
    public async Task A_mock_needs_no_document()
    {
        // begin-snippet: string-route
        using var weather = new HttpMock("https://weather.example.com/v2");
        weather.OnGet("/cities/:name").Reply(200, new { celsius = 21 });

        using var client = weather.CreateClient();
        Assert.Equal("""{"celsius":21}""", await client.GetStringAsync("cities/oslo"));
        // end-snippet
    }

    [Fact]
    public async Task Urls_match_by_pattern_regex_or_predicate()
    {
        // begin-snippet: url-patterns
        mock.OnGet("/users/:id?").Reply(200);
        mock.OnAny("/admin/*").Reply(403);
        mock.OnGet("/search?q=cats").Reply(204);
        mock.OnGet(new Regex(@"/v\d+/ping$")).Reply(202);
        mock.OnAny("*").When(request => request.Uri.Port == 8080).Reply(502);
        // end-snippet

        Assert.Equal(
            [200, 403, 204, 202, 502],
            await http.StatusesAsync("users", "PUT admin/a/b", "search?n=1&q=cats", "v2/ping", "http://localhost:8080/a")
        );
    }

    [Fact]
    public async Task Fields_match_as_a_subset()
    {
        // begin-snippet: field-conditions
        mock.OnGet("/users/:id")
            .WithPath("id", Any.Matching(@"^\d+$"))
            .WithQuery("limit", Any.Where<int>(limit => limit <= 100))
            .WithQuery("debug", Any.Absent)
            .WithHeader("Accept", "application/json")
            .WithCookie("theme", Any.Not("dark"))
            .Reply(200);
        // end-snippet

        Assert.Equal(200, await http.StatusAsync("users/1?limit=5", null, "Accept: application/json"));
    }

    [Fact]
    public async Task A_body_matches_as_a_subset()
    {
        // begin-snippet: body-subset
        mock.OnPost("/orders")
            .WithBody(
                new
                {
                    customer = new { name = Any.Matching("^A") },
                    tags = Any.Containing("gift"),
                    coupon = Any.Absent,
                }
            )
            .Reply(201);
        mock.OnPost("/token").WithBody(new { grant_type = "client_credentials" }).Reply(200);
        // end-snippet

        Assert.Equal(201, await http.StatusAsync("POST orders", Json("""{"customer":{"id":1,"name":"Ada"},"tags":["new","gift"]}""")));
        Assert.Equal(
            200,
            await http.StatusAsync("POST token", new FormUrlEncodedContent([new("scope", "a"), new("grant_type", "client_credentials")]))
        );
    }

    [Fact]
    public async Task A_body_matches_exactly_or_by_part()
    {
        // begin-snippet: body-exact
        mock.OnPut("/settings").WithExactBody(new { theme = "dark" }).Reply(204);
        mock.OnPut("/note").WithBodyText("Buy milk").Reply(204);
        mock.OnPut("/blob").WithBodyBytes([1, 2, 3]).Reply(204);
        mock.OnPost("/photos").WithPart("file", part => part.FileName == "cat.png").Reply(201);
        // end-snippet

        Assert.Equal(204, await http.StatusAsync("PUT settings", Json("""{ "theme": "dark" }""")));
        Assert.Equal(204, await http.StatusAsync("PUT note", new StringContent("Buy milk")));
        Assert.Equal(204, await http.StatusAsync("PUT blob", new ByteArrayContent([1, 2, 3])));
        Assert.Equal(
            201,
            await http.StatusAsync("POST photos", new MultipartFormDataContent { { new ByteArrayContent([1]), "file", "cat.png" } })
        );
    }

    [Fact]
    public async Task Predicates_and_call_numbers_narrow_a_route()
    {
        // begin-snippet: nth-call
        var isOpen = Task.FromResult(true);
        api.Users.Get(Any.Value).When(async request => await isOpen && request.Path.Id < 100).Reply(User.Example);
        api.Users.Get(1).OnCall(2).Reply404(new() { Title = "Gone for a moment" });
        api.OnAny("*").When(request => request.Number == 4).OffSpec().Reply(503);
        // end-snippet

        Assert.Equal([200, 404, 200, 503], await shop.RepeatAsync("users/1", 4));
    }

    [Fact]
    public async Task A_guard_answers_a_request_that_fails_it()
    {
        // begin-snippet: guards
        mock.Require(request => request.Headers["Authorization"] is not null, MockReply.Of(401));
        mock.OnGet("/search").Require(request => request.Query["q"] is not null).Reply(200);
        // end-snippet

        Assert.Equal(401, await http.StatusAsync("search?q=a"));
        Assert.Equal(400, await http.StatusAsync("search", null, "Authorization: a"));
        Assert.Equal(200, await http.StatusAsync("search?q=a", null, "Authorization: a"));
    }
}
