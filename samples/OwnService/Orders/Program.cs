using Orders;

// begin-snippet: own-service-provider
var builder = WebApplication.CreateBuilder(args);
builder.Services.AddOpenApi();

var app = builder.Build();
app.MapGet("/api/Orders/{id:int}", (int id) => id == 1 ? Results.Ok(new Order(1, "Ada", 19.90m)) : Results.Problem(statusCode: 404))
    .Produces<Order>()
    .ProducesProblem(404);
app.Run();
// end-snippet
