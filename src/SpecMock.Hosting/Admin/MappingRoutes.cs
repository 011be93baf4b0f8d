namespace SpecMock.Hosting;

/// <summary>The routes under <c>/__admin/mappings</c>.</summary>
internal static class MappingRoutes
{
    public static AdminRoute[] All =>
        [
            new("GET", "/mappings", List),
            new("POST", "/mappings", call => AdminReplies.Json(Create(call).ToJson(), 201)),
            new("POST", "/mappings/new", call => AdminReplies.Json(Create(call).ToJson(), 201)),
            new("DELETE", "/mappings", call => Remove(call.Store, call.Store.All)),
            new("GET", "/mappings/unmatched", call => AdminReplies.Mappings(Unused(call))),
            new("DELETE", "/mappings/unmatched", call => Remove(call.Store, Unused(call))),
            new("GET", "/mappings/*", call => AdminReplies.Json(Find(call, call.Id).ToJson())),
            new("PUT", "/mappings/*", call => AdminReplies.Json(Edit(call, new WireMockMapping(call.Body, id: call.Id)).ToJson())),
            new("DELETE", "/mappings/*", call => Remove(call.Store, [Find(call, call.Id)])),
            new("POST", "/mappings/edit", EditQuietly),
            new("POST", "/mappings/remove", call => Remove(call.Store, Like(call))),
            new("POST", "/mappings/import", Import),
            new("POST", "/mappings/save", call => MappingFiles.Save(call.Folder, [.. call.Store.All.Where(mapping => !mapping.IsSaved)])),
            new("POST", "/mappings/reset", Reset),
            new("POST", "/reset", Reset),
            new("POST", "/mappings/find-by-metadata", call => AdminReplies.Mappings([.. NewestFirst(call).Where(ByMetadata(call.Body))])),
            new("POST", "/mappings/remove-by-metadata", RemoveByMetadata),
        ];

    public static Func<Mapping?, bool> ByMetadata(Node pattern)
    {
        var matches = ValueMatchers.Read(pattern);
        return mapping => mapping?.Source["metadata"] is { } metadata && matches(new Content(WireJson.ToText(metadata.ToJson())));
    }

    private static IEnumerable<Mapping> NewestFirst(AdminCall call) =>
        call.Engine.Stubs().OrderByDescending(stub => (stub.Priority, stub.Id)).Select(MappingStub.OriginOf).OfType<Mapping>();

    private static MockReply List(AdminCall call)
    {
        var all = NewestFirst(call).ToList();
        return AdminReplies.List(
            "mappings",
            all.Skip(call.Count("offset") ?? 0).Take(call.Count("limit") ?? all.Count).Select(mapping => mapping.ToJson()),
            all.Count
        );
    }

    private static List<Mapping> Unused(AdminCall call) =>
        [.. NewestFirst(call).Except(call.Engine.Calls().Select(served => MappingStub.OriginOf(served.Stub)).OfType<Mapping>())];

    private static Mapping Find(AdminCall call, Guid id) =>
        call.Store.Find(id) ?? throw new AdminException(404, $"There is no mapping with the id {id}.");

    private static IEnumerable<Mapping> Like(AdminCall call)
    {
        var sample = new WireMockMapping(call.Body);
        return call.Store.Find(sample.Id) is { } same
            ? [same]
            : NewestFirst(call).Where(mapping => JsonNode.DeepEquals(mapping.ToJson()["request"], sample.ToJson()["request"])).Take(1);
    }

    private static WireMockMapping Create(AdminCall call)
    {
        var mapping = new WireMockMapping(call.Body);
        if (call.Store.Find(mapping.Id) is not null)
        {
            throw call.Body.Error($"A mapping with the id {mapping.Id} exists already. Use PUT to change it.");
        }

        Put(call.Store, [mapping]);
        return mapping;
    }

    private static Mapping Edit(AdminCall call, Mapping mapping)
    {
        Find(call, mapping.Id);
        Put(call.Store, [mapping]);
        return mapping;
    }

    private static MockReply EditQuietly(AdminCall call)
    {
        Edit(call, new WireMockMapping(call.Body));
        return MockReply.Of(204);
    }

    private static void Import(AdminCall call)
    {
        call.Body.Required("mappings");
        var options = call.Body["importOptions"]?.Only("duplicatePolicy", "deleteAllNotInImport");
        var keepsExisting = options?["duplicatePolicy"]?.Choice("OVERWRITE", "IGNORE") == "IGNORE";
        var dropsOthers = (options?["deleteAllNotInImport"]).Flag();
        var imported = WireMockMapping.ListIn(call.Body).Select(node => new WireMockMapping(node)).ToList<Mapping>();
        var before = call.Store.All.ToList();

        var keptIds = keepsExisting ? before.Select(mapping => mapping.Id) : [];

        // Backwards, so that the first in the list wins a tie and an exported list keeps its meaning.
        Put(call.Store, [.. Enumerable.Reverse(imported).ExceptBy(keptIds, mapping => mapping.Id)]);
        if (dropsOthers)
        {
            Remove(call.Store, before.ExceptBy(imported.Select(mapping => mapping.Id), mapping => mapping.Id));
        }
    }

    private static void Put(MappingStore store, List<Mapping> mappings)
    {
        // Saving would put WireMock's format into a file of WireMock.Net's.
        var netIds = store.All.OfType<NetMapping>().Select(mapping => mapping.Id).ToHashSet();
        if (mappings.Find(mapping => netIds.Contains(mapping.Id)) is { } clash)
        {
            throw clash.Source.Error($"The mapping {clash.Id} comes from a file of WireMock.Net's. Change that file.");
        }

        store.Add(mappings.ConvertAll(store.Prepare));
        if (store.Folder is { } folder)
        {
            MappingFiles.Save(folder, mappings.FindAll(mapping => mapping.IsPersistent));
        }
    }

    // Only a mapping that says it is persistent takes its file with it, so clearing a server never deletes files written by hand.
    private static void Remove(MappingStore store, IEnumerable<Mapping> mappings)
    {
        var removed = mappings.ToHashSet();
        store.Remove(removed.Contains);
        if (store.Folder is { } folder)
        {
            MappingFiles.Delete(folder, removed.Where(mapping => mapping.IsPersistent));
        }
    }

    // WireMock's document declares no body here, but it sends one, and clients parse it.
    private static MockReply RemoveByMetadata(AdminCall call)
    {
        Remove(call.Store, call.Store.All.Where(ByMetadata(call.Body)));
        return AdminReplies.Json(new JsonObject());
    }

    private static void Reset(AdminCall call)
    {
        call.Store.Load(replaces: _ => true);
        JournalRoutes.Clear(call);
        ScenarioRoutes.Reset(call);
    }
}
