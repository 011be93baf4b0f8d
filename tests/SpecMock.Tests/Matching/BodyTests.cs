using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static SpecMock.Tests.Support.Requests;

namespace SpecMock.Tests.Matching;

public sealed class BodyTests : MockTest
{
    private static readonly JsonSerializerOptions SnakeCase = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    [Theory]
    [InlineData("""{"x":1,"user":{"age":36.0,"name":"Ada","city":"London"},"tags":["b","a"]}""", 204)]
    [InlineData("""{"user":{"age":36,"name":"Bob"},"tags":["a"]}""", Miss)]
    [InlineData("""{"user":{"age":"36","name":"Ada"},"tags":["a"]}""", Miss)]
    [InlineData("""{"user":{"age":36,"name":"Ada","id":1},"tags":["a"]}""", Miss)]
    [InlineData("""{"user":{"age":36,"name":"Ada"},"tags":["b"]}""", Miss)]
    [InlineData("""{"user":1,"user":2}""", Miss)]
    [InlineData("""{"user":""", Miss)]
    [InlineData("", Miss)]
    public async Task A_subset_is_nested_and_holds_values_regexes_and_matchers(string body, int expected)
    {
        Mock.OnPost("/a")
            .WithBody(
                new
                {
                    User = new
                    {
                        Name = new Regex("^A"),
                        Age = 36,
                        Id = Any.Absent,
                    },
                    Tags = Any.Containing("a"),
                }
            )
            .Reply(204);

        Assert.Equal(expected, await Http.StatusAsync("POST a", Json(body)));
    }

    [Theory]
    [InlineData("""{ "b": [1, 2], "a": null }""", 204)]
    [InlineData("""{"b":[1,2]}""", Miss)]
    [InlineData("""{"a":null,"b":[2,1]}""", Miss)]
    [InlineData("""{"a":null,"b":[1,2],"c":3}""", Miss)]
    public async Task An_exact_body_ignores_only_key_order_and_spacing(string body, int expected)
    {
        Mock.OnPost("/a").WithExactBody(JsonNode.Parse("""{"a":null,"b":[1,2]}""")).Reply(204);

        Assert.Equal(expected, await Http.StatusAsync("POST a", Json(body)));
    }

    [Fact]
    public async Task What_one_reader_does_to_a_body_no_other_sees()
    {
        using var shop = new ShopMock();
        using var http = shop.CreateClient();
        var stub = shop
            .Users.Post()
            .WithBody(user => user.RemoveKey("name"))
            .When(request => request.Raw.Body.Json!.AsObject().Remove("name"))
            .WithBody(new { name = "Lin" })
            .Reply(request => new() { Id = 7, Name = request.Body.Name });

        using var response = await http.PostAsync("users", new StringContent("""{"name":"Lin"}""", null, "application/json"));

        Assert.Equal("""{"id":7,"name":"Lin"}""", await response.Content.ReadAsStringAsync());
        Assert.Equal("Lin", stub.Calls[0].Body.Name);
    }

    [Fact]
    public async Task A_subset_may_be_a_dictionary_or_use_the_users_own_naming()
    {
        Mock.OnPost("/map").WithBody(new Dictionary<string, object> { ["first-name"] = Any.Matching("^A") }).Reply(204);
        Mock.OnPost("/snake").WithBody(new { FirstName = Any.Value }, SnakeCase).Reply(204);

        Assert.Equal(204, await Http.StatusAsync("POST map", Json("""{"first-name":"Ada"}""")));
        Assert.Equal(204, await Http.StatusAsync("POST snake", Json("""{"first_name":"Ada"}""")));
        Assert.Equal(Miss, await Http.StatusAsync("POST snake", Json("""{"firstName":"Ada"}""")));
    }

    [Fact]
    public async Task A_raw_body_matches_by_text_or_by_bytes()
    {
        Mock.OnPost("/a").WithBodyText("""{"a":1}""").Reply(201);
        Mock.OnPost("/a").WithBodyText("").Reply(202);
        Mock.OnPost("/a").WithBodyBytes([0, 255]).Reply(203);

        Assert.Equal(201, await Http.StatusAsync("POST a", Json("""{"a":1}""")));
        Assert.Equal(202, await Http.StatusAsync("POST a"));
        Assert.Equal(203, await Http.StatusAsync("POST a", new ByteArrayContent([0, 255])));
        Assert.Equal(Miss, await Http.StatusAsync("POST a", Json("""{"a": 1}""")));
    }

    [Theory]
    [InlineData("Cat", "cat.png", 204)]
    [InlineData("Dog", "cat.png", Miss)]
    [InlineData("Cat", "dog.png", Miss)]
    public async Task A_multipart_body_matches_by_fields_and_by_parts(string title, string file, int expected)
    {
        Mock.OnPost("/a")
            .WithBody(new { title = "Cat" })
            .WithPart("photo", part => part is { FileName: "cat.png", Bytes: [1, 2] })
            .Reply(204);

        Assert.Equal(
            expected,
            await Http.StatusAsync(
                "POST a",
                new MultipartFormDataContent { { new StringContent(title), "title" }, { new ByteArrayContent([1, 2]), "photo", file } }
            )
        );
    }

    [Fact]
    public async Task A_typed_route_takes_a_subset_with_matchers()
    {
        Shop.Users.Post().WithBody(new { name = Any.Matching("^L"), role = Role.SupportAgent }).Reply(Ada);

        Assert.Equal(201, await ShopHttp.StatusAsync("POST users", Json("""{"name":"Lin","role":"support-agent"}""")));
        Assert.Equal(Miss, await ShopHttp.StatusAsync("POST users", Json("""{"name":"Lin","role":"admin"}""")));
    }

    [Fact]
    public void Text_given_as_a_subset_is_refused_with_the_method_to_use() =>
        Assert.Contains("WithBodyText", Assert.Throws<ArgumentException>(() => Mock.OnPost("/a").WithBody("{}")).Message);
}
