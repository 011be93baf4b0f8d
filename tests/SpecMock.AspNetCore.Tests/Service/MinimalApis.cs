using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;

namespace Depot;

internal static class MinimalApis
{
    public static void Map(RouteGroupBuilder api)
    {
        MapProducts(api.MapGroup("products"));
        api.MapPost("payments", (Payment body) => TypedResults.Created("/api/payments/1", body)).ProducesValidationProblem();
        api.MapGet("payments", () => new Payment[] { new CardPayment(5, "4242"), new BankPayment(6, "GB00") });
        api.MapGet("payments/refused", () => TypedResults.Problem(statusCode: 402)).ProducesProblem(402);
        api.MapPost("categories", (Category body) => body);
        api.MapPost("readings", (Reading body) => body);
        api.MapGet(
            "readings",
            (DateTime? at, DateTimeOffset? seen, DateOnly? day, TimeOnly? time, TimeSpan? took, Guid? device, decimal? cost) =>
                TypedResults.NoContent()
        );
        api.MapGet("me", ([FromHeader(Name = "X-Tenant")] string xTenant, [FromHeader(Name = "X-Version")] int? xVersion) => xTenant);
        api.MapGet("pages/{number:int?}", (int? number) => TypedResults.NoContent());
        api.MapGet("blobs/{*path}", (string path) => TypedResults.NoContent());
        api.MapGet("exports/{name}.{format}", (string name, string format) => TypedResults.NoContent());
    }

    private static void MapProducts(RouteGroupBuilder products)
    {
        products.MapGet("/", ([AsParameters] ProductFilter filter) => new[] { Stock.Product });
        products.MapPost("/", (Product body) => TypedResults.Created("/api/products/1", Stock.Product));
        products.MapGet("{id:int}", Find);
        products.MapGet("{slug}", (string slug) => TypedResults.Ok(slug));
        products.MapPut("{id:int}", (int id, Rebooking body) => TypedResults.NoContent());
        products.MapDelete("{id:int}", (int id) => Results.NoContent());
        products.MapGet("{id:int}/name", (int id) => "Bolt");
        products.MapGet("{id:int}/stock", (int id) => Results.Ok(new { count = 3 }));
        products.MapPut("{id:int}/sizes", (int id, Dictionary<string, int> body) => TypedResults.NoContent());
        products.MapPost("{id:int}/image", (int id, IFormFile image) => TypedResults.NoContent()).DisableAntiforgery();
        products.MapPost("{id:int}/reviews", (int id, [FromForm] Review body) => TypedResults.NoContent()).DisableAntiforgery();
        products
            .MapPost("{id:int}/labels", (int id, [FromForm] string text, [FromForm] int copies, IFormFile? logo) =>
                TypedResults.NoContent()
            )
            .DisableAntiforgery();
    }

    private static Results<Ok<Product>, NotFound> Find(int id) =>
        id == Stock.Missing ? TypedResults.NotFound() : TypedResults.Ok(Stock.Product);
}
