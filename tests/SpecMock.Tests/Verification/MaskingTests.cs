using static SpecMock.Tests.Support.Requests;

namespace SpecMock.Tests.Verification;

/// <summary>Puts a credential in each place that one travels, and looks for it in every text that the mock produces.</summary>
public sealed class MaskingTests
{
    private const string Secret = "hunter2hunter2";

    private readonly List<string> texts = [];

    private MockOptions Options =>
        new()
        {
            Log = texts.Add,
            VerboseLog = true,
            SecretNames = ["pin"],
        };

    [Theory]
    [InlineData("a?api_key=$&page=2", null)]
    [InlineData("a?next=https%3A%2F%2Fx.test%2F%3Faccess_token%3D$", null)]
    [InlineData("a?PIN=$", null)]
    [InlineData("https://ada:$@shop.example.com/v1/a", null)]
    [InlineData("a", "Authorization: Bearer $")]
    [InlineData("a", "Proxy-Authorization: Basic $")]
    [InlineData("a", "Cookie: sid=$")]
    [InlineData("a", "X-Shop-Pass: $")]
    [InlineData("a", "X-Auth-Token: $")]
    [InlineData("a", "Referer: https://x.test/cb#access_token=$")]
    public Task A_credential_in_the_url_or_a_header_is_never_shown(string url, string? header) =>
        AssertHiddenAsync(http =>
            http.StatusAsync("POST " + url.Replace("$", Secret), null, header is null ? [] : [header.Replace("$", Secret)])
        );

    [Theory]
    [InlineData("application/json", """{"user":{"password":"$"}}""")]
    [InlineData("application/json", """[{"clientSecret":{"value":"$"}}]""")]
    [InlineData("application/json", """{"user":"https://ada:$@x.test/"}""")]
    [InlineData("application/json", """{"user":"{\"password\":\"$\"}"}""")]
    [InlineData("application/json", """{"password": "$", broken""")]
    [InlineData("application/jsonl", "{\"a\":1}\n{\"token\":\"$\"}")]
    [InlineData("application/x-www-form-urlencoded", "user=ada&client_secret=$")]
    [InlineData("application/x-www-form-urlencoded", "user%5Bpassword%5D=$")]
    [InlineData("text/plain", "user=ada&password=$")]
    [InlineData("application/xml", "<login><s:Password type=\"text\">$</s:Password></login>")]
    [InlineData("application/xml", "<login password=\"$\"/>")]
    public Task A_credential_in_a_body_is_never_shown(string mediaType, string body) =>
        AssertHiddenAsync(http => http.StatusAsync("POST a", new StringContent(body.Replace("$", Secret), null, mediaType)));

    [Fact]
    public Task A_credential_in_a_multipart_body_is_never_shown() =>
        AssertHiddenAsync(http =>
            http.StatusAsync(
                "POST a",
                new MultipartFormDataContent("b")
                {
                    { new ByteArrayContent(System.Text.Encoding.ASCII.GetBytes(Secret)), "password" },
                    { Json($$"""{"token":"{{Secret}}"}"""), "user" },
                }
            )
        );

    [Fact]
    public async Task A_credential_in_a_stub_or_a_reply_is_never_shown()
    {
        using var mock = new HttpMock(Options);
        using var http = mock.CreateClient();
        mock.OnGet($"/a?api_key={Secret}")
            .WithHeader("Authorization", Secret)
            .WithCookie("session", Any.Not(Secret))
            .WithBody(new { password = Secret, id = Any.Value })
            .Reply(204);
        mock.OnGet($"https://ada:{Secret}@x.test/a").WithBodyText($"password={Secret}").Reply(204);
        mock.OnGet("/reset/:token").Reply(204);
        mock.OnGet("/login")
            .Reply(302, new { accessToken = Secret })
            .WithCookie(new Cookie("id", Secret))
            .WithHeader("Location", $"/home?token={Secret}");

        await http.StatusesAsync("a", "https://x.test/a", "login", $"reset/{Secret}");

        AssertHidden(mock);
    }

    [Fact]
    public async Task A_credential_in_a_path_or_in_a_violation_is_never_shown()
    {
        using var feed = new FeedMock(Options);
        using var http = feed.CreateClient();
        feed.Invites.Post(Secret + "x").Reply();
        feed.Prices.Get("a").Reply();

        await http.MissAsync($"POST invites/{Secret}");
        await http.MissAsync($"PUT invites/{Secret}");
        await http.MissAsync($"POST /invites/{Secret}");
        await http.MissAsync($"POST invites/{Secret}/");
        await Assert.ThrowsAsync<ContractViolationException>(() =>
            http.PostAsJsonAsync($"invites/{Secret}?api_key={Secret}", new { password = Secret })
        );
        await Assert.ThrowsAsync<ContractViolationException>(() => http.PostAsJsonAsync("invites/a", new[] { new { password = Secret } }));

        AssertHidden(feed);
    }

    [Fact]
    public async Task A_group_masks_by_the_names_of_all_its_mocks()
    {
        using var shop = new ShopMock(Options);
        using var http = new MockGroup(shop).CreateClient();

        texts.Add(await http.MissAsync($"https://other.test/?pin={Secret}", null, $"X-Shop-Pass: {Secret}"));

        Assert.Contains(texts, text => text.Contains("X-Shop-Pass: ***"));
        Assert.All(texts, text => Assert.DoesNotContain(Secret, text));
    }

    [Fact]
    public async Task Ordinary_values_stay_readable_and_the_history_keeps_the_real_ones()
    {
        using var mock = new HttpMock();
        using var http = mock.CreateClient();

        Assert.Contains("?pageToken=abc&author=ada&token=***", await http.MissAsync($"a?pageToken=abc&author=ada&token={Secret}"));
        Assert.Equal(Secret, mock.Calls()[0].Request.Query["token"]);
    }

    private async Task AssertHiddenAsync(Func<HttpClient, Task> send)
    {
        using var shop = new ShopMock(Options);
        using var http = shop.CreateClient();
        var route = shop.OnPost("/a").OffSpec();
        route.WithBodyText("x").WithBody(new { user = 1 }).WithExactBody(null).Reply(204);
        route.WithQuery("api_key", "x").WithQuery("next", "x").WithQuery("PIN", Any.Absent).WithCookie("sid", "x").Reply(204);
        route
            .WithHeader("Authorization", "x")
            .WithHeader("Cookie", "x")
            .WithHeader("X-Shop-Pass", "x")
            .WithHeader("Referer", "x")
            .Reply(204);

        await send(http);

        AssertHidden(shop);
    }

    private void AssertHidden(HttpMock mock)
    {
        texts.AddRange(
            mock.Calls().SelectMany(call => (string[])[call.ToString(), call.Request.ToString(), call.Exception?.ToString() ?? ""])
        );
        texts.AddRange(mock.Stubs().Select(stub => stub + Record.Exception(() => stub.Verify(Called.Twice)).Message));
        texts.AddRange([Record.Exception(mock.Verify).ToString(), Record.Exception(() => mock.VerifyEach(_ => false)).Message]);

        Assert.Contains(texts, text => text.Contains("***"));
        Assert.Null(texts.Find(text => text.Contains(Secret[..6])));
    }
}
