using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.JsonPatch.SystemTextJson;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.OpenApi;

namespace Planner;

/// <summary>Projects and their chores, kept in memory as a tutorial would keep them. It takes one request at a time.</summary>
public sealed class PlannerService : IAsyncDisposable
{
    private readonly WebApplication app;
    private readonly TimeProvider clock;
    private readonly List<Project> projects = [];
    private readonly List<Chore> chores = [];
    private int lastProjectId;
    private int lastChoreId;

    private PlannerService(TimeProvider clock)
    {
        this.clock = clock;
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { EnvironmentName = "Production" });
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        builder.Services.AddOpenApi(options => options.AddDocumentTransformer(NameDocument));
        app = builder.Build();
        app.MapGet("projects", ListProjects);
        app.MapPost("projects", CreateProject);
        app.MapGet("projects/{id:int}", ReadProject);
        app.MapPut("projects/{id:int}", ReplaceProject);
        app.MapDelete("projects/{id:int}", DeleteProject);
        app.MapGet("projects/{projectId:int}/chores", ListChores);
        app.MapPost("projects/{projectId:int}/chores", CreateChore);
        app.MapGet("projects/{projectId:int}/chores/{id:int}", ReadChore);
        app.MapPatch("projects/{projectId:int}/chores/{id:int}", PatchChore);
        app.MapDelete("projects/{projectId:int}/chores/{id:int}", DeleteChore);
    }

    public Uri Address => new(app.Urls.Single());

    public static async Task<PlannerService> StartAsync(TimeProvider clock)
    {
        var service = new PlannerService(clock);
        await service.app.StartAsync();
        return service;
    }

    public async Task<string> WriteDocumentAsync()
    {
        var document = await app.Services.GetRequiredKeyedService<IOpenApiDocumentProvider>("v1").GetOpenApiDocumentAsync();
        return await document.SerializeAsJsonAsync(OpenApiSpecVersion.OpenApi3_1);
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    // By default it is named after the test runner.
    private static Task NameDocument(OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken cancellation)
    {
        document.Info.Title = "Planner | v1";
        return Task.CompletedTask;
    }

    private ProjectPage ListProjects(string? owner, int page = 1, int pageSize = 4)
    {
        var found = projects.FindAll(project => owner is null || project.Owner == owner);
        return new([.. found.Skip((page - 1) * pageSize).Take(pageSize)], page, pageSize, found.Count, page * pageSize < found.Count);
    }

    private Created<Project> CreateProject(ProjectInput input)
    {
        lastProjectId++;
        projects.Add(new(lastProjectId, input.Name, input.Owner, input.Priority, clock.GetUtcNow(), clock.GetUtcNow()));
        return TypedResults.Created($"/projects/{lastProjectId}", projects[^1]);
    }

    private Results<Ok<Project>, NotFound> ReadProject(int id) =>
        projects.Find(project => project.Id == id) is { } found ? TypedResults.Ok(found) : TypedResults.NotFound();

    private Results<NoContent, NotFound> ReplaceProject(int id, ProjectInput input)
    {
        var index = projects.FindIndex(project => project.Id == id);
        if (index < 0)
        {
            return TypedResults.NotFound();
        }

        projects[index] = new(id, input.Name, input.Owner, input.Priority, projects[index].CreatedAt, clock.GetUtcNow());
        return TypedResults.NoContent();
    }

    private Results<NoContent, NotFound> DeleteProject(int id)
    {
        chores.RemoveAll(chore => chore.ProjectId == id);
        return projects.RemoveAll(project => project.Id == id) > 0 ? TypedResults.NoContent() : TypedResults.NotFound();
    }

    private Results<Ok<List<Chore>>, NotFound> ListChores(int projectId, bool? done, int skip = 0, int take = 3)
    {
        var found = chores.Where(chore => chore.ProjectId == projectId && (done is null || chore.Done == done));
        return HasProject(projectId) ? TypedResults.Ok(found.Skip(skip).Take(take).ToList()) : TypedResults.NotFound();
    }

    private Results<Created<Chore>, NotFound> CreateChore(int projectId, Chore chore)
    {
        if (!HasProject(projectId))
        {
            return TypedResults.NotFound();
        }

        lastChoreId++;
        chores.Add(chore with { Id = lastChoreId, ProjectId = projectId });
        return TypedResults.Created($"/projects/{projectId}/chores/{lastChoreId}", chores[^1]);
    }

    private Results<Ok<Chore>, NotFound> ReadChore(int projectId, int id) =>
        FindChore(projectId, id) is { } chore ? TypedResults.Ok(chore) : TypedResults.NotFound();

    private Results<Ok<Chore>, NotFound> PatchChore(int projectId, int id, JsonPatchDocument<Chore> patch)
    {
        if (FindChore(projectId, id) is not { } chore)
        {
            return TypedResults.NotFound();
        }

        patch.ApplyTo(chore);
        return TypedResults.Ok(chore);
    }

    private Results<NoContent, NotFound> DeleteChore(int projectId, int id) =>
        FindChore(projectId, id) is { } chore && chores.Remove(chore) ? TypedResults.NoContent() : TypedResults.NotFound();

    private bool HasProject(int id) => projects.Exists(project => project.Id == id);

    private Chore? FindChore(int projectId, int id) => chores.Find(chore => chore.ProjectId == projectId && chore.Id == id);
}

public sealed record ProjectInput(string Name, string? Owner, int Priority = 3);

public sealed record Project(int Id, string Name, string? Owner, int Priority, DateTimeOffset CreatedAt, DateTimeOffset UpdatedAt);

public sealed record ProjectPage(List<Project> Items, int Page, int PageSize, int TotalCount, bool HasNextPage);

public sealed record Chore
{
    public int Id { get; set; }

    public int ProjectId { get; set; }

    public required string Title { get; set; }

    public bool Done { get; set; }

    public List<string> Tags { get; set; } = [];
}
