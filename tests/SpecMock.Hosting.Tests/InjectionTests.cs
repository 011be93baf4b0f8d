using Microsoft.Extensions.DependencyInjection;
using static SpecMock.Hosting.Tests.Mocks;

namespace SpecMock.Hosting.Tests;

public sealed class InjectionTests
{
    private interface IUsers
    {
        HttpClient Http { get; }
    }

    [Fact]
    public async Task The_most_specific_mock_answers_whatever_the_order_of_registration()
    {
        var services = new ServiceCollection().UseMock(Saying("named"), "a").UseMock<IUsers>(Saying("typed")).UseMock(Saying("all"));
        services.AddHttpClient("a").ConfigurePrimaryHttpMessageHandler(() => Saying("the application's own").CreateHandler());
        services.AddHttpClient<IUsers, Users>("a name of its own");
        using var provider = services.BuildServiceProvider();
        var factory = provider.GetRequiredService<IHttpClientFactory>();

        Assert.Equal("named", await factory.CreateClient("a").GetStringAsync("http://service.invalid/"));
        Assert.Equal("typed", await provider.GetRequiredService<IUsers>().Http.GetStringAsync("http://service.invalid/"));
        Assert.Equal("all", await factory.CreateClient().GetStringAsync("http://service.invalid/"));
    }

    [Fact]
    public async Task Other_handlers_still_run_and_other_clients_are_left_alone()
    {
        var mock = Saying("mock");
        var services = new ServiceCollection();
        services.AddHttpClient<Users>().AddHttpMessageHandler(() => new Signing());
        services.AddHttpClient("other").ConfigurePrimaryHttpMessageHandler(() => Saying("own").CreateHandler());
        using var provider = services.UseMock<Users>(mock).BuildServiceProvider();

        await provider.GetRequiredService<Users>().Http.GetAsync("http://service.invalid/");
        Assert.Equal(
            "own",
            await provider.GetRequiredService<IHttpClientFactory>().CreateClient("other").GetStringAsync("http://service.invalid/")
        );
        Assert.Equal("signed", Assert.Single(mock.Calls()).Request.Headers["X-Signature"]);
    }

    [Theory]
    [InlineData(true, 200)]
    [InlineData(false, 302)]
    public async Task Redirects_are_followed_if_the_replaced_handler_would(bool follows, int status)
    {
        var mock = Saying("mock");
        mock.OnGet("/old").Reply(302).WithHeader("Location", "/new");
        var services = new ServiceCollection().UseMock(mock);
        services.AddHttpClient("a").ConfigurePrimaryHttpMessageHandler(() => new HttpClientHandler { AllowAutoRedirect = follows });
        using var provider = services.BuildServiceProvider();

        Assert.Equal(
            status,
            await provider.GetRequiredService<IHttpClientFactory>().CreateClient("a").GetAsync("http://service.invalid/old").Status()
        );
    }

    [Fact]
    public void A_type_that_is_no_typed_client_is_refused_before_any_client_is_made()
    {
        var services = new ServiceCollection().UseMock<Users>(new HttpMock());
        services.AddHttpClient<IUsers, Users>();
        using var provider = services.BuildServiceProvider();

        Assert.Contains(
            "UseMock<Users> found no typed client",
            Assert.Throws<InvalidOperationException>(provider.GetRequiredService<IUsers>).Message
        );
    }

    private sealed record Users(HttpClient Http) : IUsers;

    private sealed class Signing : DelegatingHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            request.Headers.Add("X-Signature", "signed");
            return base.SendAsync(request, cancellationToken);
        }
    }
}
