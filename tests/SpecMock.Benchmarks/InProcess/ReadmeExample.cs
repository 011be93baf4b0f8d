using System.Net;
using System.Net.Http.Json;
using RichardSzalay.MockHttp;

namespace SpecMock.Benchmarks;

/// <summary>The README's example as a whole test, and the same test written with MockHttp.</summary>
internal static class ReadmeExample
{
    private const string Origin = "https://shop.example.com/v1/";

    public static async Task WithSpecMockAsync()
    {
        using var api = new ShopMock();
        api.Users.Get(Any.Value).Reply404(new() { Title = "No such user" });
        api.Users.Get(42).Reply(new ShopModels.User { Id = 42, Name = "Ada" });
        var create = api.Users.Post().Reply(request => new ShopModels.User { Id = 7, Name = request.Body.Name });

        using var http = api.CreateClient();
        await http.PostAsJsonAsync("users", new { name = "Lin" });

        Assert.Equal("Lin", create.Calls[0].Body.Name);
        api.Verify();
    }

    public static async Task WithMockHttpAsync()
    {
        var names = new List<string>();
        using var mock = new MockHttpMessageHandler();
        mock.When(HttpMethod.Get, Origin + "users/42").Respond("application/json", """{"id":42,"name":"Ada"}""");
        mock.When(HttpMethod.Get, Origin + "users/*")
            .Respond(HttpStatusCode.NotFound, "application/problem+json", """{"title":"No such user"}""");
        mock.When(HttpMethod.Post, Origin + "users")
            .Respond(async request =>
            {
                var name = await PeerUsers.ReadNameAsync(request);
                names.Add(name);
                return PeerUsers.Created(name);
            });

        using var http = mock.ToHttpClient();
        http.BaseAddress = new Uri(Origin);
        await http.PostAsJsonAsync("users", new { name = "Lin" });

        Assert.Equal("Lin", names[0]);
        mock.VerifyNoOutstandingExpectation();
    }
}
