using System.Net;
using System.Net.Http.Json;

namespace SpecMock.Benchmarks;

/// <summary>What a user of MockHttp writes by hand to compute the reply to a new user.</summary>
internal static class PeerUsers
{
    public static async Task<string> ReadNameAsync(HttpRequestMessage request)
    {
        var user = await request.Content!.ReadFromJsonAsync<NewUser>();
        return user!.Name;
    }

    public static HttpResponseMessage Created(string name) =>
        new(HttpStatusCode.Created) { Content = JsonContent.Create(new { id = 7, name }) };

    private sealed record NewUser(string Name);
}
