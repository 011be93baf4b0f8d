using System.Text.Json.Serialization;
using Microsoft.Kiota.Abstractions.Authentication;
using Microsoft.Kiota.Bundle;
using Microsoft.Kiota.Http.HttpClientLibrary;
using Refit;
using SpecMock.Integration.ShopModels;

namespace SpecMock.Integration.Clients;

/// <summary>What the variations find in generated and declared clients.</summary>
public sealed class VariedClientTests : IDisposable
{
    private const MockVariations Replies = MockVariations.Allowed | MockVariations.Future;

    private readonly ShopMock api = new();

    public VariedClientTests()
    {
        api.Users.Get(42).Reply(User.Example);
        api.Orders.Get(1).Reply(Order.Example);
    }

    public interface IShop
    {
        [Get("/orders/{id}")]
        Task<Purchase> Find(int id);
    }

    public void Dispose() => api.Dispose();

    [Fact]
    public async Task NSwag_fails_on_an_enum_value_that_is_added_later_as_the_manual_reports()
    {
        var error = await Assert.ThrowsAsync<MockVariationException>(async () =>
        {
            // begin-snippet: vary-nswag
            api.Users.Get(42).Reply(User.Example);
            var shop = new NSwagShop.ShopClient(api.CreateClient());

            await api.VaryAsync(_ => shop.GetUserAsync(42), MockVariations.Allowed | MockVariations.Future);
            // end-snippet
        });

        Assert.Equal("GET /users/{id} /role UnknownEnumValue", Assert.Single(error.Failures).Variation.Id);
        var manual = await File.ReadAllTextAsync(Repository.PathOf("docs/variations.md"));
        var report = manual.Split("```text")[1].Split("```")[0];
        var pieces = report.Split(['\n', '…'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        Assert.All(pieces, piece => Assert.True(error.Message.Contains(piece, StringComparison.Ordinal), error.Message));
    }

    [Fact]
    public async Task NSwag_passes_once_that_change_is_skipped()
    {
        var shop = new NSwagShop.ShopClient(api.CreateClient());

        // begin-snippet: vary-skip
        var options = new MockVariationOptions
        {
            Skip = variation => variation.Kind == MockChangeKind.UnknownEnumValue && variation.Operation?.OperationId == "getUser",
        };
        var result = await api.VaryAsync(_ => shop.GetUserAsync(42), MockVariations.Future, options);

        Assert.Equal((1, 1, 0), (result.Ran, result.Skipped, result.LeftOut));
        // end-snippet
    }

    [Fact]
    public async Task Kiota_reads_every_reply()
    {
        using var http = KiotaClientFactory.Create(finalHandler: api.CreateHandler());
        using var adapter = new DefaultRequestAdapter(new AnonymousAuthenticationProvider(), httpClient: http);
        var shop = new KiotaShop.ShopClient(adapter);

        var result = await api.VaryAsync(
            async variation =>
            {
                var user = await shop.Users[42].GetAsync();
                Assert.Equal(variation.Pointer == "/role" && variation.Kind != MockChangeKind.EnumValue, user.Role is null);
                Assert.NotNull((await shop.Orders[1].GetAsync()).Lines);
            },
            Replies
        );

        Assert.InRange(result.Ran, 20, 100);
    }

    [Fact]
    public async Task Refit_fails_where_its_model_is_narrower_than_the_document()
    {
        var shop = RestService.For<IShop>(api.CreateClient());

        var error = await Assert.ThrowsAsync<MockVariationException>(() => api.VaryAsync(_ => shop.Find(1), Replies));

        Assert.Equal(
            ["GET /orders/{id} /id Bound least", "GET /orders/{id} /id Bound greatest", "GET /orders/{id} /placed Absent"],
            error.Failures.Select(failure => failure.Variation.Id)
        );
    }

    public sealed record Purchase(int Id, [property: JsonRequired] DateTimeOffset Placed, string Status);
}
