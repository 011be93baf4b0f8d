using System.Net;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Extensions.DependencyInjection;
using SpecMock;
using Xunit;

namespace Storefront.Tests;

public sealed class GreetingTests : IDisposable
{
    private readonly ShopMock shop = new();
    private readonly WebApplicationFactory<Program> application = new();
    private readonly HttpClient browser;

    public GreetingTests()
    {
        // begin-snippet: hosting-web-application
        browser = application
            .WithWebHostBuilder(host =>
                host.UseSetting("Shop:Token", "test-token").ConfigureServices(services => services.UseMock<ShopClient>(shop))
            )
            .CreateClient();
        // end-snippet
    }

    public void Dispose()
    {
        application.Dispose();
        shop.Dispose();
    }

    [Fact]
    public async Task TheApplicationSignsItsRequestAndRetriesIt()
    {
        shop.Users.Get(42)
            .WithHeader("Authorization", "Bearer test-token")
            .Fail(NetworkFault.ConnectionReset)
            .Then.Reply(new() { Id = 42, Name = "Ada" })
            .Expect(Called.Twice);

        Assert.Equal("Hello, Ada!", await browser.GetStringAsync("/greeting/42"));
        shop.Verify();
    }

    [Fact]
    public async Task AnUnknownUserIsNotFound()
    {
        shop.Users.Get(Any.Value).Reply404(new() { Title = "No such user" });

        Assert.Equal(HttpStatusCode.NotFound, (await browser.GetAsync("/greeting/7")).StatusCode);
        shop.Verify();
    }
}
