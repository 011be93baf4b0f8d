// begin-snippet: readme
using System.Net.Http.Json;
using MyTests.ShopModels;
using SpecMock;
using Xunit;

namespace MyTests;

public class UserTests
{
    [Fact]
    public async Task A_user_is_created()
    {
        using var api = new ShopMock(); // generated from shop.yaml
        api.Users.Get(Any.Value).Reply404(new() { Title = "No such user" });
        api.Users.Get(42).Reply(new User { Id = 42, Name = "Ada" });
        var create = api.Users.Post().Reply(request => new User { Id = 7, Name = request.Body.Name });

        using HttpClient http = api.CreateClient(); // hand it to the code under test
        await http.PostAsJsonAsync("users", new { name = "Lin" });

        Assert.Equal("Lin", create.Calls[0].Body.Name);
        api.Verify(); // reports any miss or violation
    }
}
// end-snippet
