namespace SpecMock.Hosting;

/// <summary>The routes under <c>/__admin/recordings</c>, and the recording that they have under way.</summary>
internal sealed class RecordingRoutes : IDisposable
{
    private readonly object gate = new();
    private (RecordingProxy Proxy, Recorder Recorder, bool ListsIds)? current;
    private bool hasStarted;

    public AdminRoute[] All =>
        [
            new("POST", "/recordings/start", Start),
            new("POST", "/recordings/stop", Stop),
            new("GET", "/recordings/status", _ => AdminReplies.Json(new JsonObject { ["status"] = Status() })),
            new("POST", "/recordings/snapshot", Snapshot),
        ];

    public void Dispose() => current?.Proxy.Dispose();

    private static Recorder NewRecorder(AdminCall call, Node spec) =>
        new(call.Engine, RecordSpec.Read(spec, call.Engine), spec["persist"].Flag(otherwise: true) ? call.Store.Folder : null);

    private static bool ListsIds(Node spec) => spec["outputFormat"]?.Choice("FULL", "IDS") == "IDS";

    private static MockReply Snapshot(AdminCall call)
    {
        var spec = call.OptionalBody;
        var recorder = NewRecorder(call, spec);
        var listsIds = ListsIds(spec);
        var ids = spec["filters"]?["ids"]?.List().Select(id => id.Convert(Guid.Parse, "as a UUID")).ToHashSet();
        var takesAll = (spec["filters"]?["allowNonProxied"]).Flag();
        foreach (var served in call.Engine.Calls().Where(served => ids?.Contains(JournalJson.IdOf(served)) != false))
        {
            var wasProxied = MappingStub.OriginOf(served.Stub)?.Response["proxyBaseUrl"] is not null;
            if ((takesAll || wasProxied) && served.Reply is { HasNoMessage: false, Chunks: null } reply)
            {
                recorder.Add(served.Request, reply);
            }
        }

        return PlayBack(call.Store, recorder, listsIds);
    }

    private static MockReply PlayBack(MappingStore store, Recorder recorder, bool listsIds)
    {
        var mappings = recorder.Mappings();
        store.Add(mappings.ConvertAll(store.Prepare), replaces: earlier => mappings.Exists(mapping => mapping.Id == earlier.Id));
        foreach (var scenario in mappings.Select(mapping => mapping.ScenarioName).OfType<string>())
        {
            store.Engine.Scenario(scenario).State = MockScenario.Started;
        }

        return listsIds
            ? AdminReplies.List("ids", mappings.Select(mapping => (JsonNode)mapping.Id.ToString()))
            : AdminReplies.Mappings(mappings);
    }

    private string Status()
    {
        if (current is not null)
        {
            return "Recording";
        }

        return hasStarted ? "Stopped" : "NeverStarted";
    }

    private void Start(AdminCall call)
    {
        var target = call.Body.Required("targetBaseUrl").Convert(MockSite.ParseAddress, "as a base URL");
        var recorder = NewRecorder(call, call.Body);
        var listsIds = ListsIds(call.Body);
        lock (gate)
        {
            if (current is not null)
            {
                throw new AdminException(400, "A recording is under way. Stop it first.");
            }

            current = (new RecordingProxy(call.Engine, recorder, target, isFallback: false), recorder, listsIds);
            hasStarted = true;
        }
    }

    private MockReply Stop(AdminCall call)
    {
        lock (gate)
        {
            var (proxy, recorder, listsIds) = current ?? throw new AdminException(400, "No recording is under way.");
            proxy.Dispose();
            current = null;
            return PlayBack(call.Store, recorder, listsIds);
        }
    }
}
