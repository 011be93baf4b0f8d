using Microsoft.Extensions.DependencyInjection;

namespace SpecMock.Hosting.Tests;

/// <summary>The examples of docs/hosting.md.</summary>
public sealed class HostingExamples
{
    private interface IShopClient
    {
        HttpClient Http { get; }
    }

    [Fact]
    public async Task Injection()
    {
        using var api = new ShopMock();
        api.Users.Delete(1).Reply();
        var services = new ServiceCollection();
        services.AddHttpClient<IShopClient, ShopClient>();

        // begin-snippet: hosting-injection
        services.UseMock(api); // every client that has no mock of its own
        services.UseMock(api, "shop"); // a named client
        services.UseMock<IShopClient>(api); // a typed client, by the type that the application resolves
        // end-snippet

        using var provider = services.BuildServiceProvider();
        Assert.Equal(
            204,
            await provider.GetRequiredService<IShopClient>().Http.DeleteAsync("https://shop.example.com/v1/users/1").Status()
        );
    }

    [Fact]
    public async Task Server()
    {
        // begin-snippet: hosting-server
        using var api = new ShopMock();
        api.Users.Get(42).Reply(new() { Id = 42, Name = "Ada" });

        await using var server = await api.ServeAsync();
        Assert.Equal($"http://127.0.0.1:{server.Url.Port}/v1/", server.BaseAddress.ToString());

        using var http = server.CreateClient(); // or any other client
        Assert.Contains("Ada", await http.GetStringAsync("users/42"));
        api.Verify();
        // end-snippet
    }

    [Fact]
    public async Task Interception()
    {
        using var api = new ShopMock();
        var read = api.Users.Get(42).Reply(new() { Id = 42, Name = "Ada" });

        // begin-snippet: hosting-interception
        await using (await api.InterceptAsync())
        {
            using var http = new HttpClient();
            await http.GetStringAsync("https://shop.example.com/v1/users/42");
        }
        // end-snippet

        read.Verify(Called.Once);
    }

    private sealed record ShopClient(HttpClient Http) : IShopClient;
}
