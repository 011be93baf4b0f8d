using System.Net;
using System.Net.Http.Json;

namespace Quickstart;

internal sealed record Customer(int Id, string Name);

/// <summary>The code under test: an ordinary client that knows nothing of SpecMock.</summary>
internal sealed class ShopClient(HttpClient http)
{
    public async Task<Customer?> FindAsync(int id)
    {
        using var response = await http.GetAsync($"users/{id}");
        return response.StatusCode == HttpStatusCode.NotFound
            ? null
            : await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<Customer>();
    }

    public Task<Customer[]?> ListAsync(int limit) => http.GetFromJsonAsync<Customer[]>($"users?limit={limit}");

    public async Task<Customer?> RegisterAsync(string name)
    {
        using var response = await http.PostAsJsonAsync("users", new { name });
        return await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<Customer>();
    }
}
