using System.Net;
using System.Net.Http.Json;
using Microsoft.Kiota.Abstractions.Authentication;
using Microsoft.Kiota.Bundle;
using Microsoft.Kiota.Http.HttpClientLibrary;
using Refit;
using SpecMock.Integration.ShopModels;

namespace SpecMock.Integration.Clients;

/// <summary>Each client finds a user, misses one, lists with a query, creates and deletes, against the same stubs.</summary>
public sealed class RealClientTests : IDisposable
{
    private readonly ShopMock api = new();

    public RealClientTests()
    {
        api.Users.Get(Any.Value).Reply404(new() { Title = "No such user" }).Expect(Called.Once);
        api.Users.Get(42).Reply(new User { Id = 42, Name = "Ada" }).Expect(Called.Once);
        api.Users.Get()
            .WithQuery(limit: 10, role: Role.SupportAgent, tags: ["a b", "c"])
            .Reply([User.Example with { Name = "Grace" }])
            .Expect(Called.Once);
        api.Users.Post()
            .WithBody(user => user.Name == "Lin")
            .Reply(request => new User { Id = 7, Name = request.Body.Name })
            .Expect(Called.Once);
        api.Users.Delete(7).Reply().Expect(Called.Once);
    }

    public interface IShop
    {
        [Get("/users/{id}")]
        Task<Person> Find(int id);

        [Get("/users")]
        Task<Person[]> List(int limit, string role, [Query(CollectionFormat.Multi)] string[] tags);

        [Post("/users")]
        Task<Person> Create([Body] Person person);

        [Delete("/users/{id}")]
        Task Delete(int id);
    }

    public void Dispose() => api.Dispose();

    [Fact]
    public async Task Plain_HttpClient()
    {
        using var http = api.CreateClient();

        Assert.Equal("Ada", (await http.GetFromJsonAsync<Person>("users/42")).Name);
        Assert.Equal(HttpStatusCode.NotFound, http.Send(new HttpRequestMessage(HttpMethod.Get, "users/1")).StatusCode);
        Assert.Equal("Grace", (await http.GetFromJsonAsync<Person[]>("users?limit=10&role=support-agent&tags=a+b&tags=c"))[0].Name);
        Assert.Equal(7, (await (await http.PostAsJsonAsync("users", new { name = "Lin" })).Content.ReadFromJsonAsync<Person>()).Id);
        await http.DeleteAsync("users/7");
        api.Verify();
    }

    [Fact]
    public async Task Refit_client()
    {
        var shop = RestService.For<IShop>(api.CreateClient());

        Assert.Equal("Ada", (await shop.Find(42)).Name);
        Assert.Contains("No such user", (await Assert.ThrowsAnyAsync<ApiException>(() => shop.Find(1))).Content);
        Assert.Equal("Grace", (await shop.List(10, "support-agent", ["a b", "c"]))[0].Name);
        Assert.Equal(7, (await shop.Create(new Person(0, "Lin"))).Id);
        await shop.Delete(7);
        api.Verify();
    }

    [Fact]
    public async Task Kiota_client_with_its_own_middleware()
    {
        using var http = KiotaClientFactory.Create(finalHandler: api.CreateHandler());
        using var adapter = new DefaultRequestAdapter(new AnonymousAuthenticationProvider(), httpClient: http);
        var shop = new KiotaShop.ShopClient(adapter);

        Assert.Equal("Ada", (await shop.Users[42].GetAsync()).Name);
        Assert.Equal("No such user", (await Assert.ThrowsAsync<KiotaShop.Models.Problem>(() => shop.Users[1].GetAsync())).Title);
        var listed = await shop.Users.GetAsync(request =>
            request.QueryParameters = new()
            {
                Limit = 10,
                Role = KiotaShop.Models.Role.SupportAgent,
                Tags = ["a b", "c"],
            }
        );
        Assert.Equal("Grace", listed[0].Name);
        Assert.Equal(7, (await shop.Users.PostAsync(new() { Name = "Lin" })).Id);
        await shop.Users[7].DeleteAsync();
        api.Verify();
    }

    [Fact]
    public async Task NSwag_client()
    {
        var shop = new NSwagShop.ShopClient(api.CreateClient());

        Assert.Equal("Ada", (await shop.GetUserAsync(42)).Name);
        Assert.Equal(
            "No such user",
            (await Assert.ThrowsAsync<NSwagShop.ApiException<NSwagShop.Problem>>(() => shop.GetUserAsync(1))).Result.Title
        );
        Assert.Equal("Grace", (await shop.ListUsersAsync(10, NSwagShop.Role.SupportAgent, ["a b", "c"], null, null)).First().Name);
        Assert.Equal(7, (await shop.CreateUserAsync(new() { Name = "Lin" })).Id);
        await shop.DeleteUserAsync(7);
        api.Verify();
    }

    public sealed record Person(int Id, string Name);
}
