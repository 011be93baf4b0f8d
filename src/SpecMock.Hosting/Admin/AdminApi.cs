using Microsoft.AspNetCore.Http;

namespace SpecMock.Hosting;

/// <summary>WireMock's admin API: guards a request, finds its route, and words its errors.</summary>
internal sealed class AdminApi : IDisposable
{
    private const string Prefix = "/__admin";

    private readonly AdminGuard guard;
    private readonly Func<MappingStore> store;
    private readonly SystemRoutes system;
    private readonly RecordingRoutes recording = new();
    private readonly AdminRoute[] routes;

    public AdminApi(AdminGuard guard, Func<MappingStore> store, Action shutDown)
    {
        this.guard = guard;
        this.store = store;
        system = new SystemRoutes(shutDown);
        routes =
        [
            .. MappingRoutes.All,
            .. JournalRoutes.All,
            .. NearMissRoutes.All,
            .. ScenarioRoutes.All,
            .. FileRoutes.All,
            .. recording.All,
            .. system.All,
        ];
    }

    public static bool Covers(HttpRequest request) => request.Path.StartsWithSegments(Prefix, StringComparison.Ordinal);

    public async Task<MockReply> AnswerAsync(HttpContext context, int maxBodySize)
    {
        var request = context.Request;
        if (guard.Refusal(request) is { } refusal)
        {
            return refusal;
        }

        var path = request.Path.Value![Prefix.Length..].TrimEnd('/');
        if (Array.Find(routes, route => route.Method == request.Method && route.Match(path) is not null) is not { } found)
        {
            return AdminReplies.Error(404, $"The admin API has no route {request.Method} {Prefix}{path}.");
        }

        try
        {
            var body = await WireRequests.ReadBodyAsync(context, maxBodySize).ConfigureAwait(false);
            return await found.Answer(new AdminCall(store(), request, found.Match(path)!, body)).ConfigureAwait(false);
        }
        catch (MockMappingException error)
        {
            return AdminReplies.Error(error);
        }
        catch (AdminException error)
        {
            return AdminReplies.Error(error.Status, error.Message);
        }
    }

    /// <inheritdoc cref="SystemRoutes.DelayAsync"/>
    public Task DelayAsync(MockRequest request, HostedEngine engine, CancellationToken cancellation) =>
        system.DelayAsync(request, engine, cancellation);

    public void Dispose() => recording.Dispose();
}
