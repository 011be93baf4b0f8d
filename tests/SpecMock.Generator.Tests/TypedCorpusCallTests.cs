namespace SpecMock.Generator.Tests;

/// <summary>Tests as a user would write them against documents that others wrote.</summary>
public class TypedCorpusCallTests
{
    private const string Json = "using System.Net.Http.Json; using System.Text.Json.Nodes;";

    [CorpusFact]
    public Task Petstore() =>
        Compiled.RunAsync(
            Corpus.Project("petstore-v3.yaml"),
            Json + "using Tests.PetstoreV3Models;",
            """
            using var api = new PetstoreV3Mock();
            api.Pet.Get(7)
                .Reply(new Pet { Id = 7, Name = "Rex", PhotoUrls = [], Status = PetStatus.Sold, Category = new() { Name = "Dogs" } });
            api.Pet.Get(8).Reply404();
            api.Pet.FindByTags.Get().WithQuery(tags: ["a", "b"]).Reply([Pet.Example]);
            var add = api.Pet.Post().Reply(request => request.Body with { Id = 9 });
            using var http = api.CreateClient();

            Check((string?)(await http.GetFromJsonAsync<JsonNode>("pet/7"))!["status"] == "sold");
            Check((int)(await http.GetAsync("pet/8")).StatusCode == 404);
            Check((await http.GetFromJsonAsync<Pet[]>("pet/findByTags?tags=a&tags=b"))![0] == Pet.Example);
            var added = await http.PostAsJsonAsync("pet", new { name = "Tom", photoUrls = new[] { "x" } });
            Check((await added.Content.ReadFromJsonAsync<Pet>())!.Id == 9 && add.Calls[0].Body.Name == "Tom");
            api.Verify();
            """
        );

    [CorpusFact]
    public Task Museum() =>
        Compiled.RunAsync(
            Corpus.Project("museum.yaml"),
            Json + "using Tests.MuseumModels;",
            """
            var id = Guid.NewGuid();
            using var api = new MuseumMock();
            api.SpecialEvents.Get(id).Reply(SpecialEvent.Example with { Name = "Night tour", Dates = [new DateOnly(2031, 5, 6)] });
            var hours = api.MuseumHours.Get().WithQuery(startDate: new DateOnly(2031, 5, 6)).ReplyExample();
            api.Tickets.Qr.Get(Any.Value).Reply([1, 2, 3]);
            using var http = api.CreateClient();

            Check((string?)(await http.GetFromJsonAsync<JsonNode>($"special-events/{id}"))!["dates"]![0] == "2031-05-06");
            Check((await http.GetAsync("museum-hours?startDate=2031-05-06&limit=3")).IsSuccessStatusCode);
            Check(hours.Calls[0].Query.Limit == 3);
            Check((await http.GetAsync($"tickets/{id}/qr")).Content.Headers.ContentType!.MediaType == "image/png");
            api.Verify();
            """
        );

    [CorpusFact]
    public Task Eshop() =>
        Compiled.RunAsync(
            Corpus.Project("eshop-catalog.json"),
            Json + "using Tests.EshopCatalogModels;",
            """
            using var api = new EshopCatalogMock();
            api.Catalog.Items.Get(5).Reply(CatalogItem.Example with { Id = 5, Name = "Boots", Price = 19.5 });
            var list = api.Catalog.Items.Get().WithQuery(pageSize: 2).ReplyExample();
            using var http = api.CreateClient();

            var item = await http.GetFromJsonAsync<CatalogItem>("api/catalog/items/5?api-version=1.0");
            Check(item is { Id: 5, Name: "Boots", Price: 19.5 });
            Check((await http.GetAsync("api/catalog/items?PageSize=2&api-version=1.0")).IsSuccessStatusCode);
            Check(list.Calls[0].Query.PageSize == 2);
            api.Verify();
            """
        );

    [CorpusFact]
    public Task Stripe_with_a_nested_form() =>
        Compiled.RunAsync(
            new TestProject().WithFileFromDisk(Repository.Corpus("real/stripe.yaml"), "MockInclude=/v1/customers"),
            Json + "using Tests.StripeModels;",
            """
            using var api = new StripeMock();
            var create = api.Customers.Post()
                .WithBody(body => body.Balance == 250)
                .Reply(request => Customer.Example with { Email = request.Body.Email });
            using var http = api.CreateClient();

            var form = "email=lin%40example.com&balance=250&address[city]=Oslo&metadata[order]=6735"
                + "&preferred_locales[0]=nb&preferred_locales[1]=en&shipping=";
            var response = await http.PostAsync("v1/customers", new StringContent(form, null, "application/x-www-form-urlencoded"));

            Check((await response.Content.ReadFromJsonAsync<Customer>())!.Email == "lin@example.com");
            var body = create.Calls[0].Body;
            Check(body.Address!.AsObject!.City == "Oslo" && body.Metadata!.AsObject!["order"] == "6735" && body.Shipping!.IsEmpty);
            Check(body.PreferredLocales!.SequenceEqual(["nb", "en"]));
            """
        );
}
