namespace SpecMock.Hosting.Tests;

public sealed class AdminGuardTests : AdminServer
{
    [Theory]
    [InlineData("Origin: http://page.test")]
    [InlineData("Origin: null")]
    [InlineData("Origin: http://127.0.0.1:1")]
    [InlineData("Sec-Fetch-Site: cross-site")]
    [InlineData("Host: rebound.test")]
    [InlineData("Host: localhost.rebound.test")]
    public async Task A_page_from_another_origin_cannot_drive_it_even_when_CORS_is_open(string header)
    {
        using var reply = await Admin("POST", "mappings", Saying("planted"), header);

        Assert.Equal((HttpStatusCode.Forbidden, null), (reply.StatusCode, reply.Header("Access-Control-Allow-Origin")));
        Assert.Single(Mock.Stubs());
    }

    [Fact]
    public async Task Its_own_origin_can() =>
        Assert.Equal(200, await Admin("GET", "health", null, "Origin: " + Server.Url.GetLeftPart(UriPartial.Authority)).Status());

    [Fact]
    public async Task It_is_off_by_default_and_does_not_start_beyond_loopback_without_a_token()
    {
        await using var plain = await Mock.ServeAsync();
        Assert.Equal(404, await plain.CreateClient().GetAsync("/__admin/health").Status());
        await Assert.ThrowsAsync<ArgumentException>(() =>
            Mock.ServeAsync(
                new()
                {
                    EnableAdminApi = true,
                    Address = IPAddress.Any,
                    AdminToken = " ",
                }
            )
        );
    }

    [Theory]
    [InlineData("Authorization: Bearer right", 200)]
    [InlineData("Authorization: Bearer wrong", 401)]
    [InlineData("X-None: 1", 401)]
    public async Task A_token_is_needed_once_it_is_set(string header, int status)
    {
        await using var guarded = await Mock.ServeAsync(new() { EnableAdminApi = true, AdminToken = "right" });
        using var client = guarded.CreateClient();

        Assert.Equal(status, await client.CallAsync("GET", "/__admin/mappings", null, header, "Host: mock.test").Status());
        Assert.Equal("from file", await client.GetStringAsync("/file"));
    }
}
