using System.Text.RegularExpressions;

namespace SpecMock.Tests.Matching;

public sealed class UrlTests : MockTest
{
    [Theory]
    [InlineData("/users", "users", true)]
    [InlineData("users", "https://any.example.com/users?x=1", true)]
    [InlineData("/users", "users/", false)]
    [InlineData("/users", "Users", false)]
    [InlineData("/", "", true)]
    [InlineData("/users/:id", "users/7", true)]
    [InlineData("/users/{id}", "users/7", true)]
    [InlineData("/users/:id", "users/", false)]
    [InlineData("/users/:id", "users/7/keys", false)]
    [InlineData("/users/:id?", "users", true)]
    [InlineData("/users/{id?}", "users/7", true)]
    [InlineData("/users/:id?", "usersx", false)]
    [InlineData("/:lang?/about", "about", true)]
    [InlineData("/:lang?/about", "de/about", true)]
    [InlineData("/:lang?", "", true)]
    [InlineData("/files/*", "files/a/b.txt", true)]
    [InlineData("/files*", "files", true)]
    [InlineData("/files/*.txt", "files/a/b.png", false)]
    [InlineData("*", "https://any.example.com/a/b", true)]
    [InlineData("*/health", "a/b/health", true)]
    [InlineData("/jobs:cancel", "jobs:cancel", true)]
    [InlineData("/jobs:cancel", "jobs:start", false)]
    [InlineData("/a b/é", "a%20b/%C3%A9", true)]
    [InlineData("/a/b", "a%2Fb", false)]
    [InlineData("/search?q=a b&page=*", "search?page=2&x=1&q=a+b", true)]
    [InlineData("/search?q=a", "search?q=b", false)]
    [InlineData("/search?page=*", "search", false)]
    [InlineData("/users/:id??full=1", "users?full=1", true)]
    [InlineData("https://a.example.com/x", "https://A.example.com:443/x", true)]
    [InlineData("https://a.example.com/x", "http://a.example.com/x", false)]
    [InlineData("https://a.example.com/x", "https://a.example.com:8443/x", false)]
    [InlineData("https://a.example.com", "https://a.example.com/", true)]
    [InlineData("https://*.example.com/*", "https://a.example.com/x/y", true)]
    [InlineData("https://*.example.com/*", "https://other.test/a.example.com/y", false)]
    [InlineData("http://localhost:*/x", "http://localhost:5000/x", true)]
    [InlineData("*://a.example.com/x", "http://a.example.com/x", true)]
    public async Task A_pattern_matches_the_urls_that_it_describes(string pattern, string url, bool matches)
    {
        Mock.OnGet(pattern).Reply(204);

        Assert.Equal(matches ? 204 : Requests.Miss, await Http.StatusAsync(url.Contains("://") ? url : "http://localhost/" + url));
    }

    [Theory]
    [InlineData("/users/:id", "users/a%20b", "id=a b")]
    [InlineData("/users/:id", "users/a%2Fb%2520", "id=a/b%20")]
    [InlineData("/{name}.{ext}", "a.b.svg", "name=a.b ext=svg")]
    [InlineData("/range/:from-:to", "range/1-9", "from=1 to=9")]
    [InlineData("/files/{*rest}", "files/a/b", "rest=a/b")]
    [InlineData("/users/:id?", "users", "")]
    public async Task Path_values_are_decoded_once(string pattern, string url, string expected)
    {
        Mock.OnGet(pattern)
            .Reply(request => MockReply.Text(200, string.Join(' ', request.Path.Select(value => $"{value.Key}={value.Value}"))));

        Assert.Equal(expected, await Http.GetStringAsync(url));
    }

    [Fact]
    public async Task A_regex_sees_the_url_as_it_is_sent_and_names_path_values()
    {
        var stub = Mock.OnGet(new Regex(@"^http://localhost/v(?<version>\d+)/ping$")).Reply(204);

        Assert.Equal([204, Requests.Miss], await Http.StatusesAsync("v12/ping#top", "vx/ping"));
        Assert.Equal("12", stub.Calls[0].Path["version"]);
    }

    [Fact]
    public async Task Each_method_has_its_route_and_OnAny_takes_the_rest()
    {
        Mock.OnAny("/a").Reply(299);
        UrlRoute[] routes =
        [
            Mock.OnGet("/a"),
            Mock.OnPost("/a"),
            Mock.OnPut("/a"),
            Mock.OnPatch("/a"),
            Mock.OnDelete("/a"),
            Mock.OnHead("/a"),
            Mock.OnOptions("/a"),
            Mock.On(new HttpMethod("purge"), "/a"),
        ];
        for (var i = 0; i < routes.Length; i++)
        {
            routes[i].Reply(210 + i);
        }

        Assert.Equal(
            [210, 211, 212, 213, 214, 215, 216, 217, 299],
            await Http.StatusesAsync("a", "POST a", "PUT a", "PATCH a", "DELETE a", "HEAD a", "OPTIONS a", "PURGE a", "TRACE a")
        );
    }

    [Theory]
    [InlineData("/users/{")]
    [InlineData("/users/{}")]
    [InlineData("https://not a host/x")]
    public void A_malformed_pattern_is_refused_at_set_up(string pattern) => Assert.Throws<ArgumentException>(() => Mock.OnGet(pattern));
}
