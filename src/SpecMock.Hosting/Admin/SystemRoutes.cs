using System.Diagnostics;

namespace SpecMock.Hosting;

/// <summary>The routes for settings, health, version and shutdown.</summary>
internal sealed class SystemRoutes(Action shutDown)
{
    // Clients choose their features by this, so it is that of the WireMock whose API is served.
    private const string Version = "3.13.2";

    private readonly long started = Stopwatch.GetTimestamp();
    private JsonNode settings = new JsonObject();
    private Delay? globalDelay;

    public AdminRoute[] All =>
        [
            new("GET", "/settings", _ => AdminReplies.Json(new JsonObject { ["settings"] = settings.DeepClone() })),
            new("POST", "/settings", ChangeSettings),
            new("PUT", "/settings", ChangeSettings),
            new("GET", "/health", Health),
            new("GET", "/version", _ => AdminReplies.Json(new JsonObject { ["version"] = Version })),
            new("POST", "/shutdown", ShutDownAfterReplying),
        ];

    /// <summary>Waits for the global delay. As in WireMock, a mapping's own delay takes the place of the global one of its kind.</summary>
    public Task DelayAsync(MockRequest request, HostedEngine engine, CancellationToken cancellation)
    {
        if (globalDelay is not { } delay)
        {
            return Task.CompletedTask;
        }

        var own = MappingStub.OriginOf(Array.FindLast(engine.Calls(), call => call.Request == request)?.Stub)?.Response;
        var fixedPart = own?["fixedDelayMilliseconds"] is null ? delay.Fixed : null;
        var randomPart = own?["delayDistribution"] is null ? delay.Random : null;
        return new Delay(fixedPart, randomPart).WaitAsync(engine, cancellation);
    }

    private void ChangeSettings(AdminCall call)
    {
        var body = call.Body.Only("fixedDelay", "delayDistribution", "extended", "proxyPassThrough");
        body.Refuse("extended", "extensions");
        if (body["proxyPassThrough"] is { } passing && passing.Flag())
        {
            throw passing.Error("'proxyPassThrough' is not supported: SpecMock is no browser proxy.");
        }

        globalDelay = Delay.Read(body["fixedDelay"], body["delayDistribution"]);
        settings = body.ToJson()!;
    }

    private MockReply Health(AdminCall call) =>
        AdminReplies.Json(
            new JsonObject
            {
                ["status"] = "healthy",
                ["message"] = "SpecMock is ok",
                ["version"] = Version,
                ["uptimeInSeconds"] = (long)Stopwatch.GetElapsedTime(started).TotalSeconds,
                ["timestamp"] = DateTime.UtcNow.ToString("O", CultureInfo.InvariantCulture),
            }
        );

    private void ShutDownAfterReplying(AdminCall call) =>
        call.Request.HttpContext.Response.OnCompleted(() =>
        {
            shutDown();
            return Task.CompletedTask;
        });
}
