using Quickstart;
using Quickstart.ShopModels;
using SpecMock;

// ShopMock, its routes and User are generated from specs/shop.yaml.
using var api = new ShopMock();
api.Users.Get(Any.Value).Reply404(new() { Title = "No such user" });
api.Users.Get(42).Reply(new User { Id = 42, Name = "Ada" });
api.Users.Get().WithQuery(limit: 10).Reply([User.Example with { Name = "Grace" }]);
var create = api
    .Users.Post()
    .WithBody(user => user.Name == "Lin")
    .Reply(request => new User { Id = 7, Name = request.Body.Name })
    .Expect(Called.Once);

using var http = api.CreateClient();
var shop = new ShopClient(http);

Console.WriteLine($"User 42:    {await shop.FindAsync(42)}");
Console.WriteLine($"User 5:     {await shop.FindAsync(5) ?? (object)"not found"}");
Console.WriteLine($"First ten:  {(await shop.ListAsync(10))?[0]}");
Console.WriteLine($"Registered: {await shop.RegisterAsync("Lin")}");
Console.WriteLine($"The mock saw the body {create.Calls[0].Body}");
api.Verify();

await ShowFailure("A miss", () => shop.ListAsync(20));
await ShowFailure("A request that breaks the document", () => shop.RegisterAsync(""));

static async Task ShowFailure(string title, Func<Task> call)
{
    try
    {
        await call();
    }
    catch (Exception error) when (error is UnmatchedRequestException or ContractViolationException)
    {
        Console.WriteLine($"\n{title} throws {error.GetType().Name}:\n{error.Message}");
    }
}
