using static SpecMock.Hosting.Tests.Mocks;

namespace SpecMock.Hosting.Tests;

/// <summary>Requests are aimed at a server of the test's own, which shows whether one escaped.</summary>
public sealed class InterceptionTests : IAsyncLifetime, IDisposable
{
    private readonly HttpMock real = Saying("real");
    private readonly HttpClient client = new();
    private MockServer service;

    public async Task InitializeAsync() => service = await real.ServeAsync();

    public async Task DisposeAsync() => await service.DisposeAsync();

    public void Dispose()
    {
        client.Dispose();
        real.Dispose();
    }

    [Fact]
    public async Task A_clients_https_request_reaches_the_mock_with_its_own_url_and_follows_redirects()
    {
        var origin = $"https://localhost:{service.Url.Port}";
        using var mock = new HttpMock(origin);
        mock.OnGet("/old").Reply(302).WithHeader("Location", "/new?a=%2F");
        mock.OnGet("/new").ReplyText(200, "mock");

        await using (await mock.InterceptAsync())
        {
            using var reply = await client.GetAsync(origin + "/old");
            Assert.Equal(
                ("mock", origin + "/new?a=%2F"),
                (await reply.Content.ReadAsStringAsync(), reply.RequestMessage.RequestUri.AbsoluteUri)
            );
            Assert.Equal(HttpStatusCode.OK, client.Send(new HttpRequestMessage(HttpMethod.Get, origin + "/new")).StatusCode);
        }

        Assert.Equal(origin + "/old", mock.Calls()[0].Request.Uri.AbsoluteUri);
        Assert.Null(mock.Calls()[0].Request.Headers["SpecMock-Origin"]);
        Assert.Equal("real", await client.GetStringAsync(service.Url));
    }

    [Fact]
    public async Task Parallel_and_nested_flows_see_only_their_own_mock()
    {
        var answers = await Task.WhenAll(
            Enumerable
                .Range(0, 4)
                .Select(async number =>
                {
                    await using (await Saying($"outer {number}").InterceptAsync())
                    {
                        await using (await Saying("inner").InterceptAsync())
                        {
                            Assert.Equal("inner", await client.GetStringAsync(service.Url));
                        }

                        return await Task.Run(() => client.GetStringAsync(service.Url));
                    }
                })
        );

        Assert.Equal(["outer 0", "outer 1", "outer 2", "outer 3"], answers);
        Assert.Empty(real.Calls());
    }

    [Fact]
    public async Task A_miss_and_work_that_outlives_the_block_do_not_escape()
    {
        using var mock = new HttpMock();
        var ended = new TaskCompletionSource();
        Task late;
        await using (await mock.InterceptAsync())
        {
            Assert.Equal(404, await client.GetAsync(service.Url).Status());
            late = ended.Task.ContinueWith(_ => client.GetAsync(service.Url), TaskScheduler.Default).Unwrap();
        }

        ended.SetResult();
        Assert.Contains("has ended", (await Assert.ThrowsAsync<InvalidOperationException>(() => late)).Message);
        Assert.Empty(real.Calls());
        Assert.Throws<MockVerificationException>(mock.Verify);
    }

    [Fact]
    public async Task A_handler_without_diagnostics_is_refused()
    {
        using var silent = new HttpClient(new SocketsHttpHandler { ActivityHeadersPropagator = null });
        await using (await Saying("mock").InterceptAsync())
        {
            await client.GetAsync(service.Url);
            Assert.Contains(
                "cannot be intercepted",
                (await Assert.ThrowsAsync<InvalidOperationException>(() => silent.GetAsync(service.Url))).Message
            );
        }

        Assert.Empty(real.Calls());
    }

    [Fact]
    public async Task What_the_user_lets_through_reaches_the_service()
    {
        using var mock = new HttpMock();
        mock.OnGet("/passed").PassThrough();
        await using (await mock.InterceptAsync())
        {
            Assert.Equal("real", await client.GetStringAsync(new Uri(service.Url, "passed")));
            Assert.Equal("real", await client.SendAsync(new HttpRequestMessage(HttpMethod.Get, service.Url).BypassMock()).Text());
        }
    }
}
