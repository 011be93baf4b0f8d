using System.Net;

namespace Storefront;

public sealed class ShopClient(HttpClient http)
{
    public async Task<string?> FindNameAsync(int id)
    {
        using var response = await http.GetAsync($"users/{id}");
        return response.StatusCode == HttpStatusCode.NotFound
            ? null
            : (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<User>())?.Name;
    }

    private sealed record User(string Name);
}

public sealed class ShopAuthentication(IConfiguration configuration) : DelegatingHandler
{
    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        request.Headers.Authorization = new("Bearer", configuration["Shop:Token"]);
        return base.SendAsync(request, cancellationToken);
    }
}
