using System.Net.Http.Json;
using Crud;
using Crud.ShopModels;
using SpecMock;

// begin-snippet: crud-store
using var api = new ShopMock();
var users = api.ReplyWithState().Items<User>();
users.Add(new User { Id = 1, Name = "Grace" });

// end-snippet

// begin-snippet: crud-roles
api.Require(
    request => request.Method == HttpMethod.Get || request.Headers["Authorization"] == "Bearer admin",
    MockReply.Of(403, new Problem { Title = "Only an admin may change users" })
);

// end-snippet

using var admin = SignIn("admin");
using var customer = SignIn("customer");

await ShowAsync("Admin creates", admin.PostAsJsonAsync("users", new { name = "Ada" }));
await ShowAsync("Customer creates", customer.PostAsJsonAsync("users", new { name = "Eve" }));
await ShowAsync("Admin renames", admin.PutAsJsonAsync("users/2", new { name = "Ada L." }));
await ShowAsync("Customer deletes", customer.DeleteAsync("users/1"));
await ShowAsync("Customer lists", customer.GetAsync("users"));
await ShowAsync("Admin deletes", admin.DeleteAsync("users/1"));
await ShowAsync("Customer reads", customer.GetAsync("users/1"));
Console.WriteLine($"Left: {string.Join(", ", users.Select(user => user.Name))}");
api.Verify();

HttpClient SignIn(string role)
{
    var http = api.CreateClient();
    http.DefaultRequestHeaders.Authorization = new("Bearer", role);
    return http;
}

static async Task ShowAsync(string step, Task<HttpResponseMessage> call)
{
    using var response = await call;
    Console.WriteLine($"{step}: {(int)response.StatusCode} {await response.Content.ReadAsStringAsync()}".TrimEnd());
}
