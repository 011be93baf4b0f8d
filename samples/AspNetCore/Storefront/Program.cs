using Storefront;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddTransient<ShopAuthentication>();
builder
    .Services.AddHttpClient<ShopClient>(client => client.BaseAddress = new Uri("https://shop.example.com/v1/"))
    .AddHttpMessageHandler<ShopAuthentication>()
    .AddStandardResilienceHandler(options => options.Retry.Delay = TimeSpan.FromMilliseconds(50));

var app = builder.Build();
app.MapGet("/greeting/{id:int}", async (int id, ShopClient shop) =>
    await shop.FindNameAsync(id) is { } name ? Results.Text($"Hello, {name}!") : Results.NotFound()
);
app.Run();
