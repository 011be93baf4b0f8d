using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.OpenApi;
using NSwag.Generation;
using Swashbuckle.AspNetCore.Swagger;

namespace Depot;

/// <summary>A service with default settings, on a loopback port. It remembers what it bound, so it takes one request at a time.</summary>
public sealed class DepotService : IAsyncLifetime, IActionFilter
{
    private readonly WebApplication app;

    public DepotService()
    {
        var options = new WebApplicationOptions
        {
            ApplicationName = typeof(DepotService).Assembly.GetName().Name,
            EnvironmentName = "Production",
        };
        var builder = WebApplication.CreateBuilder(options);
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        builder.Services.AddControllers(mvc => mvc.Filters.Add(this));
        builder.Services.AddEndpointsApiExplorer().AddOpenApi().AddSwaggerGen().AddOpenApiDocument();
        app = builder.Build();
        app.MapControllers();
        MinimalApis.Map(app.MapGroup("api").AddEndpointFilter(RememberArguments));
    }

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    /// <summary>The arguments of the last handler that was reached, by name.</summary>
    public IDictionary<string, object?>? Bound { get; set; }

    public IEnumerable<ApiDescription> Endpoints =>
        app
            .Services.GetRequiredService<IApiDescriptionGroupCollectionProvider>()
            .ApiDescriptionGroups.Items.SelectMany(group => group.Items);

    public async Task InitializeAsync()
    {
        await app.StartAsync();
        Client.BaseAddress = new Uri(app.Urls.Single());
    }

    public async Task DisposeAsync()
    {
        Client.Dispose();
        await app.DisposeAsync();
    }

    public async Task<string> WriteWithMicrosoftAsync()
    {
        var document = await app.Services.GetRequiredKeyedService<IOpenApiDocumentProvider>("v1").GetOpenApiDocumentAsync();
        return await document.SerializeAsJsonAsync(OpenApiSpecVersion.OpenApi3_1);
    }

    public Task<string> WriteWithSwashbuckleAsync() =>
        app.Services.GetRequiredService<ISwaggerProvider>().GetSwagger("v1").SerializeAsJsonAsync(OpenApiSpecVersion.OpenApi3_0);

    public async Task<string> WriteWithNSwagAsync() =>
        (await app.Services.GetRequiredService<IOpenApiDocumentGenerator>().GenerateAsync("v1")).ToJson();

    void IActionFilter.OnActionExecuting(ActionExecutingContext context) => Bound = context.ActionArguments;

    void IActionFilter.OnActionExecuted(ActionExecutedContext context) { }

    private ValueTask<object?> RememberArguments(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        // Filters run even if binding failed.
        if (context.HttpContext.Response.StatusCode >= 400)
        {
            return next(context);
        }

        var parameters = context.HttpContext.GetEndpoint()!.Metadata.GetRequiredMetadata<MethodInfo>().GetParameters();
        Bound = parameters.ToDictionary(parameter => parameter.Name!, parameter => context.Arguments[parameter.Position]);
        return next(context);
    }
}

[CollectionDefinition(nameof(DepotService))]
public sealed class DepotServiceDefinition : ICollectionFixture<DepotService>;
